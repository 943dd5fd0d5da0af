
// The source opens over the page. The address says what it shows, so Back closes it and a place can be bookmarked.
const sourceView = element("dialog", { id: "source", ariaLabel: "Source" });
document.body.append(sourceView);

// What is said under a file's lines, in their order: { line, kind, content }.
function notesOn(file) {
  const findings = file.place?.findings ?? [];
  const twinLink = ({ path, first, last }) => sourceLink({ path, line: first, copy: last }, texts ? "Show beside its twin" : "List its twins");
  const findingNote = finding => ({
    line: finding.line,
    kind: finding.severity,
    content: [
      element("b", {}, [finding.rule, finding.severity, finding.status].filter(Boolean).join(" · ")), " ", finding.message.replace(/\.?$/, ". "),
      ...finding.cuts.slice(0, storedTexts.has(file.path) ? 1 : 0).map(([line]) => sourceLink({ path: file.path, line }, "Go to the cut")),
      ...finding.copy ? [twinLink({ path: file.path, first: finding.line, last: finding.copy })] : [],
    ],
  });
  const copyNote = ({ here, places }) => ({
    line: here.first,
    kind: "copy",
    content: [element("b", {}, "Copy"), ` Lines ${here.first} to ${here.last} stand in ${places.length} places. `, twinLink(here)],
  });
  const reported = new Set(findings.map(finding => `${finding.line}-${finding.copy}`));
  return [
    ...file.lowRatings.map(({ line, text }) => ({ line, kind: "rating", content: [text] })),
    ...findings.map(findingNote),
    ...file.copies.filter(({ here }) => !reported.has(`${here.first}-${here.last}`)).map(copyNote),
  ].sort((one, other) => one.line - other.line);
}

function noteRow({ kind, content }) {
  return element("p", { className: "note " + kind }, ...content);
}

function groupByLine(items) {
  const groups = new Map();
  for (const item of items) groups.get(item.line)?.push(item) ?? groups.set(item.line, [item]);
  return groups;
}

function worstLine(file) {
  const costliest = [...file.place?.findings ?? []].sort((one, other) => other.points - one.points);
  const fresh = costliest.find(finding => !finding.status && finding.severity !== "silent");
  return (fresh ?? file.lowRatings[0] ?? costliest[0])?.line ?? file.untested[0] ?? 1;
}

function whyNoSource() {
  return element("p", { className: "absent" }, texts ? "The page does not hold this file: there was no room, or it could not be read." : "This page was written without the source.");
}

function header(title, ...controls) {
  const close = element("button", { className: "close", onclick: () => sourceView.close() }, "Close");
  return element("header", {}, element("h2", {}, title), close, element("div", { className: "controls" }, ...controls));
}

// Links to the nearest notes above and below a line. Each keeps the focus, so that Enter steps on.
function steps(file, line, notes) {
  const step = (note, id, text) => note ? [Object.assign(sourceLink({ path: file.path, line: note.line }, text), { id })] : [];
  return [
    ...step(notes.findLast(note => note.line < line), "previous", "↑ Previous remark"),
    ...step(notes.find(note => note.line > line), "next", "↓ Next remark"),
  ];
}

function annotatedListing(file, lines, line, notes) {
  const cuts = (file.place?.findings ?? []).flatMap(finding => finding.cuts).map(([first, last]) => ({ line: first, last }));
  const marked = {
    cut: new Set(cuts.flatMap(cut => Array.from({ length: cut.last - cut.line + 1 }, (_, i) => cut.line + i))),
    untested: new Set(file.untested),
    partly: new Set(file.partlyTested),
  };
  const marks = Object.keys(marked).filter(mark => marked[mark].size > 0);
  const cutsAt = groupByLine(cuts), notesAt = groupByLine(notes);
  const cutRow = cut => element("p", { className: "cut-start" }, `Suggested cut: lines ${cut.line} to ${cut.last} can become a method`);
  const draw = number => [
    ...(cutsAt.get(number) ?? []).map(cutRow),
    lineRow(file, number, lines[number - 1], marks.filter(mark => marked[mark].has(number))),
    ...(notesAt.get(number) ?? []).map(noteRow),
  ];
  return { marks, body: listing(1, lines.length, line, draw) };
}

