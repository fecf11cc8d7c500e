// Sorting, searching and copying on the instructor's pages, which read just as well without them.
"use strict";

const fold = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

function scoreIn(cell) {
  const digits = cell.textContent.match(/[\d.]+/);
  return digits ? Number(digits[0]) : -1;
}

function sortBy(grid, rows, heading) {
  const ascending = heading.getAttribute("aria-sort") !== "ascending";
  for (const other of grid.tHead.rows[0].cells) other.removeAttribute("aria-sort");
  heading.setAttribute("aria-sort", ascending ? "ascending" : "descending");
  const column = heading.cellIndex;
  const keyed = rows.map((row, place) => ({ row, key: column === 0 ? place : scoreIn(row.element.cells[column]) }));
  keyed.sort((a, b) => (ascending ? a.key - b.key : b.key - a.key));
  grid.tBodies[0].replaceChildren(...keyed.map(({ row }) => row.element));
}

for (const grid of document.querySelectorAll("#grid")) {
  const rows = Array.from(grid.tBodies[0].rows, (element) => ({ element, name: fold(element.cells[0].textContent) }));
  for (const heading of grid.tHead.rows[0].cells) {
    heading.querySelector("button").addEventListener("click", () => sortBy(grid, rows, heading));
  }
  const search = document.getElementById("search");
  search.hidden = false;
  search.addEventListener("input", () => {
    const wanted = fold(search.value.trim());
    for (const row of rows) row.element.hidden = !row.name.includes(wanted);
  });
}

for (const button of document.querySelectorAll(".copy")) {
  button.hidden = !navigator.clipboard;
  button.addEventListener("click", async () => {
    await navigator.clipboard.writeText(button.previousElementSibling.textContent);
    button.textContent = button.dataset.done;
  });
}

document.querySelector("details:target")?.setAttribute("open", "");
