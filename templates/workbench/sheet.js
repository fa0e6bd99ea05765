// The grid's cursor, keys and clipboard. One input lies over the cursor's cell: it takes the keys, and is seen while it edits.

const cell = element("cell");
// Each is a place among the rows and columns as they are shown.
let cursor = {y: 0, x: 0}, anchor = {y: 0, x: 0};
let isEditing = false, keepsArrows = false, letsTabOut = false, rowStart = null;

const between = (a, b) => Array.from({length: Math.abs(a - b) + 1}, (_, n) => Math.min(a, b) + n);
const clamped = (value, count) => Math.max(0, Math.min(value, count - 1));
const selectedRows = () => between(cursor.y, anchor.y).map(y => shownRows[y]).filter(Boolean);
const selectedColumns = () => between(cursor.x, anchor.x).map(x => columns[x]);
const isSelected = (y, x) => (y - cursor.y) * (y - anchor.y) <= 0 && (x - cursor.x) * (x - anchor.x) <= 0;

// Cells are parted by tabs and rows by line ends. A cell that holds either stands in quotes. No number is read here.
function pastedCells(text) {
  const rows = [[]], part = /(?:"((?:[^"]|"")*)"|([^\t\n]*))(\t|\n|$)/y;
  text = text.replace(/\r\n?/g, "\n").replace(/\n$/, "");
  for (let found; (found = part.exec(text)); ) {
    rows.at(-1).push(found[1]?.replaceAll('""', '"') ?? found[2]);
    if (!found[3]) break;
    if (found[3] === "\n") rows.push([]);
  }
  return rows;
}

function drawCursor() {
  const frame = element("sheet").getBoundingClientRect();
  let current = null;
  for (const each of element("table").querySelectorAll(".tabulator-cell[data-x]")) {
    const y = placeOfRow.get(Number(each.dataset.row)), x = Number(each.dataset.x);
    each.classList.toggle("selected", isSelected(y, x));
    each.classList.toggle("cursor", y === cursor.y && x === cursor.x);
    if (y === cursor.y && x === cursor.x) current = each;
  }
  const box = current?.getBoundingClientRect();
  if (box) Object.assign(cell.style, {left: `${box.left - frame.left}px`, top: `${box.top - frame.top}px`, width: `${Math.max(box.width, 90)}px`, height: `${box.height}px`});
  const row = shownRows[cursor.y], column = columns[cursor.x];
  if (!row || !column) return;
  const name = [cursor.x && row.cells.id, column.group, column.label + (column.unit ? ` [${column.unit}]` : "")].filter(Boolean).join(" › ");
  const flaw = row.flaws[column.key];
  cell.setAttribute("aria-label", name);
  element("cell-told").textContent = `${name}: ${flaw ?? (textOf(row, column) || "—")}`;
  element("cell-told").classList.toggle("flawed", Boolean(flaw));
}

function bringIntoView() {
  const holder = element("table").querySelector(".tabulator-tableholder");
  if (!holder || !columns[cursor.x]) return;
  const top = cursor.y * ROW_HEIGHT;
  holder.scrollTop = Math.max(Math.min(holder.scrollTop, top), top + ROW_HEIGHT - holder.clientHeight);
  if (cursor.x === 0) return;
  const widths = table.getColumns().map(column => column.getWidth()), sum = list => list.reduce((a, b) => a + b, 0);
  const left = sum(widths.slice(0, cursor.x + 1)), frozenLeft = sum(widths.slice(0, 2)), frozenRight = sum(widths.slice(-3));
  holder.scrollLeft = Math.max(Math.min(holder.scrollLeft, left - frozenLeft), left + widths[cursor.x + 1] + frozenRight - holder.clientWidth);
}

function moveTo(y, x, extending = false) {
  cursor = {y: clamped(y, shownRows.length), x: clamped(x, columns.length)};
  if (!extending) anchor = cursor;
  bringIntoView();
  drawCursor();
}

function startEditing(keepsText) {
  const row = shownRows[cursor.y], column = columns[cursor.x];
  if (!row || isReadOnly) {
    cell.value = "";
    return isReadOnly && tell(word("read_only"));
  }
  isEditing = true;
  keepsArrows = keepsText;
  if (keepsText) cell.value = row.cells[column.key] ?? "";
  element("cell-choices").replaceChildren(...column.choices.map(choice => new Option(choice)));
  if (column.choices.length) cell.setAttribute("list", "cell-choices");
  cell.classList.add("editing");
  moveTo(cursor.y, cursor.x);
}

function stopEditing(keeps = true) {
  if (!isEditing) return;
  const row = shownRows[cursor.y], {key} = columns[cursor.x], text = cell.value;
  isEditing = false;
  cell.value = "";
  cell.classList.remove("editing");
  cell.removeAttribute("list");
  if (keeps && text !== (row.cells[key] ?? "")) enterCells([[row.row, key, text]]);
  else if (isGridDue) refreshSoon();
}

const overSelection = text => selectedRows().flatMap(row => selectedColumns().map(column => [row.row, column.key, text(row, column)]));

