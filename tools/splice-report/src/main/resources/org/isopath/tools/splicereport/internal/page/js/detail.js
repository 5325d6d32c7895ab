// The dialog with the plots of one row.
import { addCells } from "./cells.js";
import { addCounts } from "./counts.js";
import { addCurves } from "./curves.js";
import { columnOf, readView } from "./data.js";
import { addButton, addFigure, addNote } from "./dom.js";
import { cellText, isText } from "./format.js";
import { addGeneRows, addIsoformShares, readGeneRows } from "./gene.js";
import { addOutlier } from "./outlier.js";
import { addSamples } from "./samples.js";
import { addWeights } from "./weights.js";

const WHOLE_GENE = { title: "Whole gene", fields: [], row: { cells: [] } };
const IN_HEADING = ["gene_name", "type", "event_id", "module_id", "gene_id"];

function addFacts(parent, fields, row) {
  const list = parent.append("dl").attr("class", "facts");
  fields.forEach((field, column) => {
    const cell = row.cells[column];
    if (cell !== "" && cell !== "ok" && !IN_HEADING.includes(field.name)) {
      const fact = list.append("div").classed("sentence", isText(field));
      fact.append("dt").text(field.label);
      fact.append("dd").text(cellText(field, cell));
    }
  });
}

/** Points out, beneath the sashimi plot, the isoform that a row is about. */
function markIsoform(frame, name) {
  frame
    .selectAll("[data-form]")
    .filter((_, i, labels) => labels[i].dataset.form === name)
    .attr("font-weight", "bold")
    .attr("text-decoration", "underline");
}

/** The drawings are those that splice-report --gene writes, in which all names are escaped. */
function addSashimi(parent, view, isoform) {
  if (!view.sashimi) {
    return;
  }
  const note = "Rest the pointer on a form to see its transcripts.";
  const frame = addFigure(parent, { title: "Sashimi plot", note, file: `sashimi ${view.id}` });
  const show = (svg) => {
    const drawing = new DOMParser().parseFromString(svg, "image/svg+xml");
    frame.selectChildren().remove();
    frame.attr("id", "sashimi").append(() => document.importNode(drawing.documentElement, true));
    markIsoform(frame, isoform);
  };
  show(view.sashimi);
  if (view.singleSamples) {
    const caption = d3.select(frame.node().parentNode).select("figcaption");
    let singly = false;
    addButton(caption, "Single samples", (event) => {
      singly = !singly;
      event.currentTarget.setAttribute("aria-pressed", singly);
      show(singly ? view.singleSamples : view.sashimi);
    })
      .attr("id", "singly")
      .attr("aria-pressed", false);
  }
}

function addPlots(parent, view, index, isoform) {
  addCurves(parent, view, index.colours);
  addSashimi(parent, view, isoform);
  if (view.id === view.geneId) {
    addIsoformShares(parent, view);
    parent.append("div").attr("id", "of-gene");
  }
  addOutlier(parent, view, index.colours[1]);
  addSamples(parent, view);
  addCells(parent, view);
  if (view.cells.length) {
    addWeights(parent, index);
  }
  addCounts(parent, view);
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

/** Fills the dialog with a view. `about` has the title, fields and row that it was opened from. */
async function showView(index, viewIndex, about) {
  const view = await readView(viewIndex, index.viewsPerBlock);
  const geneRows = view.id === view.geneId ? await readGeneRows(index, view) : [];
  const dialog = document.getElementById("detail");
  const body = d3.select("#detail-body");
  body.selectChildren().remove();
  const cell = (name) => about.row.cells[columnOf(about, name)];
  const heading = [view.gene || view.id, cell("type") || view.type];
  d3.select("#detail-heading").text(heading.filter(Boolean).join(": "));
  addNote(body, `${about.title} · `).append("span").attr("id", "subject").text(view.id);
  addFacts(body, about.fields, about.row);
  const isoform = view.outlier ? view.outlier.isoform : cell("isoform_id") || cell("transcript_id");
  addPlots(body.append("div").attr("class", "parts"), view, index, isoform);
  addGeneRows(body.select("#of-gene"), geneRows, (table, row) => {
    const rows = geneRows.filter((one) => one.heading === table).map((one) => one.row);
    openDetail(index, table, rows, row);
  });
  const gene = new Map(Object.entries(index.geneViews)).get(view.geneId);
  d3.select("#whole-gene")
    .property("hidden", gene === undefined || view.id === view.geneId)
    .on("click", () => showView(index, gene, WHOLE_GENE));
  d3.select("#close").on("click", () => dialog.close());
  if (!dialog.open) {
    dialog.showModal();
  } else if (!dialog.contains(document.activeElement) || document.activeElement.hidden) {
    document.getElementById("close").focus();
  }
  dialog.scrollTop = 0;
}

/** Opens the plots of `row`, which is one of the `rows` of the table that has `heading`. */
export async function openDetail(index, heading, rows, row) {
  bindSteps(rows, row, (other) => openDetail(index, heading, rows, other));
  await showView(index, row.view, { ...heading, row });
}
