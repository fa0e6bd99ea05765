// The project's list, its schedule and its build, and the watch on the disk.

const POLL_MILLISECONDS = 600;
const rows = () => [...document.querySelectorAll(".item-row")];
let state = {version: -1, sha: ""};

function freeId(wanted) {
  const taken = new Set(rows().map(row => row.dataset.name));
  const [, stem, digits] = wanted.match(/^(.*?)(\d*)$/s);
  for (let number = Number(digits || 1); taken.has(wanted); ) wanted = stem + String(++number).padStart(digits.length, "0");
  return wanted;
}

function markList() {
  for (const row of rows()) {
    row.setAttribute("aria-current", draft !== null && keyOf(row.dataset) === keyOf(draft));
    row.classList.toggle("edited", keyOf(row.dataset) in drafts);
  }
}

function showBuild(build) {
  const progress = element("progress"), downloads = element("downloads");
  element("build").disabled = Boolean(build?.running);
  progress.hidden = !build?.running;
  if (build?.total) Object.assign(progress, {max: build.total, value: build.done});
  else progress.removeAttribute("value");
  if (alike(build, state.build)) return;
  const link = name => Object.assign(document.createElement("a"), {href: address("download", {name}), textContent: name, download: name});
  downloads.replaceChildren(...(build?.files ?? []).map(link));
  if (build?.errors.length) tell(build.errors.join("\n"));
}

async function poll() {
  const now = await (await request("state", undefined, {version: state.version})).json();
  if (!hasProject || now.version < state.version) return Object.assign(state, {sha: now.sha});
  showBuild(now.build);
  const changed = now.version !== state.version;
  state = now;
  if (!changed) return;
  const focused = element("list").contains(document.activeElement) && keyOf(document.activeElement.dataset);
  element("list").innerHTML = now.list;
  rows().find(row => keyOf(row.dataset) === focused)?.focus();
  markList();
  if (!draft) return;
  const followed = draft, base = draft.base, found = await ask("open", {kind: draft.kind, name: draft.name}).catch(() => null);
  if (followed !== draft) return;
  if (!found) return isEdited(draft) ? tell(document.body.dataset.conflict) : openPart("project");
  follow(found);
  await (isReadOnly() || !alike(base, draft.base) ? showForm() : preview());
}

element("list")?.addEventListener("click", ({target}) => {
  const row = target.closest(".item-row");
  if (row) openPart(row.dataset.kind, row.dataset.name).catch(error => tell(error.message));
});
onClick("copy", async () => {
  if (keyOf({kind: "support"}) in drafts && !confirm(element("copy").dataset.sure)) return;
  await openPart("support", null, {...draft.own, id: freeId(draft.name), ...(itsType && {type: itsType})});
});
onClick("remove", async () => {
  if (!confirm(`${document.body.dataset.sure} ${draft.name}`)) return;
  await ask("remove", draft);
  forget(draft);
  await openPart("project");
  await poll();
});
onClick("build", async () => {
  if (Object.keys(drafts).length) tell(element("build").dataset.unsaved);
  await ask("build", {language: element("note-language").value});
  await poll();
});

const matchingForm = element("matching-form");
const choices = () => Object.fromEntries(new FormData(matchingForm));
const tellInDialog = text => { element("matching-message").textContent = text; };

async function drop(file) {
  try {
    matchingForm.innerHTML = (await (await request("drop", file, {name: file.name})).json()).html;
    tellInDialog("");
    element("matching").showModal();
  } catch (error) {
    tell(error.message);
  }
}

onClick("pick", async () => element("schedule").click());
element("schedule")?.addEventListener("change", ({target}) => drop(target.files[0]).finally(() => { target.value = ""; }));
document.addEventListener("dragover", event => event.preventDefault());
document.addEventListener("drop", event => {
  if (!event.dataTransfer.files.length) return;
  event.preventDefault();
  drop(event.dataTransfer.files[0]);
});
matchingForm.addEventListener("submit", event => event.preventDefault());
matchingForm.addEventListener("change", async ({target}) => {
  if (!/^(column:|(one_)?sheet$)/.test(target.name)) return;
  const asked = choices(), answer = await ask("match", {choices: asked}).catch(error => tellInDialog(error.message));
  if (!answer) return;
  // What was chosen while the answer was on its way stands.
  if (!alike(asked, choices())) return target.dispatchEvent(new Event("change", {bubbles: true}));
  const focused = document.activeElement.name;
  matchingForm.innerHTML = answer.html;
  matchingForm.elements.namedItem(focused)?.focus();
});
onClick("cancel", async () => element("matching").close());
onClick("use", async () => {
  await ask("use", {choices: choices(), sha: state.sha});
  sessionStorage.removeItem("open");
  if (!hasProject) forget(draft);
  location.reload();
}, tellInDialog);

async function start() {
  await poll();
  const first = rows().find(row => ["support", "row"].includes(row.dataset.kind) && row.dataset.name)?.dataset;
  const fallback = hasProject ? [first?.kind ?? "project", first?.name] : ["support"];
  await openPart(...JSON.parse(sessionStorage.getItem("open") ?? "null") ?? fallback).catch(() => openPart(...fallback));
  while (hasProject) {
    await new Promise(resolve => setTimeout(resolve, POLL_MILLISECONDS));
    await poll().catch(error => tell(error.message));
  }
}

start().catch(error => tell(error.message));
