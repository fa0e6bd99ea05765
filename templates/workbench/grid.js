// The grid of supports. Tabulator lays it out; every cell and heading is made here, from text nodes.

const ROW_HEIGHT = 26;
let table = null, columns = [], rows = [], inherited = {}, isReadOnly = false;
// The rows as they are sorted and filtered, and each one's place among them.
let shownRows = [], placeOfRow = new Map();
let sorting = null, isOrderDue = true, isGridDue = false;
const families = new Set(JSON.parse(sessionStorage.getItem("families") ?? "[]"));

function make(tag, className, ...children) {
  const made = Object.assign(document.createElement(tag), {className});
  made.append(...children);
  return made;
}

function inheritedText(row, {key}) {
  if (key.startsWith("loads\t") && row.cases > 1) return word("cases", {n: row.cases});
  if (key.startsWith("fixing\t") && row.unfixed) return "";
  return (inherited[row.under] ?? inherited[""])[key] ?? "";
}

const textOf = (row, column) => row.cells[column.key] ?? inheritedText(row, column);
const isFlawed = row => Object.keys(row.flaws).length > 0;
const isCurrent = row => row.result?.at === state.number && !waiting;

function valueCell(column, x) {
  return shown => {
    const row = rows[shown.getData().row], place = shown.getElement();
    if (!row) return "";
    // What has no cell of its own is marked at the support's name.
    const flaw = row.flaws[column.key];
    Object.assign(place.dataset, {row: row.row, x, key: column.key.replaceAll("\t", ".")});
    place.classList.toggle("inherited", !(column.key in row.cells));
    place.classList.toggle("flawed", Boolean(flaw));
    place.title = flaw ?? "";
    return make("span", "", textOf(row, column));
  };
}

function resultCell(key) {
  return shown => {
    const row = rows[shown.getData().row], result = row?.result, place = shown.getElement();
    if (!row) return "";
    Object.assign(place.dataset, {row: row.row, result: key});
    if (key !== "verdict") {
      place.title = result?.[key === "size" ? "size" : "check"] ?? "";
      return make("span", isCurrent(row) ? "" : "stale", result?.[key] ?? "");
    }
    place.title = isFlawed(row) ? Object.values(row.flaws).join("\n") : result?.provisional ? word("provisional") : "";
    if (isFlawed(row)) return make("span", "badge flawed", word("incomplete"));
    if (!isCurrent(row)) return make("span", "badge stale", state.calculated && !result ? "" : "…");
    return make("span", `badge ${result.kind}${result.provisional ? " provisional" : ""}`, result.verdict);
  };
}

function heading(key, ...children) {
  const title = () => make("span", "heading", ...children.map(child => child.cloneNode?.(true) ?? child), make("span", "order", ""));
  return {field: `c${columns.findIndex(column => column.key === key)}${key.replace(/\W/g, "")}`, title: " ", titleFormatter: title, headerClick: () => sortBy(key), cssClass: "sortable"};
}

function definitionOf(column, x) {
  const [base, subscript] = column.symbol ?? [];
  const name = base ? make("span", "", make("var", "", base), make("sub", "", subscript)) : make("span", "", column.label);
  name.title = column.label;
  const longest = Math.max(...column.label.split(" ").map(part => part.length)) * 7 + 20;
  const width = column.key === "title" ? 220 : column.symbol ? 66 : Math.max(longest, column.label.length > 22 ? 130 : column.numeric ? 66 : 92);
  // A group's heading that is wider than its columns would push the headings off their cells.
  const inGroup = columns.filter(each => each.group === column.group).length;
  const minWidth = Math.max(40, Math.ceil((column.group.length * 7.5 + 16) / inGroup));
  const unit = make("small", "", column.unit);
  return {...heading(column.key, name, " ", unit), width: Math.max(width, minWidth), minWidth, hozAlign: column.numeric ? "right" : "left", formatter: valueCell(column, x), frozen: x === 0};
}