// One row takes the values of the row above it.
function fillDown() {
  const rows = selectedRows(), source = rows.length > 1 ? rows[0] : shownRows[cursor.y - 1];
  if (source) enterCells(overSelection((_, column) => source.cells[column.key] ?? "").filter(([, key]) => key !== "id"));
}

function paste(text) {
  const block = pastedCells(text), top = Math.min(cursor.y, anchor.y), left = Math.min(cursor.x, anchor.x);
  if (shownRows.length && block.length === 1 && block[0].length === 1) return enterCells(overSelection(() => block[0][0]));
  if (block.some(line => line.slice(columns.length - left).some(text => text.trim()))) return tell(word("too_wide"));
  const rowAt = y => shownRows[y]?.row ?? rows.length + y - shownRows.length;
  enterCells(block.flatMap((line, y) => line.slice(0, columns.length - left).map((text, x) => [rowAt(top + y), columns[left + x].key, text])));
}

function copy(event) {
  if (isEditing) return;
  event.preventDefault();
  const quoted = text => /[\t\n]|^"/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  // A spreadsheet would run a text that starts as a formula does.
  const inert = text => /^[=@]|^[-+](?![\d.,])/.test(text) ? ` ${text}` : text;
  const lines = selectedRows().map(row => selectedColumns().map(column => quoted(inert(textOf(row, column)))).join("\t"));
  event.clipboardData.setData("text/plain", lines.join("\n"));
  if (event.type === "cut") enterCells(overSelection(() => ""));
}

function stepOf({key, shiftKey, ctrlKey, metaKey}) {
  const far = ctrlKey || metaKey ? 1e6 : 1, back = shiftKey ? -1 : 1;
  return {
    ArrowUp: [-far, 0], ArrowDown: [far, 0], ArrowLeft: [0, -far], ArrowRight: [0, far], PageUp: [-15, 0], PageDown: [15, 0],
    Home: [1 - far, -1e6], End: [far - 1, 1e6], Tab: [0, back], Enter: [back, 0],
  }[key];
}

function onKey(event) {
  const {key} = event, withControl = event.ctrlKey || event.metaKey, tabsOut = letsTabOut;
  if (key === "Shift" || event.altKey || event.isComposing) return;
  letsTabOut = key === "Escape" && !isEditing;
  if (key === "Escape") return stopEditing(false);
  if (isEditing && (keepsArrows || cell.list) && !["Tab", "Enter"].includes(key)) return;
  if (key === "Tab" && (tabsOut || !shownRows.length || !columns[cursor.x + stepOf(event)[1]])) return stopEditing();
  if (withControl && key === "Enter") {
    stopEditing();
    openRow();
  } else if (!isEditing && (key === "F2" || (key === "Enter" && !event.shiftKey))) {
    startEditing(true);
  } else if (!isEditing && (key === "Delete" || key === "Backspace")) {
    enterCells(overSelection(() => ""));
  } else if (!isEditing && withControl && key === "d") {
    fillDown();
  } else if (!isEditing && withControl && key === "a") {
    anchor = {y: shownRows.length - 1, x: columns.length - 1};
    moveTo(0, 0, true);
  } else if (stepOf(event)) {
    const [down, across] = stepOf(event);
    stopEditing();
    // After a run of tabs, Enter goes to where that run started, one row down.
    const x = key === "Enter" ? rowStart ?? cursor.x : cursor.x + across;
    rowStart = key === "Tab" ? rowStart ?? cursor.x : null;
    moveTo(cursor.y + down, x, event.shiftKey && key !== "Tab" && key !== "Enter");
  } else {
    return;
  }
  event.preventDefault();
}

function placeOf(target) {
  const {row, x} = target.closest(".tabulator-cell[data-x]")?.dataset ?? {};
  return row === undefined ? null : [placeOfRow.get(Number(row)), Number(x)];
}

if (cell) {
  cell.addEventListener("keydown", onKey);
  cell.addEventListener("input", () => isEditing || startEditing(false));
  cell.addEventListener("blur", () => stopEditing());
  cell.addEventListener("copy", copy);
  cell.addEventListener("cut", copy);
  cell.addEventListener("paste", event => {
    const text = event.clipboardData.getData("text/plain");
    if (isEditing && !/[\t\n]/.test(text.trim())) return;
    event.preventDefault();
    stopEditing(false);
    if (text) paste(text);
  });
  element("table").addEventListener("mousedown", event => {
    const place = placeOf(event.target);
    if (!place && !event.target.closest(".tabulator-placeholder")) return;
    event.preventDefault();
    stopEditing();
    rowStart = null;
    if (place) moveTo(...place, event.shiftKey);
    cell.focus({preventScroll: true});
  });
  element("table").addEventListener("mouseover", ({target, buttons}) => {
    if (buttons === 1 && !isEditing && placeOf(target)) moveTo(...placeOf(target), true);
  });
  element("table").addEventListener("dblclick", ({target}) => placeOf(target) && startEditing(true));
}
