"use strict";

// Text only ever enters the page as text nodes.
function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

// Turns each heading into a button that calls sort(column, direction). Numbers start with the largest.
function sortable(headings, sort) {
  headings.forEach((heading, column) => {
    const onclick = () => {
      const now = heading.getAttribute("aria-sort");
      const descending = now ? now === "ascending" : heading.className === "n";
      headings.forEach(other => other.removeAttribute("aria-sort"));
      heading.setAttribute("aria-sort", descending ? "descending" : "ascending");
      sort(column, descending ? -1 : 1);
    };
    heading.replaceChildren(element("button", { onclick }, heading.textContent));
  });
}

function compare(one, other) {
  return one < other ? -1 : one > other ? 1 : 0;
}

for (const table of document.querySelectorAll("table")) {
  const key = cell => {
    const number = parseFloat(cell.textContent.replaceAll(",", ""));
    return cell.className !== "n" ? cell.textContent.toLowerCase() : Number.isNaN(number) ? -Infinity : number;
  };
  sortable([...table.tHead.rows[0].cells], (column, direction) => {
    const rows = [...table.tBodies[0].rows].sort((one, other) => direction * compare(key(one.cells[column]), key(other.cells[column])));
    rows.forEach(row => table.tBodies[0].append(row));
  });
}
