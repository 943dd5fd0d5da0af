// A place is [name, statements, [overall, modularity, structure, readability], figures, places inside, findings, advice, coverage].
// The four are ratings or scores, as the scale says. The advice is the number of a message on a low rating, or -1.
// Its coverage, where it was measured, is [lines covered, lines, branches covered, branches].
// A finding is [line, rule, severity, points, message number, source line].
const code = JSON.parse(document.getElementById("code").textContent);
const pageRows = 50;

function place([name, size, scores, figures, inside, own, advice, covered = []], parent) {
  const percent = at => covered[at + 1] ? Math.floor(1000 * covered[at] / covered[at + 1]) / 10 : null;
  const made = { name, size, scores, figures, advice, parent, score: scores[0], depth: parent ? parent.depth + 1 : 0 };
  Object.assign(made, { lines: percent(0), branches: percent(2) });
  made.inside = inside.map(child => place(child, made));
  made.findings = own.map(finding => ({ place: made, finding })).concat(made.inside.flatMap(child => child.findings));
  return made;
}

// A column is [heading, sort key, cell content]; a heading that starts with ">" is over numbers. Rows are drawn a page at a time.
function pagedTable(columns, items) {
  const kind = column => ({ className: column[0].startsWith(">") ? "n" : "" });
  const headings = columns.map(column => element("th", { scope: "col", ...kind(column) }, column[0].replace(">", "")));
  const body = element("tbody"), more = element("button", { className: "more", onclick: () => draw(shown * 4) });
  let shown;
  function draw(count) {
    shown = count;
    body.replaceChildren(...items.slice(0, shown).map(item =>
      element("tr", {}, ...columns.map(column => element("td", kind(column), ...[(column[2] ?? column[1])(item)].flat())))));
    more.hidden = shown >= items.length;
    more.textContent = `Show more of the ${items.length}`;
  }
  sortable(headings, (column, direction) => {
    items.sort((one, other) => direction * compare(columns[column][1](one), columns[column][1](other)));
    draw(pageRows);
  });
  draw(pageRows);
  return [element("div", { className: "scroll" }, element("table", {}, element("thead", {}, element("tr", {}, ...headings)), body)), more];
}

function link(to, text = to.name) {
  return element("button", { onclick: () => open(to) }, text);
}

function placesTable(at) {
  const level = code.levels[at.depth];
  const scores = ["Overall", "Modularity", "Structure", "Readability"].map((name, i) => [">" + name, item => item.scores[i], item => item.scores[i].toFixed(1)]);
  const figures = level.figures.map((name, i) => [">" + name, item => item.figures[i]]);
  const covered = [[">Lines covered", "lines"], [">Branches covered", "branches"]].filter(() => code.hasCoverage)
    .map(([name, key]) => [name, item => item[key] ?? -1, item => item[key] === null ? "-" : item[key] + "%"]);
  const columns = [[level.name, item => item.name.toLowerCase(), link], [">Statements", item => item.size], ...scores, ...covered, ...figures, [">Findings", item => item.findings.length]];
  return pagedTable(columns, [...at.inside].sort((one, other) => one.score - other.score));
}

function findingsTable(at) {
  const file = item => item.place.depth === code.levels.length ? item.place.parent : item.place;
  const message = item => code.messages[item.finding[4]];
  return pagedTable([
    [">Points", item => item.finding[3]],
    ["Rule", item => item.finding[1]],
    ["Severity", item => code.severities[item.finding[2]]],
    ["Place", item => file(item).name + String(item.finding[0]).padStart(9), item => link(item.place, `${file(item).name}:${item.finding[0]}`)],
    ["Finding", message, item => item.finding[5] ? [message(item), element("code", {}, item.finding[5])] : message(item)],
  ], [...at.findings].sort((one, other) => other.finding[3] - one.finding[3]));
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
  const trail = [element("strong", {}, at.name)];
  for (let above = at.parent; above; above = above.parent) trail.unshift(link(above), " › ");
  document.getElementById("explorer").replaceChildren(
    element("nav", { tabIndex: -1, ariaLabel: "Place in the code" }, ...trail),
    ...at.advice < 0 ? [] : [element("p", { className: "advice" }, code.messages[at.advice])],
    ...at.inside.length ? [...colouringChoice(at), ...treemap(at.inside, open, colouring), ...placesTable(at)] : [],
    element("h3", {}, at.findings.length ? "Findings" : "No findings here"),
    ...at.findings.length ? findingsTable(at) : []);
}

function open(at) {
  show(at);
  document.querySelector("#explorer nav").focus();
}

const root = place(code.root, null);
show(root.inside.length === 1 ? root.inside[0] : root);
