// The section of results: the choice of a table, its summaries, and its downloads.
import { readBlock, readRows } from "./data.js";
import { openDetail } from "./detail.js";
import { addButton, download } from "./dom.js";
import { filtered, setControls } from "./filters.js";
import { counted, grouped, tabSeparated } from "./format.js";
import { addHeatMap, readHeatMap } from "./heatmap.js";
import { Scatter } from "./scatter.js";
import { ResultTable } from "./table.js";
import { addTypes } from "./types.js";

const TSV = "text/tab-separated-values";
const GENE_FIELDS = ["gene_id", "gene_name"].map((name) => ({ name, format: "TEXT" }));

/** Counts the refreshes, so that a heat map that is ready late does not replace a newer one. */
let refreshes = 0;

/** Says how many rows and plots the page has, and how to get the others. */
function describeExtent({ heading, total, rows, plotted }) {
  const all = counted(total, heading.noun);
  const extent = d3.select("#extent");
  const held = rows < total ? `This page has the best ${grouped(rows)} of ${all}. ` : "";
  extent.text(`${held}There are plots for ${grouped(plotted)} of ${held ? "them" : all}.`);
  if (plotted < total) {
    extent.append("span").text(" For those of another gene, run splice-report again with ");
    extent.append("code").text("--gene NAME");
    extent.append("span").text(".");
  }
}

/** Offers the changed genes of a table, and all tested ones as the background for enrichment. */
async function offerGenes(choice, heading) {
  const genes = (await readBlock(`genes-${choice}`)).map((line) => {
    const [changed, ...cells] = line.split("\t");
    return { changed, cells };
  });
  const offer = (id, label, rows) =>
    d3
      .select(id)
      .text(`${label} (${grouped(rows.length)})`)
      .on("click", () =>
        download(`${heading.title} ${label}.tsv`, TSV, tabSeparated(GENE_FIELDS, rows)),
      );
  const changed = genes.filter((gene) => gene.changed);
  offer("#changed-genes", "Changed genes", changed);
  offer("#tested-genes", "All tested genes", genes);
  document.getElementById("gene-lists").hidden = !changed.length;
}

async function chooseTable(index, choice) {
  const { heading } = index.tables[choice];
  const rows = await readRows(choice);
  const open = (row) => openDetail(index, heading, table.rows, row);
  const table = new ResultTable(heading.fields, rows, open);
  const scatter = heading.axes.length ? new Scatter(heading, rows, index.colours, open) : null;
  const refresh = async () => {
    const turn = ++refreshes;
    const passed = filtered(heading, rows);
    table.show(passed);
    if (scatter) {
      scatter.show(passed);
    }
    const lines = await readHeatMap(index, heading, passed);
    if (turn === refreshes) {
      const summaries = d3.select("#summaries");
      summaries.selectChildren().remove();
      addTypes(summaries, index.tables[choice], index.colours);
      addHeatMap(summaries, index, heading, lines, open);
    }
  };
  d3.select("#method").text(heading.method);
  d3.select("#scatter").selectChildren().remove();
  d3.select("#download").on("click", () =>
    download(`${heading.title}.tsv`, TSV, tabSeparated(heading.fields, table.rows)),
  );
  setControls(heading, rows, refresh);
  describeExtent(index.tables[choice]);
  await Promise.all([refresh(), offerGenes(choice, heading)]);
  d3.selectAll("#choices button").attr("aria-pressed", (_, i) => i === choice);
}

/** A button of the overview opens a table, or the plots of one of its rows. */
async function follow(index, { table, row }) {
  if (row === undefined) {
    await chooseTable(index, Number(table));
    document.getElementById("results").scrollIntoView();
    document.getElementById("search").focus({ preventScroll: true });
  } else {
    const rows = await readRows(Number(table));
    await openDetail(index, index.tables[table].heading, rows, rows[row]);
  }
}

/** Tables that would have the same label are told apart by their tools, and then by numbers. */
function labelsOf(headings) {
  const distinct = (labels, suffix) =>
    labels.map((label, i) =>
      labels.indexOf(label) === labels.lastIndexOf(label) ? label : `${label} (${suffix(i)})`,
    );
  const titles = headings.map(({ title, noun, rule }) =>
    rule && title.toLowerCase() !== `${noun}s` ? `${title}: ${noun}s` : title,
  );
  return distinct(
    distinct(titles, (i) => headings[i].tool),
    (i) => `table ${i + 1}`,
  );
}

export async function showResults(index) {
  if (!index.tables.length) {
    d3.select('nav a[href="#results"]').remove();
    return;
  }
  labelsOf(index.tables.map((table) => table.heading)).forEach((label, choice) =>
    addButton(d3.select("#choices"), label, () => chooseTable(index, choice)),
  );
  d3.selectAll("[data-table]").on("click", (event) => follow(index, event.currentTarget.dataset));
  await chooseTable(index, 0);
  document.getElementById("results").hidden = false;
}
