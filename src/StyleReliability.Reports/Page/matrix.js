// A namespace is [name, number of its cycle or 0, [[index of one that it uses, references], ...]]. Users come first.
const spaces = JSON.parse(document.getElementById("dependencies").textContent).namespaces
  .map(([name, cycle, uses], index) => ({ name, cycle, index, uses: new Map(uses), links: uses.length }));
for (const space of spaces) for (const used of space.uses.keys()) spaces[used].links++;

// More rows than this are no longer read at a glance, so the rest is reached by a filter or through a neighbour.
const matrixRows = 30;
const matrixFilter = element("input", { type: "search", placeholder: "Filter by name", ariaLabel: "Filter the namespaces" });
const matrixView = element("div");

function matrixCell(user, used) {
  if (user === used) return element("td", { className: "self" });
  const count = user.uses.get(used.index);
  if (!count) return element("td");
  const isBackward = user.cycle > 0 && user.cycle === used.cycle && used.index < user.index;
  const title = `${user.name} uses ${used.name} on ${count} lines${isBackward ? ", which closes a cycle" : ""}`;
  return element("td", { className: isBackward ? "back" : "uses", title }, count > 999 ? Math.round(count / 1000) + "k" : String(count));
}

function drawMatrix(candidates, what, rows = matrixRows, centre = null) {
  const weight = space => space === centre ? Infinity : space.links;
  const shown = [...candidates].sort((one, other) => weight(other) - weight(one)).slice(0, rows).sort((one, other) => one.index - other.index);
  const numbers = shown.map((space, i) => element("th", { scope: "col", title: space.name }, String(i + 1)));
  const lines = shown.map((user, i) => element("tr", {},
    element("th", { scope: "row" }, element("button", { onclick: () => drawNeighbours(user) }, `${i + 1} ${user.name}`)),
    ...shown.map(used => matrixCell(user, used))));
  const extent = shown.length < candidates.length ? `The ${shown.length} most connected of ${candidates.length}` : shown.length;
  const more = { className: "more", hidden: shown.length === candidates.length, onclick: () => drawMatrix(candidates, what, rows * 2, centre) };
  matrixView.replaceChildren(
    element("p", { role: "status", tabIndex: -1 }, `${extent} ${what}. A cell counts the lines on which its row's namespace uses its column's; orange closes a cycle. Choose a name to see its neighbours.`),
    element("div", { className: "scroll" }, element("table", {}, element("thead", {}, element("tr", {}, element("td"), ...numbers)), element("tbody", {}, ...lines))),
    element("button", more, "Show more"),
    element("button", { className: "more", hidden: !centre, onclick: drawFiltered }, "Back to all"));
}

function drawNeighbours(centre) {
  const near = spaces.filter(space => space === centre || centre.uses.has(space.index) || space.uses.has(centre.index));
  drawMatrix(near, `namespaces around ${centre.name}`, matrixRows, centre);
  matrixView.querySelector("p").focus();
}

function drawFiltered() {
  drawMatrix(spaces.filter(space => space.name.toLowerCase().includes(matrixFilter.value.toLowerCase())), "namespaces of product code");
}

matrixFilter.oninput = drawFiltered;
document.getElementById("matrix").replaceChildren(matrixFilter, matrixView);
drawFiltered();
