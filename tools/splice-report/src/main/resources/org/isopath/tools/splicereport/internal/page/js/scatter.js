// The volcano plot of a test, or the mean and spread of ψ for a table without one.
import { addMarks, addPlane, addTips, FAINT } from "./chart.js";
import { columnOf, numberIn } from "./data.js";
import { addFigure } from "./dom.js";
import { cellText } from "./format.js";

/** Of the points in a square of this many pixels only the best is drawn, to keep the page quick. */
const GRAIN = 2.5;

const LOGARITHMS = {
  p_value: { label: "−log₁₀ p", of: (p) => -Math.log10(Math.max(p, 1e-300)) },
  bayes_factor: { label: "log₁₀ Bayes factor", of: (factor) => Math.log10(Math.max(factor, 1e-9)) },
};

function thinned(points, x, y) {
  const taken = new Set();
  return points.filter((point) => {
    const square = Math.round(x(point.x) / GRAIN) * 1e4 + Math.round(y(point.y) / GRAIN);
    return !taken.has(square) && taken.add(square);
  });
}

export class Scatter {
  /** Its axes fit `allRows`, so that they stay as they are under a filter. */
  constructor(heading, allRows, colours, open) {
    const [xField, yField] = heading.axes;
    const scale = LOGARITHMS[yField.name] || { label: yField.label, of: (value) => value };
    const [xColumn, yColumn] = heading.axes.map((field) => columnOf(heading, field.name));
    this.heading = heading;
    this.colours = colours;
    this.open = open;
    this.pointsOf = (rows) =>
      rows
        .map((row) => ({ row, x: numberIn(row, xColumn), y: scale.of(numberIn(row, yColumn)) }))
        .filter((point) => Number.isFinite(point.x + point.y));
    const points = this.pointsOf(allRows);
    const reach = d3.max(points, (point) => Math.abs(point.x)) || 1;
    const [lowest = 0, highest = 1] = d3.extent(points, (point) => point.y);
    this.signed = xField.format === "CHANGE";
    this.x = { domain: [this.signed ? -reach : 0, reach], label: xField.label };
    this.y = { domain: [Math.min(0, lowest), Math.max(0.01, highest)], label: scale.label };
  }

  keys() {
    const changes = this.signed
      ? [
          { name: "ψ falls", colour: this.colours[0] },
          { name: "ψ rises", colour: this.colours[1] },
        ]
      : [{ name: "changed", colour: this.colours[1] }];
    const keys = this.heading.rule ? [...changes, { name: "not significant", colour: FAINT }] : [];
    return keys.map((key) => ({ ...key, symbol: d3.symbolCircle }));
  }

  /** Shows `rows`, which are best first. */
  show(rows) {
    const { fields, rule, title: name } = this.heading;
    const title = rule ? "Volcano plot" : "Mean and spread";
    const note = `${rule && `Coloured: ${rule}. `}Click a point or a row for its plots.`;
    const parent = d3.select("#scatter");
    parent.selectChildren().remove();
    const frame = addFigure(parent, { title, note, file: `${title} ${name}` });
    const plane = {
      width: 500,
      height: 380,
      label: title,
      keys: this.keys(),
      x: this.x,
      y: this.y,
    };
    const { svg, x, y } = addPlane(frame, plane);
    const points = thinned(this.pointsOf(rows), x, y).reverse();
    const marks = addMarks(svg, "circle", points, {
      cx: (point) => x(point.x).toFixed(1),
      cy: (point) => y(point.y).toFixed(1),
      r: points.length > 500 ? 2.2 : 4,
      fill: (point) => (point.row.changed ? this.colours[point.x < 0 ? 0 : 1] : FAINT),
      "fill-opacity": 0.8,
    });
    const nameOf = ({ row }) => [0, 1, 2].map((i) => cellText(fields[i], row.cells[i])).join(" ");
    addTips(marks, nameOf)
      .filter((point) => point.row.view >= 0)
      .classed("opens", true)
      .on("click", (_, point) => this.open(point.row));
  }
}
