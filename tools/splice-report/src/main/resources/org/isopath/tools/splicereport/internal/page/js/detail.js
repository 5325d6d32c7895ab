// The dialog with the plots of one row.
import { addCells } from "./cells.js";
import { addCounts } from "./counts.js";
import { addCurves } from "./curves.js";
import { columnOf, readView } from "./data.js";
import { addFigure, addNote } from "./dom.js";
import { cellText } from "./format.js";
import { addSamples } from "./samples.js";
import { addWeights } from "./weights.js";

const IN_HEADING = ["gene_name", "type", "event_id", "module_id", "gene_id"];

function addFacts(parent, fields, row) {
  const list = parent.append("dl").attr("class", "facts");
  fields.forEach((field, column) => {
    const cell = row.cells[column];
    if (cell !== "" && cell !== "ok" && !IN_HEADING.includes(field.name)) {
      const fact = list.append("div");
      fact.append("dt").text(field.label);
      fact.append("dd").text(cellText(field, cell));
    }
  });
}

/** The drawing is the one that splice-report --gene writes, in which all names are escaped. */
function addSashimi(parent, view) {
  if (view.sashimi) {
    const drawing = new DOMParser().parseFromString(view.sashimi, "image/svg+xml");
    const note = "Rest the pointer on a form to see its transcripts.";
    const frame = addFigure(parent, { title: "Sashimi plot", note, file: `sashimi ${view.id}` });
    frame.attr("id", "sashimi").append(() => document.importNode(drawing.documentElement, true));
  }
}

function addPlots(parent, view, index) {
  addCurves(parent, view, index.colours);
  addSashimi(parent, view);
  addSamples(parent, view);
  addCells(parent, view);
  if (view.cells.length) {
    addWeights(parent, index);
  }
  addCounts(parent, view);
}

/** Points out, beneath the sashimi plot, the isoform that a row is about. */
function markIsoform(parent, name) {
  parent
    .selectAll("[data-form]")
    .filter((_, i, labels) => labels[i].dataset.form === name)
    .attr("font-weight", "bold")
    .attr("text-decoration", "underline");
}

/** Binds the buttons and keys that step to the neighbours of `row` that have plots. */
function bindSteps(rows, row, open) {
  const plotted = rows.filter((other) => other.view >= 0);
  const at = plotted.indexOf(row);
  const neighbours = { ArrowLeft: plotted[at - 1], ArrowRight: plotted[at + 1] };
  const bind = (id, neighbour) =>
    d3
      .select(id)
      .attr("aria-disabled", !neighbour)
      .on("click", () => neighbour && open(neighbour));
  bind("#previous", neighbours.ArrowLeft);
  bind("#next", neighbours.ArrowRight);
  d3.select("#detail").on("keydown", (event) => {
    if (neighbours[event.key] && !event.altKey && !event.metaKey) {
      open(neighbours[event.key]);
    }
  });
}

/** Opens the plots of `row`, which is one of the `rows` of the table that has `heading`. */
export async function openDetail(index, heading, rows, row) {
  const view = await readView(row.view, index.viewsPerBlock);
  const dialog = document.getElementById("detail");
  const body = d3.select("#detail-body");
  body.selectChildren().remove();
  d3.select("#detail-heading").text([view.gene || view.id, view.type].filter(Boolean).join(": "));
  addNote(body, `${heading.title} · `).append("span").attr("id", "subject").text(view.id);
  addFacts(body, heading.fields, row);
  addPlots(body.append("div").attr("class", "parts"), view, index);
  markIsoform(
    body,
    row.cells[columnOf(heading, "isoform_id")] || row.cells[columnOf(heading, "transcript_id")],
  );
  bindSteps(rows, row, (other) => openDetail(index, heading, rows, other));
  d3.select("#close").on("click", () => dialog.close());
  if (!dialog.open) {
    dialog.showModal();
  }
  dialog.scrollTop = 0;
}
