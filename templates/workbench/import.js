"use strict";
// The import's dialog. It holds the user's answers; the server draws the dialog from them, and reads the table.

window.openImport = (() => {
  const TYPING_PAUSE = 300;
  let dialog, picker;
  // The tickets of the files, the answers that the user gave, and the seal of what is shown.
  let files = [], answers = {}, seal = "";
  // Counts the changes, so that a reply to an earlier state is not shown.
  let changes = 0;
  let timer, drawing = Promise.resolve(), uploading = Promise.resolve(), isImporting = false;

  const part = name => dialog.querySelector(`#import-${name}`);

  async function post(path, body, query = {}) {
    const token = new URLSearchParams(location.search).get("token") ?? "";
    const search = new URLSearchParams({token, lang: document.documentElement.lang, ...query});
    const offline = {problems: [document.body.dataset.offline]};
    const response = await fetch(`import/${path}?${search}`, {method: "POST", body}).catch(() => null);
    const reply = await response?.json().catch(() => null) ?? offline;
    if (reply.problems) throw new Error(reply.problems.join("\n"));
    return reply;
  }

  function tell(text) {
    if (part("message")) part("message").textContent = text;
  }

  const keyOf = node => `${node.nodeName} ${node.id ?? ""} ${node.getAttribute?.("name") ?? ""}`;

  // Makes `old` like `fresh`, and keeps the elements that both have: the cursor stays, and so does an open list.
  function layOver(old, fresh) {
    let next = old.firstChild;
    for (const wanted of [...fresh.childNodes]) {
      let found = next;
      while (found && keyOf(found) !== keyOf(wanted)) found = wanted.nodeType === Node.ELEMENT_NODE && found.nextSibling;
      if (!found) {
        old.insertBefore(wanted, next);
        continue;
      }
      while (next !== found) next = removed(next);
      next = found.nextSibling;
      if (found.nodeType === Node.ELEMENT_NODE) update(found, wanted);
      else found.nodeValue = wanted.nodeValue;
    }
    while (next) next = removed(next);
  }

  function removed(node) {
    const next = node.nextSibling;
    node.remove();
    return next;
  }

  function update(old, fresh) {
    const {value, checked} = fresh;
    for (const {name} of [...old.attributes]) if (!fresh.hasAttribute(name) && name !== "open") old.removeAttribute(name);
    for (const {name, value} of fresh.attributes) if (old.getAttribute(name) !== value) old.setAttribute(name, value);
    layOver(old, fresh);
    if (old.matches("[type=checkbox], [type=radio]")) old.checked = checked;
    else if (old.matches("select, input:not(:focus)") && old.value !== value) old.value = value;
  }

  function draw(reply) {
    const template = document.createElement("template"), message = part("message")?.textContent ?? "";
    template.innerHTML = reply.html;
    layOver(dialog, template.content);
    tell(message);
    ({files, seal} = reply);
    dialog.removeAttribute("aria-busy");
  }

  function changed() {
    clearTimeout(timer);
    timer = null;
    seal = "";
    dialog.setAttribute("aria-busy", "true");
    return ++changes;
  }

  // One request at a time, and none for a state that a later one has overtaken.
  function refresh(extra = {}) {
    const mine = changed();
    drawing = drawing.then(async () => {
      if (mine !== changes) return;
      const reply = await post("show", JSON.stringify({files, answers, ...extra}));
      if (mine === changes) draw(reply);
    }).catch(error => tell(error.message));
    return drawing;
  }

  function add(dropped) {
    uploading = uploading.then(async () => {
      const refusals = [], tickets = [];
      changed();
      for (const file of dropped) {
        await post("file", file, {name: file.name}).then(({ticket}) => tickets.push(ticket), error => refusals.push(error.message));
      }
      await drawing;
      files = [...files, ...tickets];
      await refresh();
      if (refusals.length) tell(refusals.join("\n"));
      if (!answers.loads) part("loads")?.querySelector("input").focus();
    });
    return uploading;
  }

  function answer(control) {
    const {sets, clears} = control.dataset;
    if (clears) delete answers[clears];
    if (control.type === "checkbox") answers[control.name] = control.checked ? "yes" : "";
    else answers[control.name] = control.value;
    // One box may stand for all those whose names start alike.
    for (const box of sets ? part("form").querySelectorAll("[type=checkbox]") : []) {
      if (box.name.startsWith(sets)) answers[box.name] = answers[control.name];
    }
  }

  function onInput({target}) {
    if (!target.name) return;
    tell("");
    answer(target);
    if (target.type !== "text") return refresh();
    changed();
    timer = setTimeout(refresh, TYPING_PAUSE);
  }

  function goTo(name) {
    [...part("form").elements].find(control => control.name === name)?.focus();
  }

  function showWhatIsInTheWay() {
    const question = part("questions")?.querySelector("[data-go]");
    if (question) goTo(question.dataset.go);
    else (files.length ? part("result") : part("add")).focus();
  }

  async function use() {
    if (isImporting) return;
    isImporting = true;
    try {
      await uploading;
      await (timer ? refresh() : drawing);
      if (!seal) return showWhatIsInTheWay();
      const reply = await post("use", JSON.stringify({files, answers, seal}));
      if (!reply.imported) {
        draw(reply);
        return tell(reply.if_changed);
      }
      dialog.close();
      document.dispatchEvent(new CustomEvent("imported"));
    } catch (error) {
      tell(error.message);
    } finally {
      isImporting = false;
    }
  }

  function onClick({target}) {
    const button = target.closest("button");
    if (!button) return;
    const {go, remove, tick} = button.dataset;
    if (button === part("use")) use();
    if (button === part("cancel")) dialog.close();
    if (button === part("add")) picker.click();
    if (button === part("present")) refresh({with_present: true}).then(() => goTo("loads"));
    if (go) goTo(go);
    if (remove && !dialog.hasAttribute("aria-busy")) {
      files = files.filter((_, number) => number !== Number(remove));
      part("add").focus();
      refresh();
    }
    if (tick !== undefined) {
      for (const box of button.closest("fieldset").querySelectorAll("[type=checkbox]")) answers[box.name] = tick;
      refresh();
    }
  }

  function build() {
    dialog = Object.assign(document.createElement("dialog"), {id: "import"});
    dialog.setAttribute("aria-labelledby", "import-title");
    dialog.addEventListener("input", onInput);
    dialog.addEventListener("click", onClick);
    dialog.addEventListener("submit", event => event.preventDefault());
    // The page's own shortcuts, such as undo, are not meant while the dialog is open.
    dialog.addEventListener("keydown", event => event.stopPropagation());
    dialog.addEventListener("dragover", event => event.preventDefault());
    dialog.addEventListener("drop", event => {
      event.preventDefault();
      event.stopPropagation();
      add([...event.dataTransfer.files]);
    });
    const accept = ".csv,.tsv,.txt,.xlsx,.xlsm,.ods";
    picker = Object.assign(document.createElement("input"), {id: "import-picker", type: "file", multiple: true, hidden: true, accept});
    picker.addEventListener("change", () => {
      add([...picker.files]);
      picker.value = "";
    });
    document.body.append(dialog, picker);
  }

  // Takes a file, a list of files, or nothing.
  return async function openImport(dropped) {
    const given = dropped instanceof File ? [dropped] : Array.from(dropped ?? []);
    if (!dialog) build();
    if (!dialog.open) {
      files = [];
      answers = {};
      dialog.replaceChildren();
      await refresh();
      if (!part("form")) return;
      dialog.showModal();
      part("add").focus();
    }
    if (given.length) await add(given);
  };
})();
