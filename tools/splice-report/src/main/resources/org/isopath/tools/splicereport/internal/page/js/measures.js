// The technical measures of the libraries, as a point for each sample, by group.
import { addCanvas, addLabel, addMarks, addTips, addYAxis, groupKeys, LETTER } from "./chart.js";
import { addFigure } from "./dom.js";
import { shortened } from "./format.js";

export function addMeasure(parent, index, { label, definition, points }) {
  const keys = groupKeys(index, points);
  const frame = addFigure(parent, { title: label, note: `${definition}.` });
  const svg = addCanvas(frame, { width: 400, height: 190, label });
  const x = d3.scaleBand(keys.keys(), [60, 392]).padding(0.4);
  const [low, high] = d3.extent([0, ...points.map((point) => point.value)]);
  const y = d3.scaleLinear([low, high > low ? high : 1], [164, 10]).nice(5);
  const percent = points[0].text.endsWith("%");
  addYAxis(svg, x, y, "", percent ? d3.format("~%") : undefined);
  for (const [group, members] of d3.group(points, (point) => point.group)) {
    const name = shortened(group, Math.max(2, Math.floor(x.step() / LETTER)));
    addLabel(svg, name, x(group) + x.bandwidth() / 2, 183);
    const dots = addMarks(svg, "circle", members, {
      cx: (_, i) => x(group) + ((i + 0.5) / members.length) * x.bandwidth(),
      cy: (point) => y(point.value),
      r: points.length > 40 ? 2 : 4,
      fill: keys.get(group).colour,
    });
    addTips(dots, (point) => `${point.name}: ${point.text}`);
  }
}
