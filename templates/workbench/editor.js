// The form, and the result that follows it. All HTML comes from the server, which escapes users' text.

const form = element("form");
const BARE_NUMBER = /^[-+−]?[\d.,\s/]*\d$/;
let draft = null, example = null, suggestion = null, itsType = null;
let isPreviewing = false, isOutdated = false, formsAsked = 0;

const isReadOnly = () => ["row", "group"].includes(draft.kind);
const withUnit = ({value, dataset}) => dataset.unit && BARE_NUMBER.test(value.trim()) ? `${value.trim()} ${dataset.unit}` : value;

function showUnit(input) {
  input.classList.toggle("has-unit", Boolean(input.value || input.placeholder) && !BARE_NUMBER.test(input.value.trim()));
}

function showButtons() {
  const isSavedSupport = draft.kind === "support" && draft.name !== null;
  element("save").hidden = element("discard").hidden = isReadOnly();
  element("save").disabled = element("discard").disabled = !isEdited(draft);
  if (hasProject) element("copy").hidden = element("remove").hidden = !isSavedSupport;
  markList();
}

function showErrors(errors) {
  for (const input of form.querySelectorAll("[data-path]")) {
    const found = errors.filter(error => alike(error.path, JSON.parse(input.dataset.path)));
    const place = element(input.getAttribute("aria-describedby"));
    place.textContent = found.map(({text}) => !input.value && text.includes("missing") ? document.body.dataset.needed : text).join("\n");
    place.classList.toggle("missing", !input.value);
    input.setAttribute("aria-invalid", found.length > 0 && input.value !== "");
    if (found.length) input.closest("details").open = true;
  }
}

// One request at a time. What is typed meanwhile goes into the next.
async function preview() {
  isOutdated = true;
  element("result").setAttribute("aria-busy", "true");
  if (isPreviewing) return;
  isPreviewing = true;
  while (isOutdated) {
    isOutdated = false;
    const answer = await ask("preview", draft).catch(error => ({html: "", errors: [], refused: error.message}));
    if (isOutdated) continue;
    if (answer.refused) tell(answer.refused);
    element("result").innerHTML = answer.html;
    element("announced").textContent = element("result").querySelector(".verdict")?.textContent ?? "";
    showErrors(answer.errors);
    suggestion = answer.suggestion;
    element("suggested").hidden = !suggestion || isReadOnly();
    element("size").hidden = answer.typed || !["support", "type"].includes(draft.kind);
    element("download").disabled = !answer.note;
  }
  element("result").removeAttribute("aria-busy");
  isPreviewing = false;
}

async function showForm(keepFolds = true) {
  const shown = draft, turn = ++formsAsked, sent = structuredClone(draft.own);
  form.setAttribute("aria-busy", "true");
  const answer = await ask("form", shown).finally(() => turn === formsAsked && form.removeAttribute("aria-busy"));
  if (shown !== draft || turn !== formsAsked) return;
  if (!alike(sent, draft.own)) return showForm(keepFolds);
  const unfolded = keepFolds ? [...form.querySelectorAll("details[open]")].map(group => group.dataset.title) : [];
  const focused = form.contains(document.activeElement) && document.activeElement;
  form.innerHTML = answer.html;
  example = answer.example;
  itsType = answer.type;
  for (const group of form.querySelectorAll("details")) group.open ||= unfolded.includes(group.dataset.title);
  form.querySelectorAll("input").forEach(showUnit);
  if (focused) (form.elements.namedItem(focused.name) ?? form.querySelector(`[data-do="${focused.dataset.do}"]`))?.focus();
  keep(draft);
  showButtons();
  await preview();
}

async function openPart(kind, name = null, own = null) {
  const now = await ask("open", {kind, name});
  const fresh = kind === "support" && name === null ? {id: freeId("A1"), ...(hasProject ? {} : {method: "s70"})} : now.base;
  draft = (!own && drafts[keyOf({kind, name})]) || {kind, name, ...now, own: structuredClone(own ?? fresh)};
  tell("");
  follow(now);
  await showForm(false);
}

// Takes over a change on disk, unless it is to the very part that is being edited.
function follow(now) {
  const clashes = isEdited(draft) && !alike(now.base, draft.base);
  element("rebase").hidden = !clashes;
  if (clashes) return tell(document.body.dataset.conflict);
  if (!isEdited(draft)) draft.own = structuredClone(now.base);
  Object.assign(draft, now);
}

