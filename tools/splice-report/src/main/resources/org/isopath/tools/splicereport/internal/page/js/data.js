// Reads the blocks of data that are stored in the page.

const blocks = new Map();
const tableRows = new Map();

async function unpack(element) {
  if (element.type === "application/json") {
    return JSON.parse(element.textContent);
  }
  const text = atob(element.textContent);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) {
    bytes[i] = text.charCodeAt(i);
  }
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"));
  return new Response(stream).json();
}

export function readBlock(id) {
  if (!blocks.has(id)) {
    blocks.set(id, unpack(document.getElementById(id)));
  }
  return blocks.get(id);
}

/** The rows of a table, best first. `view` is the index of a row's plots, or -1. */
export function readRows(table) {
  if (!tableRows.has(table)) {
    tableRows.set(table, unpack(document.getElementById(`rows-${table}`)).then(parseRows));
  }
  return tableRows.get(table);
}

function parseRows(lines) {
  return lines.map((line) => {
    const [changed, view, ...cells] = line.split("\t");
    return { changed: changed !== "", view: view === "" ? -1 : Number(view), cells };
  });
}

export async function readView(view, viewsPerBlock) {
  const views = await readBlock(`views-${Math.floor(view / viewsPerBlock)}`);
  return views[view % viewsPerBlock];
}

export function numberIn(row, column) {
  return parseFloat(row.cells[column]);
}

export function columnOf(heading, name) {
  return heading.fields.findIndex((field) => field.name === name);
}
