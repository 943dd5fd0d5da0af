
// A page that was written with --no-source has no texts.
const texts = JSON.parse(document.getElementById("texts")?.textContent ?? "null");
const storedTexts = new Map(texts?.files);

// A long file is drawn so many lines at a time.
const linesAtOnce = 1500;

// A file's highlighted lines, or null where the page does not hold them.
async function readLines(path) {
  const stored = storedTexts.get(path);
  if (stored === undefined) return null;
  if (!texts.isCompressed) return highlight(stored, path);
  const bytes = Uint8Array.from(atob(stored), letter => letter.charCodeAt(0));
  return highlight(await new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).text(), path);
}

function repositoryLink(file, line, text, properties = {}) {
  const href = file.address.replace("{line}", line).replace("{next}", line + 1);
  return element("a", { href, target: "_blank", rel: "noopener noreferrer", ...properties }, text);
}

// Each mark is a class of the line, and its name is what the legend and the line's tooltip say.
const markNames = { cut: "Suggested cut", untested: "Not tested", partly: "A branch is not tested", differs: "Differs from its twin" };

function lineRow(file, number, tokens, marks) {
  const label = file.address ? repositoryLink(file, number, String(number), { tabIndex: -1 }) : String(number);
  const pieces = tokens.map(([text, kind]) => kind ? element("span", { className: kind }, text) : text);
  const row = element("div", { className: ["line", ...marks].join(" "), title: marks.map(mark => markNames[mark]).join(". ") },
    element("span", { className: "gutter" }, label), element("code", {}, ...pieces));
  row.dataset.line = number;
  return row;
}

function markLegend(marks) {
  const keys = marks.map(mark => element("li", {}, element("i", { className: mark }), markNames[mark]));
  return element("ul", { className: "legend marks" }, ...keys);
}

// The lines from first to last, of which those around one are drawn at once. draw(number) gives the elements for a line.
function listing(first, last, around, draw) {
  let from = Math.max(first, Math.min(around, last) - linesAtOnce / 3);
  let to = Math.min(last, from + linesAtOnce - 1);
  const rows = (start, end) => Array.from({ length: end - start + 1 }, (_, i) => draw(start + i)).flat();
  const earlier = element("button", { className: "more", hidden: from === first }, "Show earlier lines");
  const later = element("button", { className: "more", hidden: to === last }, "Show later lines");
  earlier.onclick = () => {
    const end = from - 1, seen = earlier.nextSibling;
    from = Math.max(first, from - linesAtOnce);
    earlier.after(...rows(from, end));
    earlier.hidden = from === first;
    focusOn(seen, "center");
  };
  later.onclick = () => {
    const start = to + 1, seen = later.previousSibling;
    to = Math.min(last, to + linesAtOnce);
    later.before(...rows(start, to));
    later.hidden = to === last;
    focusOn(seen, "center");
  };
  return element("div", { className: "listing" }, earlier, ...rows(from, to), later);
}

function focusOn(row, block) {
  row.tabIndex = -1;
  row.focus({ preventScroll: true });
  row.scrollIntoView({ block });
}
