// The summary of a test by type of event and direction of change.
import { addCanvas, addMarks, addTips, addXAxis, FAINT } from "./chart.js";
import { addFigure } from "./dom.js";
import { grouped } from "./format.js";

const WIDTH = 500;
const NAMES = 170;
const TOTALS = 110;

export function addTypes(parent, { heading, types }, colours) {
  const changes = (type) => type.longer + type.shorter + type.other;
  const listed = d3.sort(
    types.filter((type) => type.type),
    (type) => -changes(type),
  );
  if (!d3.sum(listed, changes)) {
    return;
  }
  const keys = [
    { part: "longer", name: "more inclusion or retention", colour: colours[1] },
    { part: "shorter", name: "less", colour: colours[0] },
    { part: "other", name: "no such direction", colour: FAINT },
  ].filter((key) => d3.sum(listed, (type) => type[key.part]));
  const title = "Changes by type";
  const directed = keys.some((key) => key.part !== "other");
  const longer = directed ? " A longer exon counts as more inclusion." : "";
  const note = `Of the whole table, whatever the filters.${longer}`;
  const frame = addFigure(parent, { title, note, file: `${title} ${heading.title}` });
  const bottom = 10 + 24 * listed.length;
  const svg = addCanvas(frame.attr("id", "types"), {
    width: WIDTH,
    height: bottom + 44,
    label: title,
    keys: directed ? keys : [],
  });
  const x = d3.scaleLinear([0, Math.max(4, d3.max(listed, changes))], [NAMES, WIDTH - TOTALS]);
  const y = d3.scaleBand(d3.range(listed.length), [10, bottom]).padding(0.25);
  const middle = (_, i) => y(i) + y.bandwidth() / 2 + 4;
  addXAxis(svg, x.nice(), y, `Changed ${heading.noun}s`, d3.format("~s"));
  const stack = d3
    .stack()
    .keys(keys)
    .value((type, key) => type[key.part]);
  for (const series of stack(listed)) {
    const bars = addMarks(svg, "rect", series, {
      x: ([from]) => x(from),
      width: ([from, to]) => x(to) - x(from),
      y: (_, i) => y(i),
      height: y.bandwidth(),
      fill: series.key.colour,
    });
    addTips(bars, (bar) => `${bar.data.type}, ${series.key.name}: ${bar[1] - bar[0]}`);
  }
  addMarks(svg, "text", listed, { x: NAMES - 8, y: middle, "text-anchor": "end" }).text(
    (type) => type.type,
  );
  // A table without a status has only the notable rows, and so no number of tested ones.
  const complete = heading.fields.some((field) => field.name === "status");
  addMarks(svg, "text", listed, { x: WIDTH - TOTALS + 8, y: middle }).text(
    (type) => grouped(changes(type)) + (complete ? ` of ${grouped(type.tested)}` : ""),
  );
}
