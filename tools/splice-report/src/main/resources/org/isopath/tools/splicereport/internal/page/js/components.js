// The plot of the principal components.
import { addMarks, addPlane, addTips, groupKeys } from "./chart.js";
import { addFigure } from "./dom.js";
import { shortened } from "./format.js";

const MAX_NAMED_POINTS = 16;

function overlap(a, b) {
  return Math.abs(a.y - b.y) < 10 && Math.abs(a.x - b.x) < (a.width + b.width) / 2;
}

/** Writes each name on the first side of its point where there is room, if there is any. */
function addPointNames(svg, points, x, y) {
  const spots = points.map((point) => ({ x: x(point.x), y: y(point.y), width: 10 }));
  const [left, right] = x.range();
  const labels = [];
  spots.forEach((spot, i) => {
    const name = shortened(points[i].name, 16);
    const width = 6.2 * name.length;
    const label = [
      [0, -11],
      [0, 12],
      [width / 2 + 7, 0],
      [-width / 2 - 7, 0],
    ]
      .map(([dx, dy]) => ({ name, width, x: spot.x + dx, y: spot.y + dy }))
      .filter((place) => place.x - width / 2 > left && place.x + width / 2 < right + 12)
      .find((place) => ![...spots, ...labels].some((other) => overlap(place, other)));
    if (label) {
      labels.push(label);
    }
  });
  addMarks(svg, "text", labels, {
    x: (label) => label.x,
    y: (label) => label.y + 3.5,
    "text-anchor": "middle",
    "font-size": 10,
  }).text((label) => label.name);
}

export function addComponents(parent, index, { caption, explained, points }) {
  const title = "Principal components of ψ";
  const keys = groupKeys(index, points);
  const axis = (name, i) => {
    const [low, high] = d3.extent(points, (point) => point[name]);
    const margin = 0.1 * (high - low) || 0.1;
    const label = `PC${i + 1} (${d3.format(".1%")(explained[i])} of the variance)`;
    return { domain: [low - margin, high + margin], label };
  };
  const note = `${caption} Those of one group should lie together.`;
  const { svg, x, y } = addPlane(addFigure(parent, { title, note }), {
    label: title,
    keys: [...keys.values()],
    x: axis("x", 0),
    y: axis("y", 1),
  });
  const few = points.length <= MAX_NAMED_POINTS;
  const marks = addMarks(svg, "path", points, {
    d: (point) => d3.symbol(keys.get(point.group).symbol, few ? 70 : 28)(),
    transform: (point) => `translate(${x(point.x)},${y(point.y)})`,
    fill: (point) => keys.get(point.group).colour,
    "fill-opacity": 0.85,
  });
  addTips(marks, (point) => point.name);
  addPointNames(svg, few ? points : [], x, y);
}
