// The steps, the top bar, the start page, and the watch on the server.

const STEPS = ["basis", "supports", "types", "issue"];
const POLL_MILLISECONDS = 600, POLL_WHILE_CALCULATING = 120;
let step = "basis", isLeaving = false, viewsAsked = 0, isOverwriteDue = false;
// The state for which the open view was drawn.
let drawnFor = "";

const signature = ({number, calculated, build, edited}) => JSON.stringify([number, calculated, build, edited]);

function leaveFor(query, hash = "") {
  isLeaving = true;
  history.replaceState(null, "", address("/", query) + hash);
  location.reload();
}

// From the moment of a keystroke, no verdict of the draft before it looks current.
function markOutdated() {
  document.body.setAttribute("aria-busy", "true");
  element("result").setAttribute("aria-busy", "true");
  element("download").disabled = true;
  if (SCREEN !== "job") return;
  Object.assign(element("status"), {className: "badge stale", textContent: word("calculating")});
  if (table) redrawCells(place => place.dataset.result && !place.querySelector(".stale"));
}

function showState(now) {
  if (now.screen !== SCREEN) return leaveFor({screen: now.screen});
  if (now.number < state.number) return;
  state = now;
  element("save").disabled = Boolean(now.file) && !now.edited;
  element("discard").disabled = !now.edited;
  element("undo").disabled = !now.undo;
  element("redo").disabled = !now.redo;
  element("naming").hidden = Boolean(now.file);
  element("file-name").placeholder = now.proposed.replace(/\.yaml$/, "");
  if (SCREEN !== "job") return;
  element("file").textContent = now.file.replace(/\.ya?ml$/i, "");
  element("file").classList.toggle("edited", now.edited);
  const [text, kind] = now.status;
  if (element("status").textContent !== text) element("status").textContent = text;
  element("status").className = `badge ${kind}`;
  if (!now.clashes) element("conflict").close();
}

async function showConflict() {
  const {html} = await ask("view", {step: "conflict"});
  element("conflict").innerHTML = html;
  if (!element("conflict").open) element("conflict").showModal();
}

// Draws the open view for the draft as it is. One that a later change has overtaken is dropped.
async function refresh(overwrite = false) {
  isOverwriteDue ||= overwrite;
  isGridDue = isEditing;
  if (waiting || isLeaving || isEditing) return;
  const turn = ++viewsAsked, isGrid = !part && step === "supports";
  document.body.setAttribute("aria-busy", "true");
  const asked = isGrid ? ask("grid", {families: [...families]}) : ask("view", {step: part ? "form" : step, path: part ?? []});
  const answer = await asked.catch(error => {
    if (error.status !== 409 || !part) throw error;
    return null;
  });
  isGridDue = isEditing;
  if (turn !== viewsAsked || waiting || isEditing) return;
  if (!answer) return openStep(step);
  const isNew = answer.state.number !== state.number;
  showState(answer.state);
  drawnFor = signature(answer.state);
  if (isGrid) await showGrid(answer);
  else patch(element(part ? "form" : "step"), answer.html, isOverwriteDue || isNew);
  isOverwriteDue = false;
  if (state.clashes && (isNew || !element("conflict").open)) await showConflict();
  if (part) await showResult();
  if (turn === viewsAsked && !waiting) document.body.removeAttribute("aria-busy");
}

const refreshSoon = () => { drawnFor = ""; };

function showPane(id) {
  for (const pane of document.querySelectorAll("body > main")) pane.hidden = pane.id !== id;
  for (const button of document.querySelectorAll("#steps [data-step]")) button.setAttribute("aria-current", button.dataset.step === step ? "step" : "false");
  if (SCREEN === "job") history.replaceState(null, "", `#${step}${part ? `/${encodeURIComponent(JSON.stringify(part))}` : ""}`);
}

async function openStep(name) {
  stopEditing();
  await queue;
  const hadFocus = document.activeElement.closest("main") !== null;
  step = name;
  part = null;
  tell("");
  element("step").replaceChildren();
  showPane(name === "supports" ? "supports" : "step");
  if (name === "supports") table?.redraw(true);
  await refresh(true);
  if (name === "supports" && !part && !document.activeElement.closest("#supports")) {
    moveTo(cursor.y, cursor.x, true);
    cell.focus({preventScroll: true});
  } else if (hadFocus && document.activeElement === document.body) {
    document.querySelector(`#steps [data-step="${name}"]`).focus();
  }
}

