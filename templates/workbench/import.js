"use strict";
// The import's dialog. It holds the user's answers; the server draws the dialog from them, and reads the table.
// `request`, `patch` and `tell` are the page's.

window.openImport = (() => {
  const TYPING_PAUSE = 300;
  let dialog, picker;
  // The tickets of the files, the answers that the user gave, and the seal of what is shown.
  let files = [], answers = {}, seal = "";
  // Counts the changes, so that a reply to an earlier state is not shown.
  let changes = 0;
  let timer, drawing = Promise.resolve(), uploading = Promise.resolve(), isImporting = false;

  const part = name => dialog.querySelector(`#import-${name}`);

  const post = async (path, body, query) => (await request(`import/${path}`, body, query)).json();

  function report(text) {
    if (part("message")) part("message").textContent = text;
    else if (text) tell(text);
  }

  // A field that was touched no longer follows its HTML, and must show the server's value: that is what is saved.
  function showServersValue(control) {
    if (control.matches("select")) control.value = control.querySelector("[selected]")?.value;
    else if (control.type !== "text") control.checked = control.defaultChecked;
    else if (control !== document.activeElement) control.value = control.defaultValue;
  }

  function draw(reply) {
    const message = part("message")?.textContent ?? "";
    patch(dialog, reply.html);
    dialog.querySelectorAll("input, select").forEach(showServersValue);
    report(message);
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
    }).catch(error => report(error.message));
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
      const isFirst = !files.length;
      files = [...files, ...tickets];
      await refresh({is_first_drop: isFirst});
      if (refusals.length) report(refusals.join("\n"));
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
    report("");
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
        return report(reply.if_changed);
      }
      dialog.close();
      document.dispatchEvent(new CustomEvent("imported"));
    } catch (error) {
      report(error.message);
    } finally {
      isImporting = false;
    }
  }

  function onButton({target}) {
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
    dialog.addEventListener("click", onButton);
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
