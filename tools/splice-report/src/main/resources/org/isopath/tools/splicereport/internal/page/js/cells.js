// The plot of prior and posterior in each cell.
import { addCanvas, addLabel, addMarks, addTips, addYAxis, LETTER } from "./chart.js";
import { addFigure } from "./dom.js";
import { counted, estimateText, grouped, shortened } from "./format.js";

const PRIOR_BAND = "#e9edf1";
const PRIOR_MEAN = "#616e7c";

function addCellGroup(svg, group, cells, x, y) {
  const middle = (cell) => x(cell) + x.bandwidth() / 2;
  const withPrior = cells.filter((cell) => cell.prior.length);
  addMarks(svg, "rect", withPrior, {
    class: "prior",
    x,
    width: x.bandwidth(),
    y: (cell) => y(cell.prior[2]),
    height: (cell) => y(cell.prior[1]) - y(cell.prior[2]),
    fill: PRIOR_BAND,
    "shape-rendering": "crispEdges",
  });
  addMarks(svg, "path", withPrior, {
    d: (cell) => `M${x(cell)},${y(cell.prior[0])}h${x.bandwidth()}`,
    stroke: PRIOR_MEAN,
    "stroke-width": 1.5,
  });
  addMarks(svg, "path", cells, {
    d: (cell) => `M${middle(cell)},${y(cell.posterior[1])}V${y(cell.posterior[2])}`,
    stroke: group.colour,
    "stroke-opacity": (cell) => (cell.fragments > 0 ? 0.7 : 0.2),
  });
  const dots = addMarks(svg, "circle", cells, {
    cx: middle,
    cy: (cell) => y(cell.posterior[0]),
    r: Math.max(2, Math.min(4, x.bandwidth() / 2.5)),
    fill: (cell) => (cell.fragments > 0 ? group.colour : "#fff"),
    stroke: group.colour,
  });
  addTips(
    dots,
    (cell) =>
      `${cell.name}: ${estimateText(cell.posterior)}, ${counted(cell.fragments, "fragment")}`,
  );
}

export function addCells(parent, view) {
  if (!view.cells.length) {
    return;
  }
  const title = "Prior and posterior ψ in each cell";
  const part =
    view.cells.length < view.allCells
      ? ` These are the ${view.cells.length} of ${grouped(view.allCells)} cells with most fragments.`
      : "";
  const note =
    "Points are posterior means with 95% intervals. " +
    `A hollow point is a cell without fragments, which has only the prior.${part}`;
  const byGroup = d3.group(view.cells, (cell) => cell.group);
  const groups = view.groups.filter((group) => byGroup.has(group.name));
  const keys = [
    ...groups,
    { name: "prior median", colour: PRIOR_MEAN },
    { name: "95% of the prior", colour: PRIOR_BAND },
  ];
  const frame = addFigure(parent, { title, note, file: `cells ${view.id}` });
  const svg = addCanvas(frame, { width: 1000, height: 260, label: title, keys });
  // Each group is followed by a gap, in the width of a few cells.
  const slots = groups.flatMap((group) => [...byGroup.get(group.name), {}, {}, {}]).slice(0, -3);
  const places = new Map(slots.map((slot, i) => [slot, i]));
  const band = d3.scaleBand(places.values(), [52, 984]);
  const x = Object.assign((cell) => band(places.get(cell)), { bandwidth: band.bandwidth });
  const y = d3.scaleLinear([0, 1], [232, 10]);
  addYAxis(svg, band, y, "ψ of inclusion");
  for (const group of groups) {
    const cells = byGroup.get(group.name);
    const width = cells.length * band.bandwidth();
    const name = shortened(group.name, Math.max(2, Math.floor(width / LETTER)));
    addCellGroup(svg, group, cells, x, y);
    addLabel(svg, name, x(cells[0]) + width / 2, 249);
  }
}