function definitions() {
  const opener = shown => Object.assign(make("span", "opener", "›"), {title: word("open")});
  const opens = {cellClick: (_, shown) => openRow(shown.getData().row)};
  const all = [{field: "open", title: " ", width: 26, minWidth: 26, frozen: true, resizable: false, formatter: opener, ...opens}];
  columns.forEach((column, x) => {
    if (!column.group) return all.push(definitionOf(column, x));
    if (columns[x - 1]?.group !== column.group) all.push({title: " ", titleFormatter: () => make("span", "", column.group), columns: []});
    all.at(-1).columns.push(definitionOf(column, x));
  });
  const last = all.at(-1);
  if (!last.columns) Object.assign(last, {minWidth: 160, width: undefined, widthGrow: 1});
  const results = {size: 190, utilisation: 62, verdict: 200};
  for (const [key, width] of Object.entries(results)) {
    all.push({...heading(`result-${key}`, word(key)), width, frozen: true, formatter: resultCell(key), hozAlign: key === "utilisation" ? "right" : "left", ...opens});
  }
  return all;
}

function sortValue(row, key) {
  if (key === "result-size") return row.result?.size ?? "";
  if (key.startsWith("result-")) return isFlawed(row) ? -Infinity : -(row.result?.rank ?? 0);
  const column = columns.find(each => each.key === key), text = column ? textOf(row, column) : "";
  const number = parseFloat(text.replace(",", ".").replace("−", "-"));
  return column?.numeric ? (Number.isNaN(number) ? Infinity : number) : text;
}

const collator = new Intl.Collator(document.documentElement.lang, {numeric: true});

// Rows keep their places while they are edited. They are sorted and filtered anew only when the user asks.
function orderedRows() {
  const wanted = element("filter").value.trim().toLowerCase(), onlyOpen = element("only-open").checked;
  const words = row => [row.cells.id, row.cells.title, row.under, row.result?.size].join(" ").toLowerCase();
  const kept = rows.filter(row => words(row).includes(wanted) && !(onlyOpen && row.result?.kind === "pass"));
  if (!sorting) return kept;
  const compare = (a, b) => typeof a === "number" ? (a > b) - (a < b) : collator.compare(a, b);
  return kept.sort((a, b) => sorting.way * compare(sortValue(a, sorting.key), sortValue(b, sorting.key)));
}

async function showRows(known = rows.length) {
  const before = shownRows.map(row => row.row);
  shownRows = isOrderDue || rows.length < known ? orderedRows() : [...before.map(number => rows[number]), ...rows.slice(known)].filter(Boolean);
  isOrderDue = false;
  placeOfRow = new Map(shownRows.map((row, y) => [row.row, y]));
  if (String(before) === String(shownRows.map(row => row.row))) redrawRows();
  else await table.replaceData(shownRows.map(({row}) => ({row})));
  for (const place of [cursor, anchor]) Object.assign(place, {y: clamped(place.y, shownRows.length), x: clamped(place.x, columns.length)});
  drawCursor();
}

const drawnRows = new WeakMap();

// Only the rows that are drawn: Tabulator draws the others when they scroll into view.
function redrawCells(isDue) {
  for (const line of element("table").querySelectorAll(".tabulator-row")) {
    for (const shown of drawnRows.get(line)?.getCells() ?? []) {
      const place = shown.getElement();
      if (!isDue(place)) continue;
      // A cell that stays as it is costs no new layout.
      const content = shown.getColumn().getDefinition().formatter(shown);
      if (!content || !content.isEqualNode(place.firstChild)) place.replaceChildren(content);
    }
  }
}

// All of them, or those with these numbers.
function redrawRows(numbers = null) {
  const due = numbers && new Set(numbers);
  redrawCells(place => !due || due.has(Number(place.dataset.row)));
  drawCursor();
}

function reorder() {
  isOrderDue = true;
  return showRows();
}

// Rising, falling, and then the project's own order.
function sortBy(key) {
  stopEditing();
  sorting = sorting?.key !== key ? {key, way: 1} : sorting.way === 1 ? {key, way: -1} : null;
  for (const column of table.getColumns()) {
    const isThis = sorting && column.getField() === heading(key).field;
    column.getElement().setAttribute("aria-sort", !isThis ? "none" : sorting.way === 1 ? "ascending" : "descending");
  }
  reorder();
}

