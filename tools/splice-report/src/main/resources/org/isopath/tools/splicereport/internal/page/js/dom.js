// Builds the parts of the page. Names reach it through text() and attr() only, never as markup.
import { shortened } from "./format.js";

export function download(name, type, content) {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([content], { type }));
  link.download = name.replace(/[^\w.+-]+/g, "_");
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60000);
}

export function addButton(parent, label, action) {
  return parent.append("button").attr("type", "button").text(label).on("click", action);
}

export function addNote(parent, text) {
  return parent.append("p").attr("class", "note").text(text);
}

/** Adds a titled frame for one SVG, with a button that saves it, and returns the frame. */
export function addFigure(parent, { title, note, file = title }) {
  const figure = parent.append("figure");
  const caption = figure.append("figcaption");
  const frame = figure.append("div").attr("class", "frame");
  caption.append("h3").text(title);
  addButton(caption, "Save SVG", () => {
    const svg = new XMLSerializer().serializeToString(frame.select("svg").node());
    download(`${shortened(file, 120)}.svg`, "image/svg+xml", svg);
  }).attr("aria-label", `Save SVG: ${title}`);
  if (note) {
    addNote(figure, note);
  }
  return frame;
}

/** Adds a table whose first `words` columns hold text, and whose others hold numbers. */
export function addTable(parent, { id, title, header, rows, words, note }) {
  const part = parent.append("div");
  part.append("h3").text(title);
  const table = part.append("div").attr("class", "scroll").append("table").attr("id", id);
  const fill = (lines, tag) =>
    lines
      .selectAll(tag)
      .data((cells) => cells)
      .join(tag)
      .attr("class", (_, column) => (column < words ? "words" : "number"))
      .text((cell) => cell);
  fill(table.append("thead").append("tr").datum(header), "th");
  fill(table.append("tbody").selectAll("tr").data(rows).join("tr"), "td");
  if (note) {
    addNote(part, note);
  }
}
