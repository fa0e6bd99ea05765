// What the fields and buttons of the server's HTML do. Each says so in a data attribute.

const BARE_NUMBER = /^[-+−]?[\d.,\s/]*\d$/;

function showUnit(input) {
  input.classList.toggle("has-unit", Boolean(input.value || input.placeholder) && !BARE_NUMBER.test(input.value.trim()));
}

// Keystrokes that come while a change is on its way go into one.
const unsent = new Map();

function enter(input) {
  const {path, unit} = input.dataset, isQueued = unsent.has(path);
  unsent.set(path, {do: "enter", path: JSON.parse(path), text: input.value, unit});
  if (unit !== undefined) showUnit(input);
  if (isQueued) return;
  inTurn(() => {
    const command = unsent.get(path);
    unsent.delete(path);
    return ask("change", command);
  }, () => refresh());
}

const thenOpen = answer => answer.open ? openPart(answer.open) : refresh(true);

document.addEventListener("input", ({target}) => target.dataset.path && enter(target));

document.addEventListener("change", ({target}) => {
  const {rename, upload} = target.dataset;
  if (rename) change({...JSON.parse(rename), text: target.value}, () => refresh());
  if (upload && target.files.length) {
    const [file] = target.files;
    inTurn(async () => (await request("upload", file, {as: upload, name: file.name})).json()).then(() => { target.value = ""; });
  }
});

document.addEventListener("click", ({target}) => {
  const {dataset} = target.closest("button, input") ?? {dataset: {}};
  if (dataset.do) change(JSON.parse(dataset.do), thenOpen);
  if (dataset.open) openPart(JSON.parse(dataset.open)).catch(complain);
  if (dataset.step) openStep(dataset.step).catch(complain);
  if (target.id === "build") inTurn(() => ask("build", {name: element("file-name").value}));
});

document.addEventListener("submit", event => {
  const form = event.target;
  if (!form.dataset.do) return;
  event.preventDefault();
  const command = {...JSON.parse(form.dataset.do), ...Object.fromEntries(new FormData(form))};
  // Emptied at once, so that the next can be typed while this one is on its way.
  const typed = [...form.elements].filter(each => each.name).map(each => [each, each.value]);
  if (form.matches(".adding:has(input)")) form.reset();
  form.querySelector("input")?.focus();
  change(command, thenOpen).then(answer => answer || typed.forEach(([each, value]) => { each.value = value; }));
});
