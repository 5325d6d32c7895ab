// The plot of what the prior of the cells has learned.
import { addCanvas, addMarks, addTips, addXAxis } from "./chart.js";
import { addFigure } from "./dom.js";
import { shortened } from "./format.js";

export function addWeights(parent, { weights, colours }) {
  if (!weights.length) {
    return;
  }
  const title = "Learned weights";
  const note =
    "The features that move the cells' prior most. One with a positive weight goes with inclusion.";
  const bottom = 10 + 20 * weights.length;
  const frame = addFigure(parent, { title, note });
  const svg = addCanvas(frame, { width: 400, height: bottom + 44, label: title });
  const reach = d3.max(weights, ({ weight }) => Math.abs(weight)) || 1;
  const x = d3.scaleLinear([-reach, reach], [170, 384]).nice();
  const y = d3.scaleBand(d3.range(weights.length), [10, bottom]).padding(0.25);
  addXAxis(svg, x, y, "Change of logit ψ for one SD");
  const bars = addMarks(svg, "rect", weights, {
    x: ({ weight }) => x(Math.min(0, weight)),
    width: ({ weight }) => Math.abs(x(weight) - x(0)),
    y: (_, i) => y(i),
    height: y.bandwidth(),
    fill: ({ weight }) => colours[weight > 0 ? 1 : 0],
  });
  addTips(bars, ({ feature, weight }) => `${feature}: ${weight}`);
  addMarks(svg, "text", weights, {
    x: 162,
    y: (_, i) => y(i) + y.bandwidth() / 2 + 4,
    "text-anchor": "end",
  }).text(({ feature }) => shortened(feature, 26));
}
