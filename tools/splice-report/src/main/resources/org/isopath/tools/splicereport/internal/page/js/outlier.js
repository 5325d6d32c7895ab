// The place of an outlying sample in its cohort.
import { addCanvas, addLabel, addMarks, addTips, addXAxis, FAINT, INK } from "./chart.js";
import { addFigure } from "./dom.js";
import { shareLabel, shortened, twoDecimals } from "./format.js";

export function addOutlier(parent, { id, outlier }, colour) {
  if (!outlier) {
    return;
  }
  const { sample, isoform, psi, expected, cohort } = outlier;
  const title = "Place in the cohort";
  const note = cohort.length
    ? "The line spans all other samples, the box the middle 80%, and the bar is their median."
    : "The cohort is a stored reference, which has no single samples.";
  const keys = [
    { name: sample, colour, symbol: d3.symbolCircle, at: psi },
    { name: "expected for this sample", colour: INK, symbol: d3.symbolDiamond, at: expected },
  ];
  const frame = addFigure(parent, { title, note, file: `cohort ${sample} ${id}` });
  const svg = addCanvas(frame.attr("id", "cohort"), { width: 460, height: 130, label: title, keys });
  const x = d3.scaleLinear([0, 1], [20, 440]);
  addLabel(svg, shortened(isoform, 40), 230, 14).attr("font-weight", "bold");
  addXAxis(svg, x, d3.scaleLinear([0, 1], [86, 26]), shareLabel({ id }));
  if (cohort.length) {
    const at = (share) => x(cohort[Math.round(share * (cohort.length - 1))]);
    svg.append("path").attr("d", `M${at(0)},56H${at(1)}`).attr("stroke", INK);
    svg.append("path").attr("d", `M${at(0.1)},44H${at(0.9)}v24H${at(0.1)}z`).attr("fill", FAINT);
    svg.append("path").attr("d", `M${at(0.5)},44v24`).attr("stroke", INK).attr("stroke-width", 2);
  }
  const marks = addMarks(svg, "path", keys, {
    d: (key) => d3.symbol(key.symbol, 80)(),
    transform: (key) => `translate(${x(key.at)},${key.colour === INK ? 35 : 56})`,
    fill: (key) => key.colour,
  });
  addTips(marks, (key) => `${key.name}: ${twoDecimals(key.at)}`);
}