// With no source, the notes stand under bare line numbers.
function bareListing(file, notes) {
  const rows = [...groupByLine(notes)].flatMap(([line, same]) => [lineRow(file, line, [], []), ...same.map(noteRow)]);
  return { marks: [], body: element("div", { className: "listing" }, whyNoSource(), ...rows) };
}

async function fileView(file, line) {
  const lines = await readLines(file.path), notes = notesOn(file);
  const { marks, body } = lines ? annotatedListing(file, lines, line, notes) : bareListing(file, notes);
  const figure = file.place ? [element("span", {}, `File's ${code.scale.noun} ${file.place.score.toFixed(1)}`)] : [];
  const link = file.address ? [repositoryLink(file, line, `Line ${line} in the repository`)] : [];
  return [header(file.path, ...figure, ...steps(file, line, notes), ...link, markLegend(marks)), body];
}

function copyPane(place, lines, twinTexts) {
  const file = files.get(place.path);
  const caption = element("h3", {}, sourceLink({ path: place.path, line: place.first }, `${place.path}:${place.first}-${place.last}`),
    ...file.address ? [" · ", repositoryLink(file, place.first, "in the repository")] : []);
  if (!lines) return element("section", {}, caption, whyNoSource());
  const draw = number => {
    const text = trimmedText(lines[number - 1]);
    return lineRow(file, number, lines[number - 1], text && twinTexts?.has(text) === false ? ["differs"] : []);
  };
  return element("section", {}, caption, listing(place.first, Math.min(place.last, lines.length), place.first, draw));
}

function trimmedText(tokens) {
  return tokens.map(([text]) => text).join("").trim();
}

async function copyView({ here, places }, twinNumber) {
  const twins = places.filter(place => place !== here), twin = twins[twinNumber] ?? twins[0];
  const [own, other] = await Promise.all([readLines(here.path), readLines(twin.path)]);
  const textsOf = (place, lines) => lines && new Set(lines.slice(place.first - 1, place.last).map(trimmedText));
  const choice = element("select", { id: "twin" });
  for (const place of twins) choice.append(element("option", { selected: place === twin }, `${place.path}:${place.first}`));
  choice.onchange = () => location.replace(sourceAddress({ path: here.path, line: here.first, copy: here.last, twin: choice.selectedIndex }));
  return [
    header(`A copy in ${places.length} places`, ...twins.length > 1 ? [element("label", {}, "Beside ", choice)] : [], markLegend(["differs"])),
    element("div", { className: "twins", tabIndex: 0 }, copyPane(here, own, textsOf(twin, other)), copyPane(twin, other, textsOf(here, own))),
  ];
}

async function showAddressedSource() {
  const address = location.hash, asked = new URLSearchParams(address.slice(1));
  const file = files.get(asked.get("file"));
  if (!file) return sourceView.close();

  const number = name => Math.max(0, parseInt(asked.get(name)) || 0);
  const line = number("line") || worstLine(file);
  const copy = file.copies.find(({ here }) => here.first === line && here.last === number("copy"));
  const content = await (copy ? copyView(copy, number("twin")) : fileView(file, line));
  if (location.hash !== address) return;

  const focused = sourceView.contains(document.activeElement) ? document.activeElement.id : "";
  sourceView.replaceChildren(...content);
  if (!sourceView.open) sourceView.showModal();
  const row = copy ? null : sourceView.querySelector(`[data-line="${line}"]`);
  row?.classList.add("target");
  focusOn(row ?? content[1], "start");
  document.getElementById(focused)?.focus();
}

// No element has this name, so the page stays where it is.
sourceView.onclose = () => {
  if (!sourceView.open && location.hash.startsWith("#file=")) location.hash = "report";
};

// Moving within the source adds nothing to the history, so one Back closes it.
sourceView.onclick = event => {
  const link = event.target.closest("a[href^='#']");
  if (!link || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  if (link.hash === location.hash) showAddressedSource();
  else location.replace(link.hash);
};
addEventListener("hashchange", showAddressedSource);
showAddressedSource();