async function watch() {
  let isOffline = false;
  for (;;) {
    const isAwaited = !state.calculated || state.build?.[0] || !drawnFor;
    await new Promise(resolve => setTimeout(resolve, isAwaited ? POLL_WHILE_CALCULATING : 0));
    for (let pause = 0; pause < POLL_MILLISECONDS && !isAwaited && state.calculated && drawnFor; pause += POLL_WHILE_CALCULATING) {
      await new Promise(resolve => setTimeout(resolve, POLL_WHILE_CALCULATING));
    }
    if (waiting || isLeaving) continue;
    try {
      const now = await (await request("state")).json();
      if (isOffline) tell("");
      isOffline = false;
      if (waiting || now.number < state.number || signature(now) === drawnFor) continue;
      // The grid has drawn its own edit, and needs nothing more until the job is calculated.
      if (!part && step === "supports" && now.number === state.number && !now.calculated && drawnFor) continue;
      if (now.number !== state.number) markOutdated();
      await refresh();
    } catch (error) {
      isOffline = true;
      if (!isLeaving) complain(error);
    }
  }
}

function save() {
  stopEditing();
  return inTurn(() => ask("save", {name: element("file-name").value}), () => {
    if (SCREEN === "calculator") leaveFor({screen: "job"}, "#supports");
    else return refresh();
  });
}

function onShortcut(event) {
  const withControl = event.ctrlKey || event.metaKey, key = event.key.toLowerCase();
  // A field that is not the draft's keeps the browser's own undo.
  const isOwnText = isEditing || event.target.matches("input:not([data-path], #cell, [type=checkbox])");
  if (withControl && key === "s") save();
  else if (withControl && !isOwnText && (key === "y" || key === "z")) change({do: key === "y" || event.shiftKey ? "redo" : "undo"});
  else if (SCREEN === "job" && event.altKey && !withControl && STEPS[key - 1]) openStep(STEPS[key - 1]).catch(complain);
  else if (SCREEN === "job" && key === "escape" && part && !element("conflict").open) openStep(step).catch(complain);
  else return;
  event.preventDefault();
}

async function importInto(files) {
  if (SCREEN === "start") await ask("start", {do: "import"});
  await queue;
  await openImport(files);
}

async function startWith({start, name}) {
  if (start === "import") return importInto();
  if (start !== "calculator") await ask("start", {do: start, name});
  leaveFor({screen: start === "calculator" ? start : "job"}, start === "job" ? "#basis" : "#supports");
}

async function begin() {
  document.addEventListener("keydown", onShortcut);
  window.addEventListener("beforeunload", event => {
    if (!isLeaving && (state.edited || waiting || isEditing)) event.preventDefault();
  });
  const [name, opened] = location.hash.slice(1).split("/");
  showState(await (await request("state")).json());
  step = STEPS.includes(name) ? name : state.file ? "supports" : "basis";
  if (SCREEN === "calculator") await openPart(["supports", 0]);
  else await (opened ? openPart(JSON.parse(decodeURIComponent(opened))) : openStep(step));
}

onClick("save", save);
onClick("open-import", () => importInto());
onClick("home", async () => {
  await queue;
  if (SCREEN === "job") await ask("start", {do: "close"});
  leaveFor({screen: "start"});
});
element("language").addEventListener("change", async ({target}) => {
  await queue;
  leaveFor({lang: target.value}, location.hash);
});
element("conflict")?.addEventListener("cancel", event => event.preventDefault());
element("conflict")?.addEventListener("submit", event => {
  event.preventDefault();
  change({do: "settle", rows: [...new FormData(event.target)].filter(([, side]) => side === "theirs").map(([number]) => Number(number))});
});
document.addEventListener("imported", () => {
  if (SCREEN === "start") return leaveFor({screen: "job"}, "#supports");
  isOrderDue = true;
  openStep("supports").catch(complain);
});
document.addEventListener("dragover", event => event.preventDefault());
document.addEventListener("drop", event => {
  if (!event.dataTransfer.files.length) return;
  event.preventDefault();
  if (SCREEN !== "calculator") importInto([...event.dataTransfer.files]).catch(complain);
});
for (const button of document.querySelectorAll("[data-start]")) button.addEventListener("click", () => startWith(button.dataset).catch(complain));

if (SCREEN !== "start") begin().catch(complain).then(watch);
