// Sorts the table of supports by the selected heading; at first by utilisation, highest on top.
const table = document.querySelector("table.supports");
const headings = [...table.tHead.rows[0].cells];
const byText = new Intl.Collator(document.documentElement.lang, { numeric: true }).compare;

function sortBy(heading) {
  const numeric = heading.classList.contains("ratio");
  const before = heading.getAttribute("aria-sort");
  const descending = before ? before === "ascending" : numeric;
  const compare = numeric
    ? (a, b) => Number(a.dataset.utilisation) - Number(b.dataset.utilisation) || 0
    : (a, b) => byText(a.cells[heading.cellIndex].textContent, b.cells[heading.cellIndex].textContent);
  const body = table.tBodies[0];
  for (const row of [...body.rows].sort((a, b) => (descending ? compare(b, a) : compare(a, b)))) body.append(row);
  for (const other of headings) other.removeAttribute("aria-sort");
  heading.setAttribute("aria-sort", descending ? "descending" : "ascending");
}

for (const heading of headings) {
  heading.tabIndex = 0;
  heading.addEventListener("click", () => sortBy(heading));
  heading.addEventListener("keydown", (event) => event.key === "Enter" && sortBy(heading));
}
sortBy(table.querySelector("th.ratio"));
