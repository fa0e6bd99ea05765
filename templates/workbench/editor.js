// A support, a type or the defaults: the form, and the note that follows it.

// Its path in the project, or null while a step is shown.
let part = null;
let resultsAsked = 0;

async function showResult() {
  const turn = ++resultsAsked, shown = part;
  const answer = await ask("result", {path: shown});
  if (turn !== resultsAsked || shown !== part || waiting) return;
  if (answer.overtaken || answer.number !== state.number) return refreshSoon();
  const wereOpen = element("result").querySelector(".cures")?.open;
  element("result").innerHTML = answer.html;
  if (wereOpen) element("result").querySelector(".cures")?.setAttribute("open", "");
  element("result").removeAttribute("aria-busy");
  element("announced").textContent = element("result").querySelector(".verdict")?.textContent ?? "";
  element("suggested").hidden = !answer.suggestion;
  element("size").hidden = !answer.can_size;
  element("download").disabled = !answer.note;
}

async function openPart(path) {
  await queue;
  if (JSON.stringify(path) !== JSON.stringify(part)) element("form").replaceChildren();
  const hadFocus = element("editor-bar").contains(document.activeElement);
  part = path;
  element("result").replaceChildren();
  element("outcome").scrollTop = 0;
  if (SCREEN === "job") element("previous").hidden = element("next").hidden = path[0] !== "supports" || step !== "supports";
  showPane("editor");
  await refresh(true);
  if (!hadFocus && !element("form").contains(document.activeElement) && SCREEN === "job") element("back").focus();
}

onClick("back", () => openStep(step));
onClick("previous", () => openNeighbour(-1));
onClick("next", () => openNeighbour(1));
onClick("suggested", () => change({do: "take_suggestion", path: part}));
onClick("size", () => change({do: "size", path: part}));
onClick("download", async () => {
  await queue;
  const response = await request("note", JSON.stringify({path: part, language: element("note-language").value}));
  if (!response.headers.has("X-File-Name")) return;
  const download = decodeURIComponent(response.headers.get("X-File-Name"));
  Object.assign(document.createElement("a"), {href: URL.createObjectURL(await response.blob()), download}).click();
});
