// The plots of ψ over time.
import { addMarks, addPlane, addTips } from "./chart.js";
import { addFigure } from "./dom.js";
import { estimateText } from "./format.js";

function addCourse(parent, { title, file, yLabel, curves }) {
  const marked = curves.some((curve) => curve.points.some((point) => point.observed));
  const note = `Bands are 95% intervals.${marked ? " Points mark the times that have samples." : ""}`;
  const times = curves.flatMap((curve) => curve.points.map((point) => point.time));
  const { svg, x, y } = addPlane(addFigure(parent, { title, note, file }), {
    width: 478,
    height: 290,
    label: title,
    keys: curves,
    x: { domain: d3.extent(times), label: "Time" },
    y: { domain: [0, 1], label: yLabel },
  });
  const time = (point) => x(point.time);
  const level = (part) => (point) => y(point.psi[part]);
  addMarks(svg, "path", curves, {
    class: "band",
    d: (curve) => d3.area(time, level(1), level(2))(curve.points),
    fill: (curve) => curve.colour,
    "fill-opacity": 0.18,
  });
  addMarks(svg, "path", curves, {
    d: (curve) => d3.line(time, level(0))(curve.points),
    fill: "none",
    stroke: (curve) => curve.colour,
    "stroke-width": 2,
  });
  for (const curve of curves) {
    const points = addMarks(
      svg,
      "path",
      curve.points.filter((point) => point.observed),
      {
        d: d3.symbol(curve.symbol, 55)(),
        transform: (point) => `translate(${time(point)},${level(0)(point)})`,
        fill: curve.colour,
      },
    );
    addTips(points, (point) => `${curve.name} at ${point.time}: ${estimateText(point.psi)}`);
  }
}

export function addCurves(parent, view, colours) {
  const styled = (curve, i) => ({
    ...curve,
    colour: colours[i],
    symbol: d3.symbolsFill[i % d3.symbolsFill.length],
  });
  if (view.curves.length) {
    const curves = view.curves.map(styled);
    addCourse(parent, {
      title: "ψ over time",
      file: `time ${view.id}`,
      yLabel: "Share of molecules (ψ)",
      curves,
    });
  }
  if (view.spliced.length) {
    addCourse(parent, {
      title: "Splicing over time",
      file: `spliced ${view.id}`,
      yLabel: "Share of molecules",
      curves: [styled({ name: "spliced", points: view.spliced }, 0)],
    });
  }
}
