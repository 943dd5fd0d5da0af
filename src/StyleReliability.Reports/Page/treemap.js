// Squarified layout (Bruls, Huizing and van Wijk, 2000). Sizes come largest first; each gets [x, y, width, height].
function squarify(sizes, width, height) {
  const scale = width * height / sizes.reduce((sum, size) => sum + size, 0);
  const areas = sizes.map(size => size * scale);
  const boxes = [];
  let x = 0, y = 0;
  while (boxes.length < areas.length) {
    const first = boxes.length, side = Math.min(width, height);
    const worst = (sum, last) => Math.max(side * side * areas[first] / (sum * sum), sum * sum / (side * side * areas[last]));
    let end = first + 1, sum = areas[first];
    while (end < areas.length && worst(sum + areas[end], end) <= worst(sum, end - 1)) sum += areas[end++];
    const depth = sum / side, upright = width >= height;
    let along = 0;
    for (const area of areas.slice(first, end)) {
      boxes.push(upright ? [x, y + along, depth, area / depth] : [x + along, y, area / depth, depth]);
      along += area / depth;
    }
    if (upright) { x += depth; width -= depth; } else { y += depth; height -= depth; }
  }
  return boxes;
}

// From blue to orange, which most colour-blind readers can tell apart.
const bandColours = ["#a9cdf0", "#d5e5f2", "#fbe7b8", "#f8bd7c", "#ee8a5e"];
const unmeasuredColour = "#c4c8ce";
const coverageColourings = [
  { name: "Line coverage", key: "lines", unit: "%", edges: [100, 90, 75, 50, 25, 0] },
  { name: "Branch coverage", key: "branches", unit: "%", edges: [100, 90, 75, 50, 25, 0] },
];

// In pixels: a tile that is labelled, the smallest that is drawn, the strip with a project's name, and a letter.
const labelledTile = { width: 48, height: 34 };
const minTileArea = 30;
const projectStrip = 18;
const letterWidth = 9;

// The places with their boxes, as [place, [x, y, width, height]].
function layOut(places, [left, top, width, height]) {
  const sized = places.filter(place => place.size > 0).sort((one, other) => other.size - one.size);
  return squarify(sized.map(place => place.size), width, height)
    .map(([x, y, across, down], i) => [sized[i], [left + x, top + y, across, down]])
    .filter(([, [, , across, down]]) => across * down >= minTileArea);
}

// A project's files are drawn inside it where there is room, so that one click reaches their source.
function layOutWithFiles(places, box) {
  return layOut(places, box).flatMap(([place, [x, y, width, height]]) => {
    const holdsFiles = place.depth === projectDepth && width >= labelledTile.width && height >= 2 * projectStrip;
    const inside = holdsFiles ? layOut(place.inside, [x + 1, y + projectStrip, width - 2, height - projectStrip - 1]) : [];
    return [[place, [x, y, width, height], holdsFiles], ...inside];
  });
}

// Projects and procedures differ in the ends of their names, so a long one loses its first parts.
function shortName(place, width) {
  if (place.depth === fileDepth) return place.name.split("/").pop();
  const parts = place.name.split(".");
  while (parts.length > 1 && parts.join(".").length * letterWidth > width) parts.shift();
  const name = parts.join(".");
  return name === place.name ? name : "…" + name;
}

function treemapLegend({ name, unit, edges }) {
  const bands = edges.slice(1).map((floor, i) => [bandColours[i], i < bandColours.length - 1 ? `${floor} to ${edges[i]}` : `under ${edges[i]}`]);
  if (unit) bands.push([unmeasuredColour, "not measured"]);
  const keys = bands.map(([colour, text]) => element("li", {}, element("i", { style: `border-top:10px solid ${colour}` }), text));
  return element("ul", { className: "legend" }, element("li", {}, `Area is statements. ${name}:`), ...keys);
}

// control(place, content) makes the link or the button of a tile.
function treemap(places, control, colouring, fullWidth) {
  const { name, key, unit, edges } = colouring;
  const fullHeight = Math.max(320, fullWidth * 0.4);
  const percent = (part, whole) => 100 * part / whole + "%";
  const tiles = layOutWithFiles(places, [0, 0, fullWidth, fullHeight]).map(([place, [x, y, width, height], holdsFiles]) => {
    const value = place[key], figure = value === null ? "not measured" : value.toFixed(1) + unit;
    const title = `${place.name}: ${place.size} statements, ${name.toLowerCase()} ${figure}`;
    const isLabelled = width >= labelledTile.width && height >= labelledTile.height;
    const tile = control(place, isLabelled ? element("span", {}, shortName(place, width) + (holdsFiles ? " " : "\n") + figure) : "");

    // The tables reach every place by keyboard, so small tiles need not be stepped through.
    Object.assign(tile, { title, ariaLabel: title, tabIndex: isLabelled ? 0 : -1, className: holdsFiles ? "project" : "" });
    Object.assign(tile.style, { left: percent(x, fullWidth), top: percent(y, fullHeight), width: percent(width, fullWidth), height: percent(height, fullHeight) });
    if (!holdsFiles) tile.style.background = value === null ? unmeasuredColour : bandColours[edges.slice(1).findIndex(floor => value >= floor)];
    return tile;
  });
  if (tiles.length === 0) return [];
  const map = element("div", { className: "treemap", style: `aspect-ratio:${fullWidth / fullHeight}` });
  for (const tile of tiles) map.append(tile);
  return [map, treemapLegend(colouring)];
}