async function buildTable() {
  table = new Tabulator(element("table"), {
    index: "row", height: "100%", layout: "fitColumns", rowHeight: ROW_HEIGHT, columns: definitions(), data: [], keybindings: false,
    columnDefaults: {headerSort: false, headerWordWrap: true}, columnHeaderVertAlign: "bottom",
    placeholder: () => make("p", "waiting", word(rows.length ? "none_found" : "no_rows")),
    rowFormatter: row => drawnRows.set(row.getElement(), row),
  });
  await new Promise(resolve => table.on("tableBuilt", resolve));
  element("table").querySelector(".tabulator-tableholder").tabIndex = -1;
  table.on("scrollVertical", () => requestAnimationFrame(() => redrawRows()));
  for (const event of ["scrollHorizontal", "columnResized"]) table.on(event, drawCursor);
  table.on("renderComplete", () => redrawRows());
}

let drawing = Promise.resolve();

function showGrid(answer) {
  return drawing = drawing.catch(() => {}).then(async () => {
    const known = rows.length, sameColumns = JSON.stringify(columns) === JSON.stringify(answer.columns);
    const key = columns[cursor.x]?.key;
    // A support that was just checked alone keeps that verdict until the whole job has one.
    for (const row of answer.state.calculated ? [] : answer.rows) {
      const shown = rows[row.row];
      if (shown?.checkedAt === answer.state.number) Object.assign(row, {result: shown.result, flaws: shown.flaws, checkedAt: shown.checkedAt});
    }
    ({columns, rows, inherited, read_only: isReadOnly} = answer);
    element("row-tools").hidden = isReadOnly;
    element("from-schedule").hidden = !isReadOnly;
    element("schedule-told").textContent = word("from_schedule", {name: answer.schedule});
    patch(element("findings"), answer.findings);
    if (!table) await buildTable();
    else if (!sameColumns) table.setColumns(definitions());
    if (!sameColumns) anchor = cursor = {y: cursor.y, x: Math.max(0, columns.findIndex(column => column.key === key))};
    await showRows(known);
  });
}

function enterCells(cells) {
  if (isReadOnly) return tell(word("read_only"));
  if (!cells.length) return;
  // Shown at once, and then as the server has it.
  for (const [number, key, text] of cells) if (rows[number] && text) rows[number].cells[key] = text;
  change({do: "cells", cells}, async answer => {
    const known = rows.length, at = state.number, numbers = answer.rows.map(row => row.row);
    const checking = waiting ? null : ask("alone", {rows: numbers}).catch(() => ({}));
    for (const row of answer.rows) rows[row.row] = {flaws: {}, result: rows[row.row]?.result, ...row};
    // An edit that changed nothing leaves every verdict current.
    if (rows.length === known && !state.calculated) redrawRows(numbers);
    else await showRows(known);
    const alone = await checking;
    if (!alone || at !== state.number) return;
    for (const found of alone.rows ?? []) Object.assign(rows[found.row], found, {checkedAt: at});
    redrawRows(numbers);
    if (!waiting) document.body.removeAttribute("aria-busy");
  });
  redrawRows(cells.map(([number]) => number));
}

function openRow(number = shownRows[cursor.y]?.row) {
  if (number === undefined) return;
  moveTo(placeOfRow.get(number), cursor.x);
  openPart(["supports", number]).catch(complain);
}

function openNeighbour(way) {
  const row = shownRows[placeOfRow.get(part[1]) + way];
  if (row) openRow(row.row);
}

// The cursor goes to the first row that the command adds.
function addRows(command) {
  const first = shownRows.length;
  cell.focus({preventScroll: true});
  change(command, async () => {
    await refresh(true);
    moveTo(first, 0);
  });
}

const numbersOfRows = () => selectedRows().map(row => row.row);
onClick("add-row", () => addRows({do: "add_support"}));
onClick("copy-rows", () => shownRows.length && addRows({do: "copy_supports", rows: numbersOfRows()}));
onClick("remove-rows", () => shownRows.length && change({do: "remove_supports", rows: numbersOfRows()}).then(() => { anchor = cursor; }));
onClick("fill-down", fillDown);
onClick("open-row", () => openRow());
onClick("sort", () => sortBy(columns[cursor.x].key));
for (const id of ["filter", "only-open"]) element(id)?.addEventListener("input", reorder);
for (const chip of document.querySelectorAll("[data-family]")) {
  const {family} = chip.dataset;
  chip.setAttribute("aria-pressed", families.has(family));
  chip.addEventListener("click", () => {
    if (!families.delete(family)) families.add(family);
    chip.setAttribute("aria-pressed", families.has(family));
    sessionStorage.setItem("families", JSON.stringify([...families]));
    refresh().catch(complain);
  });
}