form.addEventListener("submit", event => event.preventDefault());
form.addEventListener("input", ({target}) => {
  if (!target.dataset.path) return;
  put(draft.own, JSON.parse(target.dataset.path), target.value.trim() && withUnit(target));
  showUnit(target);
  keep(draft);
  showButtons();
  if (element("rebase").hidden) tell("");
  if (!("reshapes" in target.dataset)) return preview();
  // Until the new form comes, the example is still that of the method before.
  form.querySelector('[data-do="fillExample"]')?.setAttribute("disabled", "");
  showForm().catch(error => tell(error.message));
});

const reshapers = {
  addCase({own}) {
    const cases = Array.isArray(own.loads) ? own.loads : [own.loads ?? {}];
    const {name, ...last} = cases.at(-1);
    own.loads = [...cases, last];
  },
  removePart({own}, button) {
    const [outer, inner] = JSON.parse(button.dataset.part);
    if (outer === "loads") return own.loads.splice(inner, 1);
    put(own, ["actions", inner], "");
    put(own, ["reactions", inner], "");
  },
  addAction({own}) {
    const name = element("action-name").value.trim();
    if (form.elements.namedItem(`reactions.${name}.F`)) return tell(element("action-name").dataset.taken);
    if (name) put(own, ["actions", name], element("action-kind").value);
  },
  // What is switched away from is set aside, and comes back with a switch back.
  useReactions(draft) {
    const {loads, ...others} = draft.own;
    draft.own = {...others, reactions: {}, ...(draft.aside ?? (hasProject ? {} : {actions: {G: "permanent"}}))};
    draft.aside = {loads};
  },
  useLoads(draft) {
    const {reactions, actions, combinations, member, ...others} = draft.own;
    draft.own = {...others, loads: draft.aside?.loads ?? {}};
    draft.aside = JSON.parse(JSON.stringify({reactions, actions, combinations, member}));
  },
  fillExample(draft) {
    delete draft.own.reactions;
    Object.assign(draft.own, structuredClone(example));
  },
};

form.addEventListener("click", ({target}) => {
  if (!target.dataset.do) return;
  reshapers[target.dataset.do](draft, target);
  showForm().catch(error => tell(error.message));
});

async function takeSize(size) {
  for (const key of ["t", "layers", "t_layer", "t_plate"].filter(key => !(key in size))) put(draft.own, ["bearing", key], "");
  for (const [key, value] of Object.entries(size)) put(draft.own, ["bearing", key], value);
  await showForm();
}

async function save() {
  const saved = draft, {kind} = saved, sent = structuredClone(saved.own);
  const {name} = await ask("save", {...saved, file: element("file-name")?.value ?? ""});
  const now = await ask("open", {kind, name});
  // What was typed while the answer was on its way is still to be saved.
  const next = {kind, name, ...now, own: rebased(sent, saved.own, structuredClone(now.base), own => own)};
  forget(saved);
  keep(next);
  if (!hasProject) return location.reload();
  if (draft === saved) {
    draft = next;
    follow(now);
    if (saved.name === null) await showForm();
  }
  keep(draft);
  showButtons();
  tell(document.body.dataset.saved, true);
  await poll();
}

onClick("suggested", () => takeSize(suggestion));
onClick("size", async () => takeSize((await ask("size", draft)).bearing));
onClick("save", save);
onClick("discard", async () => {
  forget(draft);
  await openPart(draft.kind, draft.name).catch(() => openPart("project"));
});
onClick("rebase", async () => {
  const now = await ask("open", draft);
  const refuse = () => {
    throw new Error("These edits would undo a change on disk; discard them, and type them again.");
  };
  Object.assign(draft, {own: rebased(draft.base, draft.own, now.base, refuse)}, now);
  element("rebase").hidden = true;
  await showForm();
});
onClick("download", async () => {
  const response = await request("note", JSON.stringify({...draft, language: element("note-language").value}));
  const download = decodeURIComponent(response.headers.get("X-File-Name"));
  Object.assign(document.createElement("a"), {href: URL.createObjectURL(await response.blob()), download}).click();
});
element("language").addEventListener("change", ({target}) => location.assign(address("/", {lang: target.value})));
element("units")?.addEventListener("change", ({target}) => location.assign(address("/", {units: target.value})));
document.addEventListener("keydown", event => {
  if (event.key !== "s" || !(event.ctrlKey || event.metaKey)) return;
  event.preventDefault();
  element("save").click();
});
