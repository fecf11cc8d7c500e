// Sorting, searching and copying on the class's page, which reads just as well without them.
"use strict";

const grid = document.getElementById("grid");
const body = grid.tBodies[0];
const fold = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
const rows = Array.from(body.rows, (element) => ({ element, name: fold(element.cells[0].textContent) }));

function scoreIn(cell) {
  const digits = cell.textContent.match(/[\d.]+/);
  return digits ? Number(digits[0]) : -1;
}

function sortBy(heading) {
  const ascending = heading.getAttribute("aria-sort") !== "ascending";
  for (const other of grid.tHead.rows[0].cells) other.removeAttribute("aria-sort");
  heading.setAttribute("aria-sort", ascending ? "ascending" : "descending");
  const column = heading.cellIndex;
  const keyed = rows.map((row, place) => ({ row, key: column === 0 ? place : scoreIn(row.element.cells[column]) }));
  keyed.sort((a, b) => (ascending ? a.key - b.key : b.key - a.key));
  body.replaceChildren(...keyed.map(({ row }) => row.element));
}

for (const heading of grid.tHead.rows[0].cells) {
  heading.querySelector("button").addEventListener("click", () => sortBy(heading));
}

const search = document.getElementById("search");
search.hidden = false;
search.addEventListener("input", () => {
  const wanted = fold(search.value.trim());
  for (const row of rows) row.element.hidden = !row.name.includes(wanted);
});

for (const button of document.querySelectorAll(".copy")) {
  button.hidden = !navigator.clipboard;
  button.addEventListener("click", async () => {
    await navigator.clipboard.writeText(button.previousElementSibling.textContent);
    button.textContent = button.dataset.done;
  });
}
