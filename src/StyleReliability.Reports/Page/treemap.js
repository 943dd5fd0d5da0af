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
const bands = [[97, "#a9cdf0", "97 to 100"], [92, "#d5e5f2", "92 to 97"], [85, "#fbe7b8", "85 to 92"], [70, "#f8bd7c", "70 to 85"], [0, "#ee8a5e", "under 70"]];

function treemap(items, open) {
  const shown = items.filter(item => item.size > 0).sort((one, other) => other.size - one.size).slice(0, 300);
  if (shown.length === 0) return [];
  const tiles = squarify(shown.map(item => item.size), 300, 100).map(([x, y, width, height], i) => {
    const item = shown[i], title = `${item.name}: ${item.size} statements, score ${item.score.toFixed(1)}`;
    const label = width > 16 && height > 10 ? [element("span", {}, `${item.name.split("/").pop()}\n${item.score.toFixed(1)}`)] : [];
    const tile = element("button", { title, ariaLabel: title, tabIndex: label.length ? 0 : -1, onclick: () => open(item) }, ...label);
    const background = bands.find(band => item.score >= band[0])[1];
    Object.assign(tile.style, { left: x / 3 + "%", top: y + "%", width: width / 3 + "%", height: height + "%", background });
    return tile;
  });
  const keys = bands.map(([, colour, text]) => element("li", {}, element("i", { style: `border-top:10px solid ${colour}` }), text));
  return [element("div", { className: "treemap" }, ...tiles), element("ul", { className: "legend" }, element("li", {}, "Area is statements. Overall score:"), ...keys)];
}
