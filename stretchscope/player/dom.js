// Small helpers. Markup from the scenes is already escaped; labels go through `escape`.

/** @import { Html, Length } from "./format.js" */
/** @typedef {Node | string | false | null | undefined} Child */
/** @typedef {{ [K in keyof HTMLElementEventMap as `on${K}`]?: (event: HTMLElementEventMap[K]) => unknown }} Listeners */
/** @typedef {Listeners & { html?: Html, [name: string]: unknown }} Attributes */

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag @param {Attributes} attributes @param {Child[]} children
 */
export function element(tag, attributes = {}, ...children) {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (name === "html") node.innerHTML = /** @type {Html} */ (value);
    else if (name.startsWith("on")) node.addEventListener(name.slice(2), /** @type {EventListener} */ (value));
    else if (value !== false && value != null) node.setAttribute(name, value === true ? "" : String(value));
  }
  node.append(...children.filter((child) => child != null && child !== false));
  return node;
}

/** @param {Html} content @param {string} name @param {(event: MouseEvent) => unknown} onclick @param {Attributes} attributes */
export function button(content, name, onclick, attributes = {}) {
  const named = name ? { title: name, "aria-label": name } : {};
  return element("button", { type: "button", html: content, onclick, ...named, ...attributes });
}

/**
 * A form that is never submitted, which a sandboxed frame may forbid. Enter still clicks its first submit
 * button there, so that click is taken instead.
 * @param {Attributes} attributes @param {() => void} enter @param {Child[]} children
 */
export function entryForm(attributes, enter, ...children) {
  /** @param {Event} event */
  const take = (event) => {
    event.preventDefault();
    enter();
  };
  /** @param {Event} event */
  const onclick = (event) => /** @type {HTMLButtonElement} */ (event.target).type === "submit" && take(event);
  return element("form", { ...attributes, onclick, onsubmit: take }, ...children);
}

/**
 * Write only what changed, so that scrolling and screen readers are not disturbed.
 * @param {Element & { ssHtml?: Html }} node @param {Html} html
 */
export function setHtml(node, html) {
  if (node.ssHtml !== html) node.innerHTML = node.ssHtml = html;
}

/** @param {string | number} text */
export function escape(text) {
  return String(text).replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
}

/** A formula reads as its `alttext`, since its bare text would lose exponents and fractions. @param {Html} html */
export function textOf(html) {
  const { content } = element("template", { html });
  for (const math of content.querySelectorAll("math[alttext]")) math.replaceWith(math.getAttribute("alttext") ?? "");
  return content.textContent;
}

/** The same digits as the sentences use. @param {Length} value */
export function formatNumber(value, digits = 7) {
  if (value === null) return "∞";
  const usual = value === 0 || (value >= 1e-4 && value < 1e15);
  const short = Number(value.toPrecision(9)) === value;
  const shown = short ? value : Number(value.toPrecision(Math.max(digits, usual ? String(Math.trunc(value)).length : 0)));
  return usual ? shown.toLocaleString("en-US", { maximumSignificantDigits: 17 }) : shown.toExponential();
}

/** Enough digits that each of the others compares with the first as it truly does. @param {Length} first @param {Length[]} others */
export function digitsFor(first, ...others) {
  /** @param {Length} value @param {number} digits */
  const read = (value, digits) => (value === null ? Infinity : Number(formatNumber(value, digits).replaceAll(",", "")));
  /** @param {Length} value @param {number} digits */
  const order = (value, digits) => Math.sign(read(value, digits) - read(first, digits)) || 0;
  let digits = 7;
  while (others.some((value) => order(value, digits) !== order(value, 17))) digits += 1;
  return digits;
}

/** Closes a menu, and takes the focus out of what that hides. @param {HTMLDetailsElement} menu */
export function fold(menu) {
  if (menu.querySelector(":focus-visible")) menu.querySelector("summary")?.focus({ preventScroll: true });
  menu.open = false;
}

/** @param {string} path */
export function icon(path) {
  return `<svg viewBox="0 0 24 24" aria-hidden="true"><path d="${path}"/></svg>`;
}

/** Scroll `container` alone; scrollIntoView would move the whole page. @param {Element} container @param {Element | null | undefined} node */
export function reveal(container, node) {
  if (!node) return;
  const outer = container.getBoundingClientRect();
  const inner = node.getBoundingClientRect();
  if (inner.top < outer.top) container.scrollTop -= outer.top - inner.top;
  else if (inner.bottom > outer.bottom) container.scrollTop += inner.bottom - outer.bottom;
}

/** @param {string} name @param {Blob} blob */
export function download(name, blob) {
  const link = element("a", { href: URL.createObjectURL(blob), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
