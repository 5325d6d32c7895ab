// What all plots share. Styles are attributes, so that a saved plot looks as it does in the page.
import { shortened } from "./format.js";

export const INK = "#1f2933";
export const FAINT = "#9aa5b1";
const GRID = "#e4e7eb";
const LEGEND_LINE = 18;
export const LETTER = 6.6;

/** How much wider capitals and digits are. */
const CAPITALS = 1.2;

/** Where each key of a legend stands, in lines that fit `width`. */
function placeKeys(keys, left, width) {
  let x = left;
  let y = 0;
  return keys.map((key) => {
    const name = shortened(key.name, 56);
    const room = 30 + (/[a-z]/.test(name) ? 1 : CAPITALS) * LETTER * name.length;
    if (x > left && x + room > width) {
      x = left;
      y += LEGEND_LINE;
    }
    x += room;
    return { ...key, name, x: x - room, y };
  });
}

/** A key has a name and a colour, and may have the `symbol` of its points. */
function addLegend(svg, keys, top) {
  const items = svg
    .append("g")
    .selectAll("g")
    .data(keys)
    .join("g")
    .attr("transform", (key) => `translate(${key.x + 5},${top + key.y + 9})`);
  items
    .append("path")
    .attr("d", (key) => d3.symbol(key.symbol || d3.symbolSquare, key.symbol ? 60 : 100)())
    .attr("fill", (key) => key.colour);
  items
    .append("text")
    .attr("x", 10)
    .attr("y", 4)
    .text((key) => key.name);
}

/** Adds an SVG of `width` and `height`, and below that a legend of the `keys`. */
export function addCanvas(frame, { width, height, label, keys = [] }) {
  const placed = placeKeys(keys, 8, width);
  const total = height + (placed.length ? placed[placed.length - 1].y + LEGEND_LINE : 0);
  const svg = frame
    .append("svg")
    .attr("width", width)
    .attr("height", total)
    .attr("viewBox", [0, 0, width, total].join(" "))
    .attr("font-family", "Helvetica, Arial, sans-serif")
    .attr("font-size", 12)
    .attr("fill", INK)
    .attr("role", "img")
    .attr("aria-label", label);
  svg.append("rect").attr("width", width).attr("height", total).attr("fill", "#fff");
  addLegend(svg, placed, height);
  return svg;
}

function addAxis(svg, axis, x, y) {
  const group = svg.append("g").attr("transform", `translate(${x},${y})`).call(axis);
  group.attr("font-family", null).attr("font-size", 11).select(".domain").remove();
  group.selectAll("text").attr("fill", INK);
  group.selectAll("line").attr("stroke", GRID);
  return group;
}

export function addLabel(svg, text, x, y) {
  return svg.append("text").attr("x", x).attr("y", y).attr("text-anchor", "middle").text(text);
}

/** Adds the axis of the scale `x`, with grid lines over the range of the scale `y`. */
export function addXAxis(svg, x, y, label, format) {
  const [top, bottom] = d3.extent(y.range());
  const [left, right] = x.range();
  const axis = d3
    .axisBottom(x)
    .ticks(Math.max(3, (right - left) / 70))
    .tickFormat(format);
  addAxis(svg, axis.tickSize(top - bottom).tickPadding(7), 0, bottom);
  addLabel(svg, label, (left + right) / 2, bottom + 35);
}

/** Adds the axis of the scale `y`, with grid lines over the range of the scale `x`. */
export function addYAxis(svg, x, y, label, format) {
  const [left, right] = x.range();
  const axis = d3.axisLeft(y).ticks(5).tickFormat(format);
  addAxis(svg, axis.tickSize(left - right).tickPadding(6), left, 0);
  addLabel(svg, label, -d3.mean(y.range()), left - 38).attr("transform", "rotate(-90)");
}

/** Adds a plot with two linear axes, each given as `{domain, label, format}`. */
export function addPlane(frame, { width = 400, height = 270, label, keys, x: xs, y: ys }) {
  const svg = addCanvas(frame, { width, height, label, keys });
  const x = d3.scaleLinear(xs.domain, [52, width - 16]).nice();
  const y = d3.scaleLinear(ys.domain, [height - 44, 10]).nice();
  addXAxis(svg, x, y, xs.label, xs.format);
  addYAxis(svg, x, y, ys.label, ys.format);
  return { svg, x, y };
}

/** Adds an element `tag` for each of `items`, with attributes that are values or functions. */
export function addMarks(svg, tag, items, attributes) {
  const marks = svg.append("g").selectAll(tag).data(items).join(tag);
  Object.entries(attributes).forEach(([name, value]) => marks.attr(name, value));
  return marks;
}

export function addTips(marks, text) {
  marks.append("title").text(text);
  return marks;
}

/** The groups that `items` are in, each with its colour and symbol. */
export function groupKeys(index, items) {
  const used = new Set(items.map((item) => item.group));
  const keys = index.groups.map((name, i) => ({
    name,
    colour: index.colours[i % index.colours.length],
    symbol: d3.symbolsFill[i % d3.symbolsFill.length],
  }));
  return new Map(keys.filter((key) => used.has(key.name)).map((key) => [key.name, key]));
}
