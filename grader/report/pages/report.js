// Sorting, searching and copying on the instructor's pages, which read just as well without them.
'use strict';

/** @typedef {{element: HTMLTableRowElement, name: string}} GridRow */

/** @param {string | null} text */
function fold(text) {
    return (text || '').normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
}

/** @param {Element} cell */
function scoreIn(cell) {
    const digits = (cell.textContent || '').match(/[\d.]+/);
    return digits ? Number(digits[0]) : -1;
}

/** @param {HTMLTableElement} grid @param {GridRow[]} rows @param {HTMLTableCellElement} heading */
function sortBy(grid, rows, heading) {
    const ascending = heading.getAttribute('aria-sort') !== 'ascending';
    for (const other of grid.rows[0].cells)
        other.removeAttribute('aria-sort');
    heading.setAttribute('aria-sort', ascending ? 'ascending' : 'descending');
    const column = heading.cellIndex;
    const keyed = rows.map((row, place) => ({row, key: column === 0 ? place : scoreIn(row.element.cells[column])}));
    keyed.sort((a, b) => ascending ? a.key - b.key : b.key - a.key);
    grid.tBodies[0].replaceChildren(...keyed.map(({row}) => row.element));
}

const grid = document.getElementById('grid');
const search = document.getElementById('search');
if (grid instanceof HTMLTableElement && search instanceof HTMLInputElement) {
    const rows = Array.from(grid.tBodies[0].rows, element => ({element, name: fold(element.cells[0].textContent)}));
    for (const heading of grid.rows[0].cells)
        heading.addEventListener('click', () => sortBy(grid, rows, heading));
    search.hidden = false;
    search.addEventListener('input', () => {
        const wanted = fold(search.value.trim());
        for (const row of rows)
            row.element.hidden = !row.name.includes(wanted);
    });
}

for (const button of document.querySelectorAll('button.copy')) {
    button.toggleAttribute('hidden', !navigator.clipboard);
    button.addEventListener('click', async () => {
        await navigator.clipboard.writeText(/** @type {Element} */ (button.previousElementSibling).textContent || '');
        button.textContent = button.getAttribute('data-done');
    });
}

for (const group of document.querySelectorAll('details:target'))
    group.setAttribute('open', '');
