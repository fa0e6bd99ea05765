// Lays the server's new HTML over the page. Elements that stay keep their focus, and what is being typed in them.
// All HTML comes from the server, which escapes users' text.

const identity = node => `${node.nodeName} ${node.id ?? ""}`;

function patchChildren(old, fresh, overwrite) {
  let next = old.firstChild;
  for (const wanted of [...fresh.childNodes]) {
    let found = next;
    while (found && identity(found) !== identity(wanted)) found = wanted.nodeType === Node.ELEMENT_NODE && found.nextSibling;
    if (!found) {
      old.insertBefore(wanted, next);
      continue;
    }
    while (next !== found) next = dropped(next);
    next = found.nextSibling;
    if (found.nodeType === Node.ELEMENT_NODE) patchElement(found, wanted, overwrite);
    else if (found.nodeValue !== wanted.nodeValue) found.nodeValue = wanted.nodeValue;
  }
  while (next) next = dropped(next);
}

function dropped(node) {
  const next = node.nextSibling;
  node.remove();
  return next;
}

function keepUnit(old, fresh) {
  const {unit} = old.firstChild.dataset;
  if (unit !== undefined) fresh.firstChild.dataset.unit = fresh.lastChild.textContent = unit;
}

function patchElement(old, fresh, overwrite) {
  // Or rubbing out the mm of 6 mm, a letter at a time, would leave the field in metres.
  if (!overwrite && old.matches(".entry:focus-within")) keepUnit(old, fresh);
  const {value, checked} = fresh;
  // A fold stays as the user left it, unless an error has come up in it.
  const opens = "flawed" in fresh.dataset && !("flawed" in old.dataset);
  for (const {name} of [...old.attributes]) if (name !== "open" && !fresh.hasAttribute(name)) old.removeAttribute(name);
  for (const {name, value} of fresh.attributes) if (name !== "open" && old.getAttribute(name) !== value) old.setAttribute(name, value);
  if (opens) old.open = true;
  patchChildren(old, fresh, overwrite);
  if (old.matches("[type=checkbox]")) old.checked = checked;
  if (!old.matches("[data-path], [data-rename]") || old.value === value) return;
  if (overwrite || old !== document.activeElement || old.matches("select")) old.value = value;
}

// With `overwrite`, the field that has the focus takes the server's value too.
function patch(place, html, overwrite = false) {
  const template = document.createElement("template");
  template.innerHTML = html;
  patchChildren(place, template.content, overwrite);
  place.querySelectorAll("[data-unit]").forEach(showUnit);
}
