// The plots of quality.
import {
  addCanvas,
  addMarks,
  addPlane,
  addTips,
  addXAxis,
  FAINT,
  groupKeys,
  LETTER,
} from "./chart.js";
import { addComponents } from "./components.js";
import { addFigure, addNote } from "./dom.js";
import { grouped, shortened } from "./format.js";
import { addMeasure } from "./measures.js";
import { addWeights } from "./weights.js";

const MAX_LOSSES = 5;

/** The fates to show: counted, the commonest losses, and all others as one. */
function fateKeys(libraries, colours) {
  const losses = d3
    .rollups(
      libraries.flatMap((library) => Object.entries(library.fates)),
      (entries) => d3.sum(entries, (entry) => entry[1]),
      (entry) => entry[0],
    )
    .sort((a, b) => b[1] - a[1])
    .map((entry) => entry[0]);
  const sumOf = (fates) => (library) => d3.sum(fates, (fate) => library.fates[fate]);
  const keys = [
    { name: "counted", colour: "#52606d", of: (library) => library.counted },
    ...losses
      .slice(0, MAX_LOSSES)
      .map((name, i) => ({ name, colour: colours[[4, 5, 2, 3, 1][i]], of: sumOf([name]) })),
  ];
  const others = { name: "other losses", colour: FAINT, of: sumOf(losses.slice(MAX_LOSSES)) };
  return losses.length > MAX_LOSSES ? [...keys, others] : keys;
}

function addFates(parent, libraries, colours) {
  const title = "Fragment fates";
  const frame = addFigure(parent, { title, note: "The results rest on the counted fragments." });
  const keys = fateKeys(libraries, colours);
  const names = libraries.map((library) => shortened(library.name, 18));
  const bottom = 10 + libraries.length * Math.max(13, Math.min(30, 170 / libraries.length));
  const svg = addCanvas(frame, { width: 400, height: bottom + 44, label: title, keys });
  const left = 16 + 1.1 * LETTER * d3.max(names, (name) => name.length);
  const x = d3.scaleLinear([0, d3.max(libraries, (library) => library.fragments)], [left, 384]);
  const y = d3.scaleBand(d3.range(libraries.length), [10, bottom]).padding(0.2);
  addXAxis(svg, x.nice(), y, "Fragments", d3.format("~s"));
  const stack = d3
    .stack()
    .keys(keys)
    .value((library, key) => key.of(library));
  for (const series of stack(libraries)) {
    const bars = addMarks(svg, "rect", series, {
      x: ([from]) => x(from),
      width: ([from, to]) => x(to) - x(from),
      y: (_, i) => y(i),
      height: y.bandwidth(),
      fill: series.key.colour,
    });
    addTips(bars, (bar) => `${bar.data.name}: ${grouped(bar[1] - bar[0])} ${series.key.name}`);
  }
  addMarks(svg, "text", names, {
    x: left - 6,
    y: (_, i) => y(i) + y.bandwidth() / 2 + 4,
    "text-anchor": "end",
    "font-size": 11,
  }).text((name) => name);
}

/** Adds a line for each sample, up to the last point at which any is well above 0. */
function addSampleCurves(parent, index, { title, note, kind, xLabel, yLabel, least }) {
  const samples = index.quality.curves.filter((sample) => !sample.longReads);
  const keys = groupKeys(index, samples);
  const highest = d3.max(samples, (sample) => d3.max(sample[kind].y));
  const pointsOf = (sample) => d3.zip(sample[kind].x, sample[kind].y);
  const last = d3.max(samples.flatMap(pointsOf), ([at, value]) => (value > highest / 200 ? at : 0));
  const { svg, x, y } = addPlane(addFigure(parent, { title, note }), {
    label: title,
    keys: keys.size > 1 ? Array.from(keys.values(), ({ name, colour }) => ({ name, colour })) : [],
    x: { domain: [0, last], label: xLabel },
    y: { domain: [0, Math.max(least, highest)], label: yLabel },
  });
  const line = d3.line(
    ([at]) => x(at),
    ([, value]) => y(value),
  );
  const lines = addMarks(svg, "path", samples, {
    d: (sample) => line(pointsOf(sample).filter(([at]) => at <= x.domain()[1])),
    fill: "none",
    stroke: (sample) => keys.get(sample.group).colour,
    "stroke-width": 1.5,
    "stroke-opacity": 0.8,
    "stroke-dasharray": (sample) => (sample.assumed && kind === "lengths" ? "4 3" : null),
  });
  addTips(lines, (sample) => sample.name);
}

function addFragmentCurves(parent, index) {
  const assumed = index.quality.curves.some((sample) => sample.assumed);
  addSampleCurves(parent, index, {
    title: "Fragment lengths",
    note: `One line for each sample.${assumed ? " A dashed one is assumed, not measured." : ""}`,
    kind: "lengths",
    xLabel: "Length (bases)",
    yLabel: "% of fragments",
    least: 0,
  });
  addSampleCurves(parent, index, {
    title: "Fragment starts",
    note:
      "A rise to the right is a 3′ bias, as in degraded RNA. " +
      "A flat line at 1 is assumed where too few genes tell.",
    kind: "starts",
    xLabel: "Position in the transcript (%, 5′ to 3′)",
    yLabel: "Relative rate",
    least: 2,
  });
}

function addPValues(parent, { heading, pValues }, colour) {
  const title = `p-values of ${heading.noun}s`;
  const note = `${heading.title}. Expect a flat floor, with a peak at 0 if there are changes.`;
  const file = `${title} ${heading.title}`;
  const { svg, x, y } = addPlane(addFigure(parent, { title, note, file }), {
    label: title,
    x: { domain: [0, 1], label: "p-value" },
    y: {
      domain: [0, Math.max(5, d3.max(pValues))],
      label: `Tested ${heading.noun}s`,
      format: d3.format("~s"),
    },
  });
  const bars = addMarks(svg, "rect", pValues, {
    x: (_, bin) => x(bin / pValues.length) + 0.5,
    width: x(1 / pValues.length) - x(0) - 1,
    y,
    height: (count) => y(0) - y(count),
    fill: colour,
  });
  addTips(bars, grouped);
}

export function showQuality(index) {
  const parent = d3.select("#quality-plots");
  if (index.quality.libraries.length) {
    addFates(parent, index.quality.libraries, index.colours);
  }
  if (index.quality.curves.some((sample) => !sample.longReads)) {
    addFragmentCurves(parent, index);
  }
  index.components.forEach((plot) => addComponents(parent, index, plot));
  index.measures.forEach((measure) => addMeasure(parent, index, measure));
  index.tables
    .filter((table) => d3.sum(table.pValues) > 0)
    .forEach((table) => addPValues(parent, table, "#52606d"));
  addWeights(parent, index);
  if (parent.select("figure").empty()) {
    addNote(parent, "The overview lists the files that this section needs.");
  }
}
