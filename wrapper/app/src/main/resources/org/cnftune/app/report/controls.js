"use strict";

// The button that copies the command, and the sorting and searching of tables.

document.querySelector("#copy")?.addEventListener("click", ({ target }) => {
  getSelection().selectAllChildren(document.querySelector("#apply"));
  // Unlike the clipboard's own interface, this also works on a page that is served without HTTPS.
  target.textContent = document.execCommand("copy") ? "Copied" : "Press Ctrl+C";
});

const collator = new Intl.Collator("en", { numeric: true });

/** A word among numbers, such as "unsolved", comes last. */
const numberOf = (text) => (Number.isNaN(Number(text)) ? Number.MAX_VALUE : Number(text));

function sortBy(heading, body) {
  const direction = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
  for (const other of heading.parentElement.children) other.removeAttribute("aria-sort");
  heading.setAttribute("aria-sort", direction > 0 ? "ascending" : "descending");
  const compare = heading.classList.contains("number") ? (a, b) => numberOf(a) - numberOf(b) : collator.compare;
  const cell = (row) => row.cells[heading.cellIndex].textContent;
  body.append(...[...body.rows].sort((a, b) => direction * compare(cell(a), cell(b))));
}

for (const section of document.querySelectorAll(".sortable")) {
  const body = section.querySelector("tbody");
  for (const heading of section.querySelectorAll("th")) {
    heading.querySelector("button").addEventListener("click", () => sortBy(heading, body));
  }
  section.querySelector("input").addEventListener("input", ({ target }) => {
    const wanted = target.value.toLowerCase();
    for (const row of body.rows) {
      row.hidden = ![...row.cells].some((cell) => cell.textContent.toLowerCase().includes(wanted));
    }
  });
}
