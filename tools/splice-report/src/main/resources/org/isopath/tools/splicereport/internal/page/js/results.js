// The section of results: the choice of a table, its filters, and its download.
import { columnOf, numberIn, readRows } from "./data.js";
import { openDetail } from "./detail.js";
import { addButton, download } from "./dom.js";
import { counted, grouped, isText, tabSeparated } from "./format.js";
import { Scatter } from "./scatter.js";
import { ResultTable } from "./table.js";

const SHOWN = {
  all: { label: "all rows", accepts: () => true },
  changed: { label: "changes only", accepts: (row) => row.changed },
  plotted: { label: "rows with plots", accepts: (row) => row.view >= 0 },
};

function valueOf(id) {
  return document.getElementById(id).value;
}

function setOptions(id, options) {
  const select = d3.select(id);
  select.selectChildren().remove();
  options.forEach(([value, label]) => select.append("option").attr("value", value).text(label));
  select.node().parentNode.hidden = options.length < 2;
}

function effectColumn(heading) {
  return Math.max(columnOf(heading, "delta_psi"), columnOf(heading, "max_delta_psi"));
}

function setControls(heading, rows) {
  const typeColumn = columnOf(heading, "type");
  const types = d3.sort(new Set(rows.map((row) => row.cells[typeColumn]))).filter(Boolean);
  const shown = Object.keys(SHOWN).filter((key) => heading.rule || key !== "changed");
  setOptions(
    "#show",
    shown.map((key) => [key, SHOWN[key].label]),
  );
  setOptions("#type", [["", "all types"], ...types.map((type) => [type, type])]);
  document.getElementById("least").parentNode.hidden = effectColumn(heading) < 0;
}

/** The rows that pass the controls. A search finds rows that have all of its words. */
function filtered(heading, rows) {
  const words = valueOf("search").toLowerCase().split(/\s+/).filter(Boolean);
  const searched = d3.range(heading.fields.length).filter((i) => isText(heading.fields[i]));
  const has = (row, word) => searched.some((i) => row.cells[i].toLowerCase().includes(word));
  const [type, typeColumn] = [valueOf("type"), columnOf(heading, "type")];
  const effect = effectColumn(heading);
  const least = effect < 0 ? 0 : Number(valueOf("least"));
  return rows
    .filter(SHOWN[valueOf("show")].accepts)
    .filter((row) => !type || row.cells[typeColumn] === type)
    .filter((row) => least <= 0 || Math.abs(numberIn(row, effect)) >= least)
    .filter((row) => words.every((word) => has(row, word)));
}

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

async function chooseTable(index, choice) {
  const { heading } = index.tables[choice];
  const rows = await readRows(choice);
  const open = (row) => openDetail(index, heading, table.rows, row);
  const table = new ResultTable(heading.fields, rows, open);
  const scatter = heading.axes.length ? new Scatter(heading, rows, index.colours, open) : null;
  const refresh = () => {
    const passed = filtered(heading, rows);
    table.show(passed);
    if (scatter) {
      scatter.show(passed);
    }
  };
  d3.selectAll("#choices button").attr("aria-pressed", (_, i) => i === choice);
  d3.select("#method").text(heading.method);
  d3.select("#scatter").selectChildren().remove();
  d3.selectAll("#search, #show, #type, #least").on("input", refresh);
  d3.select("#download").on("click", () => {
    const text = tabSeparated(heading.fields, table.rows);
    download(`${heading.title}.tsv`, "text/tab-separated-values", text);
  });
  setControls(heading, rows);
  describeExtent(index.tables[choice]);
  refresh();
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
  const titles = headings.map(({ title, noun, rule }) => (rule ? `${title}: ${noun}s` : title));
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
