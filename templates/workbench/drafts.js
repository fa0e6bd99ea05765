// What is being edited. It lives in the tab's storage until it is saved, so a reload loses nothing.

const drafts = JSON.parse(sessionStorage.getItem("drafts") ?? "{}");
const keyOf = ({kind, name}) => JSON.stringify([kind, name ?? null]);
const isMapping = value => typeof value === "object" && value !== null;
const alike = (first, second) => JSON.stringify(first) === JSON.stringify(second);
const isEdited = draft => !alike(draft.own, draft.base);

function keep(draft) {
  if (isEdited(draft)) drafts[keyOf(draft)] = draft;
  else delete drafts[keyOf(draft)];
  sessionStorage.setItem("drafts", JSON.stringify(drafts));
  sessionStorage.setItem("open", keyOf(draft));
}

function forget(draft) {
  keep({...draft, own: draft.base});
}

// An empty value removes its key, and with it a mapping that is left empty.
function put(parent, [key, ...rest], value) {
  if (rest.length) {
    const bareForce = typeof parent[key] === "string";
    if (bareForce && rest[0] === "F") return put(parent, [key], value);
    if (bareForce) parent[key] = {F: parent[key]};
    if (!isMapping(parent[key])) parent[key] = {};
    put(parent[key], rest, value);
    if (!Object.keys(parent[key]).length && !Array.isArray(parent) && key !== "reactions") delete parent[key];
  } else if (value === "") {
    delete parent[key];
  } else {
    parent[key] = value;
  }
}

const namesOf = list => Array.isArray(list) && list.every(item => item?.name) && list.map(item => item.name);

// The edits that lead from base to own, made to what the file holds now. `clash` settles what cannot be lined up.
function rebased(base, own, now, clash) {
  const all = [base, own, now];
  if (alike(base, own)) return now;
  if (alike(base, now) || alike(own, now) || !all.some(isMapping)) return own;
  if (all.every(list => namesOf(list) && alike(namesOf(list), namesOf(base)))) {
    return own.map((item, index) => rebased(base[index], item, now[index], clash));
  }
  if (!all.every(value => isMapping(value) && !Array.isArray(value))) return clash(own);
  const keys = new Set([...Object.keys(now), ...Object.keys(own)]);
  const entries = [...keys].map(key => [key, rebased(base[key], own[key], now[key], clash)]);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}
