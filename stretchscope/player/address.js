// Writes to the address bar. Safari throws after 100 writes in 30 s, and Streamlit needs some too.

const BURST = 20;
const PAUSE = 500; // ms for each write beyond a burst: at most 80 in 30 s

let paidUntil = 0;
let timer = 0;

/**
 * Now if the pace allows, or else soon, unless a newer call comes. `wanted` gives the URL, or null.
 * @param {() => URL | null} wanted
 */
export function replaceAddress(wanted) {
  clearTimeout(timer);
  const url = wanted();
  if (!url || url.href === location.href) return;
  const now = performance.now();
  if (paidUntil - now < BURST * PAUSE) {
    paidUntil = Math.max(paidUntil, now) + PAUSE;
    if (write("replaceState", url)) return;
  }
  timer = setTimeout(replaceAddress, PAUSE, wanted);
}

/**
 * A new entry, from which Back returns, if the browser allows one.
 * @param {string} url
 */
export function pushAddress(url) {
  write("pushState", url);
}

/** @param {"pushState" | "replaceState"} method @param {URL | string} url */
function write(method, url) {
  try {
    history[method](history.state, "", url);
    return true;
  } catch {
    return false; // too many writes, or a sandboxed frame
  }
}
