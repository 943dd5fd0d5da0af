
const explorer = document.getElementById("explorer");
const pageRows = 10;

// A column is [heading, sort key, cell content]; a heading that starts with ">" is over numbers. Rows are drawn a page at a time.
function pagedTable(columns, items) {
  const kind = column => ({ className: column[0].startsWith(">") ? "n" : "" });
  const headings = columns.map(column => element("th", { scope: "col", ...kind(column) }, column[0].replace(">", "")));
  const body = element("tbody"), more = element("button", { className: "more", onclick: () => draw(shown * 5) });
  let shown;
  function draw(count) {
    shown = count;
    body.replaceChildren(...items.slice(0, shown).map(item =>
      element("tr", {}, ...columns.map(column => element("td", kind(column), ...[(column[2] ?? column[1])(item)].flat())))));
    more.hidden = shown >= items.length;
    more.textContent = `Show more (${shown} of ${items.length} shown)`;
  }
  sortable(headings, (column, direction) => {
    items.sort((one, other) => direction * compare(columns[column][1](one), columns[column][1](other)));
    draw(pageRows);
  });
  draw(pageRows);
  return [element("div", { className: "scroll" }, element("table", {}, element("thead", {}, element("tr", {}, ...headings)), body)), more];
}

function drillButton(to, content = to.name) {
  return element("button", { onclick: () => drillTo(to) }, content);
}

// A file or a procedure leads to its source, and a project to its files.
function placeControl(place, content = place.name) {
  return place.depth >= fileDepth ? sourceLink(place, content) : drillButton(place, content);
}

function placesTable(at) {
  const level = code.levels[at.depth];
  const scores = ["Overall", "Modularity", "Structure", "Readability"].map((name, i) => [">" + name, item => item.scores[i], item => item.scores[i].toFixed(1)]);
  const figures = level.figures.map((name, i) => [">" + name, item => item.figures[i]]);
  const covered = [[">Lines covered", "lines"], [">Branches covered", "branches"]].filter(() => code.hasCoverage)
    .map(([name, key]) => [name, item => item[key] ?? -1, item => item[key] === null ? "-" : item[key] + "%"]);
  const proceduresButton = file => Object.assign(drillButton(file, String(file.inside.length)), { ariaLabel: `The ${file.inside.length} procedures of ${file.name}` });
  const procedures = at.depth === projectDepth ? [[">Procedures", item => item.inside.length, proceduresButton]] : [];
  return pagedTable([
    [level.name, item => item.name.toLowerCase(), placeControl],
    ...scores, ...covered,
    [">Statements", item => item.size],
    ...procedures, ...figures,
    [">Findings", item => item.findings.length],
  ], [...at.inside].sort((one, other) => one.score - other.score));
}

// New findings come first.
function findingsTable(at) {
  return pagedTable([
    ["Place", item => item.path + String(item.line).padStart(9), item => sourceLink(item, `${item.path}:${item.line}`)],
    ["Finding", item => item.message],
    ["Rule", item => item.rule],
    ["Severity", item => item.status ? `${item.severity}, ${item.status}` : item.severity],
    [">Points", item => item.points],
  ], [...at.findings].sort((one, other) => Boolean(one.status) - Boolean(other.status) || other.points - one.points));
}

const colourings = [{ name: `Overall ${code.scale.noun}`, key: "score", unit: "", edges: code.scale.bands }, ...coverageColourings];
let colouring = colourings[0];

function colouringChoice(at) {
  if (!code.hasCoverage) return [];
  const options = colourings.map(one => element("option", { selected: one === colouring }, one.name));
  const onchange = event => {
    colouring = colourings[event.target.selectedIndex];
    show(at);
    document.querySelector("#explorer select").focus();
  };
  return [element("p", {}, element("label", {}, "Colour by ", element("select", { onchange }, ...options)))];
}

function show(at) {
  current = at;
  const trail = [element("strong", {}, at.name)];
  for (let above = at.parent; above; above = above.parent) trail.unshift(drillButton(above), " › ");
  const advice = at.advice < 0 ? [] : [element("p", {}, code.messages[at.advice], " ", sourceLink(at, "Show the source"))];
  explorer.replaceChildren(
    element("nav", { tabIndex: -1, ariaLabel: "Place in the code" }, ...trail),
    ...advice,
    ...at.inside.length ? [...colouringChoice(at), ...treemap(at.inside, placeControl, colouring, explorer.clientWidth || 1000), ...placesTable(at)] : [],
    element("h3", {}, at.findings.length ? "Findings" : "No findings here"),
    element("div", { className: "findings" }, ...at.findings.length ? findingsTable(at) : []));
}

// Each step is an entry of the history, so that Back returns from a project.
const visited = [root.inside.length === 1 ? root.inside[0] : root];
let current = visited[0];

addEventListener("popstate", event => {
  const at = visited[event.state?.visit] ?? (location.hash ? current : visited[0]);
  if (at !== current) show(at);
});

function drillTo(at) {
  history.replaceState({ visit: visited.push(current) - 1 }, "");
  history.pushState({ visit: visited.push(at) - 1 }, "");
  show(at);
  document.querySelector("#explorer nav").focus();
}

show(current);
