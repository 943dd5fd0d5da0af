
// A place is [name, statements, [overall, modularity, structure, readability], figures, places inside, findings, advice, coverage].
// The four are ratings or scores, as the scale says. The advice is the number of a message on a low rating, or -1.
// Its coverage, where it was measured, is [lines covered, lines, branches covered, branches].
// A finding is [line, rule, severity, points, message number, status, [[first, last line of a cut], ...], last line of a copy or 0].
const code = JSON.parse(document.getElementById("code").textContent);
const [projectDepth, fileDepth] = [1, 2];

// By path. The twin of a copy may be in a file that has no place in the tree.
const files = new Map(code.marks.map(marks => [marks.path, { ...marks, place: null, copies: [] }]));
for (const places of code.copies) {
  for (const here of places) files.get(here.path).copies.push({ here, places });
}

function readFinding([line, rule, severity, points, message, status, cuts, copy], path) {
  return { path, line, rule, severity: code.severities[severity], points, message: code.messages[message], status, cuts, copy };
}

function readPlace([name, size, scores, figures, inside, own, advice, covered = []], parent) {
  const percent = at => covered[at + 1] ? Math.floor(1000 * covered[at] / covered[at + 1]) / 10 : null;
  const depth = parent ? parent.depth + 1 : 0;
  const made = { name, size, scores, figures, advice, parent, depth, score: scores[0], lines: percent(0), branches: percent(2) };
  made.path = depth === fileDepth ? name : parent?.path;
  made.line = depth > fileDepth ? figures[0] : 0;
  made.inside = inside.map(child => readPlace(child, made));
  made.findings = own.map(finding => readFinding(finding, made.path)).concat(made.inside.flatMap(child => child.findings));
  if (depth === fileDepth) files.get(name).place = made;
  return made;
}

const root = readPlace(code.root, null);

// The address within the page that opens a file: at a line, or with line 0 at its worst place.
// With the last line of a copy, it opens that beside one of its twins.
function sourceAddress({ path, line, copy, twin }) {
  const given = Object.entries({ file: path, line, copy, twin }).filter(([, value]) => value);
  return "#" + new URLSearchParams(given);
}

function sourceLink(target, text) {
  return element("a", { href: sourceAddress(target) }, text);
}
