// Small helpers. Markup from the scenes is already escaped; labels go through `escape`.

export function element(tag, attributes = {}, ...children) {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (name === "html") node.innerHTML = value;
    else if (name.startsWith("on")) node.addEventListener(name.slice(2), value);
    else if (value !== false && value != null) node.setAttribute(name, value === true ? "" : value);
  }
  node.append(...children.filter((child) => child != null && child !== false));
  return node;
}

export function button(content, name, onclick, attributes = {}) {
  const named = name ? { title: name, "aria-label": name } : {};
  return element("button", { type: "button", html: content, onclick, ...named, ...attributes });
}

/**
 * A form that is never submitted, which a sandboxed frame may forbid. Enter still clicks its first submit
 * button there, so that click is taken instead.
 */
export function entryForm(attributes, enter, ...children) {
  const take = (event) => {
    event.preventDefault();
    enter();
  };
  const onclick = (event) => event.target.type === "submit" && take(event);
  return element("form", { ...attributes, onclick, onsubmit: take }, ...children);
}

/** Write only what changed, so that scrolling and screen readers are not disturbed. */
export function setHtml(node, html) {
  if (node.ssHtml !== html) node.innerHTML = node.ssHtml = html;
}

export function escape(text) {
  return String(text).replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
}

export function textOf(html) {
  return element("template", { html }).content.textContent;
}

/** The same digits as the sentences use. JSON has no ∞, so null stands for it. */
export function formatNumber(value, digits = 7) {
  if (value === null) return "∞";
  const usual = value === 0 || (value >= 1e-4 && value < 1e15);
  const short = Number(value.toPrecision(9)) === value;
  const shown = short ? value : Number(value.toPrecision(Math.max(digits, usual ? String(Math.trunc(value)).length : 0)));
  return usual ? shown.toLocaleString("en-US", { maximumSignificantDigits: 17 }) : shown.toExponential();
}

/** Enough digits that each of the others compares with the first as it truly does. */
export function digitsFor(first, ...others) {
  const read = (value, digits) => (value === null ? Infinity : Number(formatNumber(value, digits).replaceAll(",", "")));
  const order = (value, digits) => Math.sign(read(value, digits) - read(first, digits)) || 0;
  let digits = 7;
  while (others.some((value) => order(value, digits) !== order(value, 17))) digits += 1;
  return digits;
}

export function icon(path) {
  return `<svg viewBox="0 0 24 24" aria-hidden="true"><path d="${path}"/></svg>`;
}

/** Scroll `container` alone; scrollIntoView would move the whole page. */
export function reveal(container, node) {
  if (!node) return;
  const outer = container.getBoundingClientRect();
  const inner = node.getBoundingClientRect();
  if (inner.top < outer.top) container.scrollTop -= outer.top - inner.top;
  else if (inner.bottom > outer.bottom) container.scrollTop += inner.bottom - outer.bottom;
}
