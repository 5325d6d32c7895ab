// The controls that filter a table.
import { columnOf, numberIn } from "./data.js";
import { inWords, isText } from "./format.js";

const SHOWN = {
  all: { label: "all rows", accepts: () => true },
  changed: { label: "changes only", accepts: (row) => row.changed },
  plotted: { label: "rows with plots", accepts: (row) => row.view >= 0 },
};

/** The value of the option that asks for an empty cell. No word of a cell has a comma. */
const NONE = ",";

/** The menus that choose rows by a word in a column, whose cells are comma lists. */
const MENUS = [
  { id: "type", column: "type", any: "all types" },
  { id: "effect", column: "effects", any: "any effect" },
  { id: "flag", column: "flags", any: "flagged or not", none: "no flag" },
];

function valueOf(id) {
  return document.getElementById(id).value;
}

function setOptions(id, options) {
  const select = d3.select(`#${id}`);
  select.selectChildren().remove();
  options.forEach(([value, label]) => select.append("option").attr("value", value).text(label));
  select.node().parentNode.hidden = options.length < 2;
}

function sizeColumn(heading) {
  return Math.max(columnOf(heading, "delta_psi"), columnOf(heading, "max_delta_psi"));
}

function setMenu({ id, column, any, none }, heading, rows) {
  const index = columnOf(heading, column);
  const cells = index < 0 ? [] : [...new Set(rows.map((row) => row.cells[index]))];
  const words = d3.sort(new Set(cells.flatMap((cell) => cell.split(",")))).filter(Boolean);
  setOptions(id, [
    ["", any],
    ...(none && words.length ? [[NONE, none]] : []),
    ...words.map((word) => [word, inWords(word)]),
  ]);
}

/** Fits the controls to a table, and calls `refresh` when one changes. */
export function setControls(heading, rows, refresh) {
  const shown = Object.keys(SHOWN).filter((key) => heading.rule || key !== "changed");
  setOptions(
    "show",
    shown.map((key) => [key, SHOWN[key].label]),
  );
  MENUS.forEach((menu) => setMenu(menu, heading, rows));
  document.getElementById("least").parentNode.hidden = sizeColumn(heading) < 0;
  d3.selectAll("#filters input, #filters select").on("input", refresh);
}

function menuTest({ id, column }, heading) {
  const [word, index] = [valueOf(id), columnOf(heading, column)];
  return word === NONE
    ? (row) => row.cells[index] === ""
    : (row) => !word || row.cells[index].split(",").includes(word);
}

/** The rows that pass the controls. A search finds rows that have all of its words. */
export function filtered(heading, rows) {
  const words = valueOf("search").toLowerCase().split(/\s+/).filter(Boolean);
  const searched = d3.range(heading.fields.length).filter((i) => isText(heading.fields[i]));
  const has = (row, word) => searched.some((i) => row.cells[i].toLowerCase().includes(word));
  const size = sizeColumn(heading);
  const least = size < 0 ? 0 : Number(valueOf("least"));
  const tests = [
    SHOWN[valueOf("show")].accepts,
    ...MENUS.map((menu) => menuTest(menu, heading)),
    (row) => least <= 0 || Math.abs(numberIn(row, size)) >= least,
    (row) => words.every((word) => has(row, word)),
  ];
  return rows.filter((row) => tests.every((test) => test(row)));
}
