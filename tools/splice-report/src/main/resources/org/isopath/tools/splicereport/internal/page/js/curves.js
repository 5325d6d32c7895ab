// The plots of ψ over time.
import { addMarks, addPlane, addTips } from "./chart.js";
import { addFigure } from "./dom.js";
import { estimateText } from "./format.js";

function addCourse(parent, { title, file, yLabel, curves }) {
  const marked = curves.some((curve) => curve.moments.some((moment) => moment.observed));
  const note = `Bands are 95% intervals.${marked ? " Points mark the times that have samples." : ""}`;
  const times = curves.flatMap((curve) => curve.moments.map((moment) => moment.time));
  const { svg, x, y } = addPlane(addFigure(parent, { title, note, file }), {
    width: 478,
    height: 290,
    label: title,
    keys: curves,
    x: { domain: d3.extent(times), label: "Time" },
    y: { domain: [0, 1], label: yLabel },
  });
  const time = (moment) => x(moment.time);
  const level = (part) => (moment) => y(moment.psi[part]);
  addMarks(svg, "path", curves, {
    class: "band",
    d: (curve) => d3.area(time, level(1), level(2))(curve.moments),
    fill: (curve) => curve.colour,
    "fill-opacity": 0.18,
  });
  addMarks(svg, "path", curves, {
    d: (curve) => d3.line(time, level(0))(curve.moments),
    fill: "none",
    stroke: (curve) => curve.colour,
    "stroke-width": 2,
  });
  for (const curve of curves) {
    const points = addMarks(
      svg,
      "path",
      curve.moments.filter((moment) => moment.observed),
      {
        d: d3.symbol(curve.symbol, 55)(),
        transform: (moment) => `translate(${time(moment)},${level(0)(moment)})`,
        fill: curve.colour,
      },
    );
    addTips(points, (moment) => `${curve.name} at ${moment.time}: ${estimateText(moment.psi)}`);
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
      curves: [styled({ name: "spliced", moments: view.spliced }, 0)],
    });
  }
}
