// The numbers behind the plots of one event, module or gene.
import { addTable } from "./dom.js";
import { estimateText } from "./format.js";

function addJunctionTable(parent, { junctions, groups }) {
  const cell = (junction, i) =>
    junction.counted[i] +
    (junction.spanning[i] === junction.counted[i] ? "" : ` of ${junction.spanning[i]}`);
  const names = groups.filter((group) => group.hasTrack).map((group) => group.name);
  const rows = junctions.map((junction) => [
    junction.name,
    ...names.map((_, i) => cell(junction, i)),
  ]);
  const title = "Fragments on each junction";
  const note =
    junctions.some(({ counted, spanning }) => String(counted) !== String(spanning)) &&
    "“8 of 10” means that 10 fragments span the junction, and 8 count here. " +
      "The others fit none of these forms, or are left to other transcripts.";
  addTable(parent, {
    id: "junctions",
    title,
    header: ["Junction", ...names],
    rows,
    words: 1,
    note,
  });
}

function addSampleTable(parent, { samples, plotted, forms }) {
  const listed = samples.some((sample) => sample.unique.some((count) => count !== ""));
  const header = [
    "Sample",
    "Group",
    ...plotted.map((form) => `ψ ${form}`),
    ...(listed ? forms.map((form) => `Only ${form}`) : []),
  ];
  const rows = samples.map((sample) => [
    sample.name,
    sample.group,
    ...sample.psi.map(estimateText),
    ...(listed ? sample.unique : []),
  ]);
  const note = listed && "“Only” counts the fragments that fit that form and no other.";
  addTable(parent, { id: "samples", title: "Each sample", header, rows, words: 2, note });
}

export function addCounts(parent, view) {
  if (view.junctions.length) {
    addJunctionTable(parent, view);
  }
  if (view.samples.length) {
    addSampleTable(parent, view);
  }
}
