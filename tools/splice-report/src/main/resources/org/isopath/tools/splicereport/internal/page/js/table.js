// The table of results: its order and its pages.
import { numberIn } from "./data.js";
import { addButton } from "./dom.js";
import { cellText, grouped, isText } from "./format.js";

const PAGE_ROWS = 15;
const JUDGED = ["fdr", "bayes_factor", "log10_bayes_factor"];

/** The indices of the columns to show: no sentences, none all empty, no status that is all ok. */
function usedColumns(fields, rows) {
  return d3.range(fields.length).filter((column) => {
    const usual = fields[column].name === "status" ? "ok" : "";
    const says = ({ cells }) => cells[column] !== "" && cells[column] !== usual;
    return fields[column].format !== "SENTENCE" && rows.some(says);
  });
}

export class ResultTable {
  /** `open` is called with a row that is clicked. */
  constructor(fields, allRows, open) {
    this.fields = fields;
    this.columns = usedColumns(fields, allRows);
    this.open = open;
    this.sorting = null;
    const table = d3.select("#rows");
    table.selectChildren().remove();
    this.headers = table.append("thead").append("tr").selectAll("th").data(this.columns).join("th");
    this.headers.attr("scope", "col").classed("number", (column) => !isText(fields[column]));
    addButton(
      this.headers,
      (column) => fields[column].label,
      (_, column) => this.sortBy(column),
    );
    this.body = table.append("tbody");
    d3.select("#earlier").on("click", () => this.showPage(this.first - PAGE_ROWS));
    d3.select("#later").on("click", () => this.showPage(this.first + PAGE_ROWS));
  }

  /** Shows `rows`, which are best first. `this.rows` then has them in the chosen order. */
  show(rows) {
    this.ranked = rows;
    this.rows = this.sorting ? this.sorted(rows) : rows;
    this.showPage(0);
  }

  sortBy(column) {
    const again = this.sorting && this.sorting.column === column;
    this.sorting = { column, sign: again ? -this.sorting.sign : 1 };
    const order = this.sorting.sign > 0 ? "ascending" : "descending";
    this.headers.attr("aria-sort", (other) => (other === column ? order : null));
    this.show(this.ranked);
  }

  /** Empty cells come last in both directions. */
  sorted(rows) {
    const { column, sign } = this.sorting;
    const keyOf = isText(this.fields[column])
      ? (row) => row.cells[column].toLowerCase()
      : (row) => numberIn(row, column);
    return rows
      .filter((row) => row.cells[column] !== "")
      .map((row) => [keyOf(row), row])
      .sort((a, b) => sign * d3.ascending(a[0], b[0]))
      .map((pair) => pair[1])
      .concat(rows.filter((row) => row.cells[column] === ""));
  }

  showPage(first) {
    const page = this.rows.slice(first, first + PAGE_ROWS);
    const end = first + page.length;
    this.first = first;
    this.body.selectChildren().remove();
    const used = page.length ? usedColumns(this.fields, page) : this.columns;
    const columns = this.columns.filter(
      (column) => used.includes(column) || this.fields[column].format !== "WORDS",
    );
    this.headers.property("hidden", (column) => !columns.includes(column));
    page.forEach((row) => this.addRow(row, columns));
    d3.select("#earlier").property("disabled", first === 0);
    d3.select("#later").property("disabled", end >= this.rows.length);
    d3.select("#range").text(
      page.length
        ? `Rows ${grouped(first + 1)}–${grouped(end)} of ${grouped(this.rows.length)}`
        : "No row fits the search and the filters.",
    );
  }

  addRow(row, columns) {
    const line = this.body.append("tr").classed("changed", row.changed);
    for (const column of columns) {
      const field = this.fields[column];
      const words = cellText(field, row.cells[column]);
      // Flags are too long for the table; the tooltip and the row's plots have them.
      const text = field.name === "flags" && words ? "⚑" : words;
      const cell = line.append("td").attr("title", text === words ? row.cells[column] : words);
      cell.classed("id", field.format === "ID");
      cell.classed("number", !isText(field)).classed("judged", JUDGED.includes(field.name));
      if (column === columns[0] && row.view >= 0) {
        // Its click reaches the row, and it gives the keyboard a way in.
        addButton(cell, text || "plots", null).attr("class", "link");
      } else {
        cell.text(text);
      }
    }
    if (row.view >= 0) {
      line.classed("opens", true).on("click", () => this.open(row));
    }
  }
}
