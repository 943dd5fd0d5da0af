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

function treemap(items, open, { name, key, unit, edges }) {
  const floors = edges.slice(1);
  const shown = items.filter(item => item.size > 0).sort((one, other) => other.size - one.size).slice(0, 300);
  if (shown.length === 0) return [];
  const tiles = squarify(shown.map(item => item.size), 300, 100).map(([x, y, width, height], i) => {
    const item = shown[i], value = item[key], figure = value === null ? "not measured" : value.toFixed(1) + unit;
    const title = `${item.name}: ${item.size} statements, ${name.toLowerCase()} ${figure}`;
    const label = width > 16 && height > 10 ? [element("span", {}, `${item.name.split("/").pop()}\n${figure}`)] : [];
    const tile = element("button", { title, ariaLabel: title, tabIndex: label.length ? 0 : -1, onclick: () => open(item) }, ...label);
    const background = value === null ? unmeasuredColour : bandColours[floors.findIndex(floor => value >= floor)];
    Object.assign(tile.style, { left: x / 3 + "%", top: y + "%", width: width / 3 + "%", height: height + "%", background });
    return tile;
  });
  const bands = floors.map((floor, i) => [bandColours[i], i < floors.length - 1 ? `${floor} to ${edges[i]}` : `under ${edges[i]}`]);
  if (unit) bands.push([unmeasuredColour, "not measured"]);
  const keys = bands.map(([colour, text]) => element("li", {}, element("i", { style: `border-top:10px solid ${colour}` }), text));
  return [element("div", { className: "treemap" }, ...tiles), element("ul", { className: "legend" }, element("li", {}, `Area is statements. ${name}:`), ...keys)];
}
