// Pointer, wheel and pinch on one picture.

/** @import { Grab, Point } from "./format.js" */
/**
 * @typedef {object} Gestures
 * @property {(x: number, y: number) => void} hover
 * @property {() => void} leave
 * @property {(x: number, y: number) => void} click
 * @property {(x: number, y: number) => Grab | null | undefined} grab
 * @property {(dx: number, dy: number) => void} pan
 * @property {(factor: number, x: number, y: number) => void} zoom
 * @property {() => void} settle
 */

const CLICK_SLACK = { mouse: 5, other: 10 }; // pixels that a click may wander
const HOLD = 600; // milliseconds after which a finger only reads, and does not choose

/** @param {PointerEvent} event */
const isFinger = (event) => event.pointerType === "touch";

/** @param {HTMLElement} canvas @param {Gestures} on */
export function listenForGestures(canvas, on) {
  /** @type {Map<number, Point>} */
  const pointers = new Map();
  let [travelled, slack, pressed, wheelTimer] = [0, 0, 0, 0];
  /** @type {Grab | null | undefined} */
  let grabbed;
  /** @param {MouseEvent} event @returns {Point} */
  const where = (event) => {
    const box = canvas.getBoundingClientRect();
    return [event.clientX - box.left, event.clientY - box.top];
  };

  canvas.addEventListener("pointerdown", (event) => {
    if (event.button !== 0) return;
    canvas.setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, where(event));
    travelled = pointers.size > 1 ? Infinity : 0;
    grabbed = pointers.size > 1 ? null : on.grab(...where(event));
    [slack, pressed] = [event.pointerType === "mouse" ? CLICK_SLACK.mouse : CLICK_SLACK.other, event.timeStamp];
    if (isFinger(event)) on.hover(...where(event));
  });
  canvas.addEventListener("pointermove", (event) => {
    const [x, y] = where(event);
    const last = pointers.get(event.pointerId);
    if (!last) return on.hover(x, y);
    travelled += Math.hypot(x - last[0], y - last[1]);
    pointers.set(event.pointerId, [x, y]);
    if (travelled <= slack) return;
    on.leave();
    const other = [...pointers].find(([id]) => id !== event.pointerId)?.[1];
    if (other) {
      /** @param {Point} point */
      const apart = ([px, py]) => Math.hypot(px - other[0], py - other[1]) || 1;
      on.zoom(apart([x, y]) / apart(last), ...other);
    } else if (grabbed) grabbed.move(x, y);
    else on.pan(x - last[0], y - last[1]);
  });
  for (const type of /** @type {const} */ (["pointerup", "pointercancel"])) {
    canvas.addEventListener(type, (event) => {
      if (!pointers.delete(event.pointerId)) return;
      if (type === "pointerup" && travelled <= slack) {
        if (!isFinger(event) || event.timeStamp - pressed < HOLD) on.click(...where(event));
        if (isFinger(event)) on.hover(...where(event));
      } else if (type === "pointerup" && grabbed) grabbed.drop(...where(event));
      else on.settle();
    });
  }
  canvas.addEventListener("pointerleave", (event) => isFinger(event) || on.leave());
  canvas.addEventListener("contextmenu", (event) => pointers.size && event.preventDefault());
  canvas.addEventListener(
    "wheel",
    (event) => {
      if (canvas.closest(".ss-embedded:not(.ss-present)") && !event.ctrlKey && !event.metaKey) return;
      event.preventDefault();
      on.leave();
      on.zoom(Math.exp(-event.deltaY * (event.deltaMode ? 0.05 : 0.002)), ...where(event));
      clearTimeout(wheelTimer);
      wheelTimer = setTimeout(on.settle, 120);
    },
    { passive: false },
  );
}
