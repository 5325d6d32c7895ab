// What the view of a whole gene has besides its sashimi plot: its isoforms by group, and its tests.
import { addCanvas, addMarks, addTips, addXAxis, FAINT } from "./chart.js";
import { columnOf, readRows } from "./data.js";
import { addButton, addFigure, addTable } from "./dom.js";
import { cellText, shortened, twoDecimals } from "./format.js";

/** Paul Tol's muted colours, which suit colour-blind readers and differ from the groups'. */
const ISOFORM_COLOURS = [
  "#332288",
  "#88ccee",
  "#117733",
  "#ddcc77",
  "#882255",
  "#44aa99",
  "#cc6677",
  "#999933",
];
const LISTED = ["type", "delta_psi", "fdr", "status"];

/** Adds a bar for each group, cut into the mean shares of the isoforms. */
export function addIsoformShares(parent, view) {
  const measured = view.samples.filter((sample) => sample.psi.some((psi) => psi.length));
  if (!measured.length || view.plotted.length < 2) {
    return;
  }
  const groups = d3.groups(measured, (sample) => sample.group);
  const share = ([, samples], form) => d3.mean(samples, (sample) => sample.psi[form][0] || 0);
  const keys = view.plotted.map((name, form) => ({
    name,
    colour: ISOFORM_COLOURS[form],
    of: (group) => share(group, form),
  }));
  const rest = (group) => Math.max(0, 1 - d3.sum(view.plotted, (_, form) => share(group, form)));
  if (d3.max(groups, rest) > 0.005) {
    keys.push({ name: "other isoforms", colour: FAINT, of: rest });
  }
  const title = "Isoform shares by group";
  const bottom = 10 + 32 * groups.length;
  const frame = addFigure(parent, { title, file: `isoforms ${view.id}` }).attr("id", "shares");
  const svg = addCanvas(frame, { width: 1000, height: bottom + 44, label: title, keys });
  const x = d3.scaleLinear([0, 1], [170, 984]);
  const y = d3.scaleBand(d3.range(groups.length), [10, bottom]).padding(0.2);
  addXAxis(svg, x, y, "Mean share of the gene's molecules (ψ)");
  const stack = d3
    .stack()
    .keys(keys)
    .value((group, key) => key.of(group));
  for (const series of stack(groups)) {
    const bars = addMarks(svg, "rect", series, {
      x: ([from]) => x(from),
      width: ([from, to]) => x(to) - x(from),
      y: (_, i) => y(i),
      height: y.bandwidth(),
      fill: series.key.colour,
    });
    addTips(bars, (bar) => `${series.key.name} in ${bar.data[0]}: ${twoDecimals(bar[1] - bar[0])}`);
  }
  addMarks(svg, "text", groups, {
    x: 162,
    y: (_, i) => y(i) + y.bandwidth() / 2 + 4,
    "text-anchor": "end",
  }).text(([name]) => shortened(name, 24));
}

/** The gene's rows in every table of tests, each with its heading. */
export async function readGeneRows(index, view) {
  const tables = await Promise.all(
    index.tables.map(async ({ heading }, table) => {
      const id = heading.fields.findIndex((field) => field.format === "ID");
      const rows = heading.rule && id >= 0 ? await readRows(table) : [];
      return rows
        .filter(({ cells }) => cells[id].startsWith(`${view.geneId};`))
        .map((row) => ({ heading, row, id }));
    }),
  );
  return tables.flat();
}

/** `open` is called with the heading and the row that is clicked. */
export function addGeneRows(parent, found, open) {
  if (!found.length) {
    return;
  }
  const text = ({ heading, row }, column) =>
    column < 0 ? "" : cellText(heading.fields[column], row.cells[column]);
  const rows = found.map((one) => {
    const [type, delta, fdr, status] = LISTED.map((name) => text(one, columnOf(one.heading, name)));
    const test = `${one.heading.title}: ${one.heading.noun}s`;
    return [text(one, one.id), type, test, status === "ok" ? "" : status, delta, fdr];
  });
  addTable(parent, {
    id: "gene-rows",
    title: "The gene's modules and events",
    header: ["Id", "Type", "Comparison", "Not tested", "Δψ", "FDR"],
    rows,
    words: 4,
  });
  parent.selectAll("#gene-rows tbody tr").each((cells, i, lines) => {
    const line = d3.select(lines[i]).classed("changed", found[i].row.changed);
    if (found[i].row.view >= 0) {
      const action = () => open(found[i].heading, found[i].row);
      addButton(line.select("td").text(""), cells[0], action).attr("class", "link");
    }
  });
}
