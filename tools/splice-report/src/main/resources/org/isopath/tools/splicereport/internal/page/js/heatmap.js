// The heat map of the top changes: ψ in each sample, relative to the row's mean.
import { addCanvas, addLabel, addMarks, addTips, LETTER } from "./chart.js";
import { columnOf, readView } from "./data.js";
import { addFigure } from "./dom.js";
import { estimateText, shortened, twoDecimals } from "./format.js";

const MAX_CHANGES = 30;
const CELL_HEIGHT = 14;
const MAX_CELL_WIDTH = 30;
const MAP_WIDTH = 480;
const ROW_NAMES = 280;

/** From low to high, in colours that no group has. */
const SCALE = ["#1b7837", "#f7f7f7", "#762a83"];
const MISSING = "#cbd2d9";

/** A row's estimates by sample, of the form that its Δψ is about. */
function lineOf(heading, row, view) {
  const isoform = row.cells[columnOf(heading, "isoform_id")];
  const named = view.plotted.indexOf(isoform);
  // Of two forms only the first is stored, and the other has the rest.
  const rest = named < 0 && view.forms.length === 2 && view.forms.includes(isoform);
  const form = isoform && !rest ? named : 0;
  const estimates = new Map(
    view.samples
      .filter((sample) => sample.psi[form] && sample.psi[form].length)
      .map(({ name, psi }) => {
        const [value, low, high] = psi[form];
        return [name, rest ? [1 - value, 1 - high, 1 - low] : psi[form]];
      }),
  );
  const mean = d3.mean(estimates.values(), ([psi]) => psi);
  const name = [shortened(view.gene || view.id, 16), view.type].filter(Boolean).join(", ");
  const delta = parseFloat(row.cells[columnOf(heading, "delta_psi")]);
  return { row, name, estimates, mean, falls: delta < 0 };
}

function addColourKey(svg, colour, reach, left, top) {
  const steps = d3.range(-10, 11).map((step) => (step * reach) / 10);
  addMarks(svg, "rect", steps, {
    x: (_, i) => left + 6 * i,
    y: top,
    width: 6,
    height: 10,
    fill: colour,
  });
  addLabel(svg, `−${twoDecimals(reach)}`, left - 24, top + 9);
  addLabel(svg, `+${twoDecimals(reach)}`, left + 6 * steps.length + 24, top + 9);
  addLabel(svg, "ψ minus the row's mean", left + 3 * steps.length, top + 25);
}

function addMap(frame, lines, samples, groups, open) {
  const cell = Math.min(MAX_CELL_WIDTH, MAP_WIDTH / samples.length);
  const named = cell >= 11;
  const longest = d3.max(samples, (sample) => shortened(sample.name, 18).length);
  const bottom = 16 + CELL_HEIGHT * lines.length;
  const svg = addCanvas(frame, {
    width: ROW_NAMES + Math.max(120, cell * samples.length) + 8,
    height: bottom + Math.max(48, named ? 12 + LETTER * longest : 0),
    label: "Heat map of the top changes",
    keys: groups,
  });
  const x = (column) => ROW_NAMES + cell * column;
  const offset = (line, name) => (line.estimates.get(name) || [NaN])[0] - line.mean;
  const offsets = lines.flatMap((line) => samples.map(({ name }) => Math.abs(offset(line, name))));
  const reach = Math.max(0.05, Math.ceil(20 * d3.quantile(offsets, 0.95)) / 20);
  const colour = d3.scaleLinear([-reach, 0, reach], SCALE).clamp(true);
  addMarks(svg, "rect", samples, {
    x: (_, column) => x(column),
    y: 4,
    width: cell,
    height: 8,
    fill: (sample) => groups.find((group) => group.name === sample.group).colour,
  });
  lines.forEach((line, i) => {
    const top = 16 + CELL_HEIGHT * i;
    const part = svg.append("g").attr("class", "opens");
    const cells = addMarks(part, "rect", samples, {
      x: (_, column) => x(column),
      y: top,
      width: cell,
      height: CELL_HEIGHT - 1,
      fill: ({ name }) => (line.estimates.has(name) ? colour(offset(line, name)) : MISSING),
    });
    addTips(cells, ({ name }) => `${name}: ${estimateText(line.estimates.get(name) || [])}`);
    addLabel(part, line.name, ROW_NAMES - 6, top + 11).attr("text-anchor", "end");
    part.attr("font-size", 11).on("click", () => open(line.row));
  });
  addMarks(svg, "text", named ? samples : [], {
    transform: (_, column) => `translate(${x(column + 0.5) + 4},${bottom + 4}) rotate(-90)`,
    "text-anchor": "end",
    "font-size": 11,
  }).text((sample) => shortened(sample.name, 18));
  addColourKey(svg, colour, reach, 80, bottom + 12);
}

/** The rows of a heat map: the first changes among `rows` that have ψ in several samples. */
export async function readHeatMap(index, heading, rows) {
  const top = rows.filter((row) => row.changed && row.view >= 0).slice(0, MAX_CHANGES);
  const views = await Promise.all(top.map((row) => readView(row.view, index.viewsPerBlock)));
  return top
    .map((row, i) => ({ ...lineOf(heading, row, views[i]), view: views[i] }))
    .filter(({ view, estimates }) => estimates.size > 1 && !view.snp && !view.outlier);
}

export function addHeatMap(parent, index, heading, lines, open) {
  if (lines.length < 2 || !heading.fields.some((field) => field.name === "delta_psi")) {
    return;
  }
  const all = lines.flatMap((line) => line.view.samples);
  const samples = d3.sort(
    new Map(all.map((sample) => [sample.name, sample])).values(),
    (sample) => index.groups.indexOf(sample.group),
    (sample) => sample.name,
  );
  const groups = lines.flatMap((line) => line.view.groups);
  const title = "Top changes in each sample";
  const note =
    "The most significant changes that pass the filters; those with a positive Δψ come first. " +
    "Grey cells have no estimate. Click a row for its plots.";
  addMap(
    addFigure(parent, { title, note, file: `${title} ${heading.title}` }).attr("id", "heat-map"),
    d3.sort(lines, (line) => line.falls),
    samples,
    [...new Map(groups.map((group) => [group.name, group])).values()],
    open,
  );
}
