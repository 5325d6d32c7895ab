// Numbers and names as the page and its downloads show them.

export const grouped = d3.format(",.0f");
export const twoDecimals = d3.format(".2f");

export function counted(number, noun) {
  return `${grouped(number)} ${noun}${number === 1 ? "" : "s"}`;
}

export function isText(field) {
  return ["TEXT", "ID", "WORDS", "SENTENCE"].includes(field.format);
}

export function shortened(text, length) {
  const letters = Array.from(text);
  return letters.length > length ? `${letters.slice(0, length - 1).join("")}…` : text;
}

/** A word of a result table, such as nmd_gained or 5_utr, as a biologist writes it. */
export function inWords(word) {
  return word
    .replace(/_/g, " ")
    .replace(/\b([35]) utr/g, "$1′ utr")
    .replace(/\b(nmd|orf|utr)\b/g, (short) => short.toUpperCase());
}

function anySize(number) {
  const size = Math.abs(number);
  if (size >= 100) {
    return grouped(number);
  }
  return size >= 0.001 || size === 0 ? d3.format(".2~r")(number) : number.toExponential(1);
}

const NUMBER_FORMATS = {
  COUNT: grouped,
  SHARE: twoDecimals,
  CHANGE: (change) => d3.format(Math.abs(change) < 0.005 ? ".2f" : "+.2f")(change),
  FIGURE: anySize,
};

export function cellText(field, cell) {
  if (field.format === "ID") {
    // The gene and the type have columns of their own.
    return cell.replace(/^.+;(SE|A5|A3|MX|RI|AF|AL|MOD):|^cluster:/, "");
  }
  if (field.format === "WORDS") {
    return inWords(cell).replace(/,/g, ", ");
  }
  const number = parseFloat(cell);
  return isText(field) || Number.isNaN(number) ? cell : NUMBER_FORMATS[field.format](number);
}

/** Junction counts tell a share of reads, and not of molecules. */
export function shareLabel({ id }) {
  return id.startsWith("cluster:") ? "Share of the cluster's reads (ψ)" : "Share of molecules (ψ)";
}

export function estimateText([psi, low, high]) {
  if (psi === undefined) {
    return "";
  }
  return twoDecimals(psi) + (low < high ? ` (${twoDecimals(low)}–${twoDecimals(high)})` : "");
}

/** Text that a spreadsheet takes as one cell and does not run, as in the tools' own tables. */
function guarded(text) {
  const cell = /^[=+\-@]./.test(text) ? `'${text}` : text;
  return cell.includes('"') ? `"${cell.replace(/"/g, '""')}"` : cell;
}

export function tabSeparated(fields, rows) {
  const cell = (text, i) => (isText(fields[i]) ? guarded(text) : text) || "NA";
  const lines = rows.map((row) => row.cells.map(cell).join("\t"));
  return [fields.map((field) => guarded(field.name)).join("\t"), ...lines, ""].join("\n");
}
