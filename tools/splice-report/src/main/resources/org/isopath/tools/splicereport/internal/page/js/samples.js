// The plot of ψ in each sample, with a panel for each form.
import { addCanvas, addLabel, addMarks, addTips, addYAxis, FAINT, LETTER } from "./chart.js";
import { addFigure, addNote } from "./dom.js";
import { estimateText, shareLabel, shortened } from "./format.js";

const FULL_WIDTH = 1000;
const PANEL_HEIGHT = 240;

/** More points than this get finer marks. */
const CROWD = 40;

/** Gives each sample its offset in its group, from 0 to 1; that of a pair is the same in all. */
function placeSamples(samples) {
  return d3
    .groups(samples, (sample) => sample.group)
    .flatMap(([, members]) =>
      d3
        .sort(members, (sample) => sample.pair)
        .map((sample, i) => ({ ...sample, offset: (i + 0.5) / members.length })),
    );
}

/** The samples that a line joins: those of one subject, if it has one in each of its groups. */
function pairsOf(points) {
  return d3
    .groups(
      points.filter((point) => point.pair),
      (point) => point.pair,
    )
    .map(([, members]) => d3.sort(members, (point) => point.x))
    .filter((members) => members.length > 1)
    .filter((members) => new Set(members.map((point) => point.group)).size === members.length);
}

function addPanel(panel, view, samples, form, width) {
  const colours = new Map(view.groups.map((group) => [group.name, group.colour]));
  const x = d3
    .scaleBand(colours.keys(), [52, width - 8])
    .paddingInner(0.45)
    .paddingOuter(0.25);
  // The shares of many isoforms are all small, and would be lost on the full scale.
  const highest = d3.max(samples, (sample) => d3.max(sample.psi, (estimate) => estimate[2]));
  const y = d3
    .scaleLinear([0, view.plotted.length > 1 ? highest : 1], [PANEL_HEIGHT - 28, 26])
    .nice(5);
  const points = samples
    .filter((sample) => sample.psi[form].length)
    .map((sample) => ({
      ...sample,
      estimate: sample.psi[form],
      x: x(sample.group) + sample.offset * x.bandwidth(),
    }));
  const colour = (point) => colours.get(point.group);
  addYAxis(panel, x, y, shareLabel(view));
  addLabel(panel, shortened(view.plotted[form], 28), d3.mean(x.range()), 14).attr(
    "font-weight",
    "bold",
  );
  for (const group of colours.keys()) {
    const name = shortened(group, Math.max(2, Math.floor(x.step() / LETTER)));
    addLabel(panel, name, x(group) + x.bandwidth() / 2, PANEL_HEIGHT - 11);
  }
  addMarks(panel, "path", pairsOf(points), {
    class: "pair",
    d: d3.line(
      (point) => point.x,
      (point) => y(point.estimate[0]),
    ),
    fill: "none",
    stroke: FAINT,
    "stroke-opacity": points.length > CROWD ? 0.3 : 1,
  });
  addMarks(panel, "path", points, {
    d: (point) => `M${point.x},${y(point.estimate[1])}V${y(point.estimate[2])}`,
    stroke: colour,
    "stroke-width": points.length > CROWD ? 0.5 : 1.5,
  });
  const dots = addMarks(panel, "circle", points, {
    cx: (point) => point.x,
    cy: (point) => y(point.estimate[0]),
    r: points.length > CROWD ? 2 : 4,
    fill: colour,
  });
  addTips(dots, (point) => `${point.name}: ${estimateText(point.estimate)}`);
}

export function addSamples(parent, view) {
  const samples = placeSamples(view.samples);
  if (!samples.some((sample) => sample.psi.some((estimate) => estimate.length))) {
    return;
  }
  const wanted = 70 + Math.max(90 * view.groups.length, 12 * samples.length);
  const columns = Math.max(1, Math.min(view.plotted.length, 4, Math.floor(FULL_WIDTH / wanted)));
  const width = Math.min(FULL_WIDTH / columns, Math.max(460, wanted));
  const title = "ψ in each sample";
  const frame = addFigure(parent, { title, file: `psi ${view.id}` });
  const svg = addCanvas(frame, {
    width: columns * width,
    height: Math.ceil(view.plotted.length / columns) * PANEL_HEIGHT,
    label: title,
    keys: view.groups,
  });
  view.plotted.forEach((_, form) => {
    const corner = [(form % columns) * width, Math.floor(form / columns) * PANEL_HEIGHT];
    addPanel(svg.append("g").attr("transform", `translate(${corner})`), view, samples, form, width);
  });
  const joined = view.snp ? "the two alleles of a sample" : "the samples of one subject";
  const lines = svg.select(".pair").empty() ? "" : ` Grey lines join ${joined}.`;
  const hasBars = samples.some((sample) => sample.psi.some(([, low, high]) => low < high));
  const bars = hasBars ? "Bars are 95% intervals." : "The results have no intervals for these.";
  addNote(frame, bars + lines);
}
