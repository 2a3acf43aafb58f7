// Starts the player in the exported course.

import { pushAddress, replaceAddress } from "./address.js";
import { Cursor, stepProblems } from "./cursor.js";
import { escape } from "./dom.js";
import { loadPlotly } from "./library.js";
import { choiceProblems, hashOf, parsePlace } from "./place.js";
import { Player } from "./player.js";
import { Prepared } from "./prepared.js";

/** @import { Show } from "./format.js" */
/** @import { Place, Plan } from "./place.js" */

/** The page, export/course.html, has each element that is asked for. @param {string} id */
const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));
/** @type {Plan} */
const plan = JSON.parse(byId("plan").textContent ?? "");
const { folder, instances } = plan;
const prepared = new Prepared(folder);
const embedded = new URLSearchParams(location.search).has("embed");

/** @type {Place} */
let place = parsePlace("", plan);
let latest = place;
let linked = ""; // the address that was last followed, to which Reset returns

function remember() {
  byId(place.page).setAttribute("href", hashOf(place));
  if (!embedded) player.progress.record("site", (last) => (last[place.page] = hashOf(place)));
  replaceAddress(() => new URL(hashOf(place), location.href));
}

/**
 * In a frame, a step stands alone, and its answers are kept apart from the chapter's.
 * @param {Show} show @param {Cursor} cursor @returns {Show}
 */
function alone(show, cursor) {
  return { ...show, story: `${show.story} ${cursor.stepLink}`, scenes: [cursor.outer], before: "", after: "", contents: [] };
}

/**
 * Only a place that comes from an address has `problems`.
 * @param {Place & { problems?: string[] }} wanted
 */
async function go(wanted, keepStep = false) {
  const { page, name, step, instance, choices, problems } = wanted;
  latest = wanted;
  try {
    const show = await prepared.show(page === "learn" ? `learn-${name}` : `practice-${name}-${instance}`, choices);
    if (latest !== wanted) return;
    const cursor = new Cursor(show);
    cursor.follow(keepStep ? place.step : step);
    place = { page, name, step: cursor.stepLink, instance, choices };
    if (!keepStep) player.chosen = {};
    for (const id of ["learn", "practice"]) byId(id).ariaCurrent = id === page ? "page" : null;
    byId("trouble").textContent = "";
    player.progress.know(show.contents);
    player.load(show.drawings[0], embedded ? alone(show, cursor) : show, embedded ? "" : place.step);
    if (problems) {
      player.notice.update({ problems: [...problems, ...stepProblems(step, show), ...choiceProblems(choices, show.scenes)] });
    }
  } catch (error) {
    player.turning = false;
    byId("trouble").textContent = `Part of the course could not be loaded: ${error instanceof Error ? error.message : error}. Reload the page, and check that the whole folder was copied.`;
  }
}

/**
 * Another chapter or exercise, from which the browser's Back returns.
 * @param {Place} wanted
 */
function visit(wanted) {
  if (!embedded) pushAddress(hashOf(wanted));
  go(wanted);
}

/** @param {string} hash */
function follow(hash) {
  go(parsePlace((linked = hash), plan));
}

/** @param {number} direction */
function turn(direction) {
  const { contents } = player.show;
  const { name, steps } = contents[contents.findIndex((entry) => entry.name === place.name) + direction];
  visit({ ...place, name, step: steps[direction > 0 ? 0 : steps.length - 1], choices: {} });
}

/** Each leads to where the learner last was, if this course has that part. */
function linkTabs() {
  const last = player.progress.of("site");
  for (const [page, names] of /** @type {const} */ ([["learn", plan.chapters], ["practice", plan.exercises]])) {
    const hash = last[page];
    byId(page).setAttribute("href", typeof hash === "string" && names.includes(hash.split("/")[1]) ? `#${hash.slice(1)}` : `#${page}`);
    byId(page).hidden = !names.length;
  }
}

function reset() {
  player.startAfresh();
  follow(linked);
}

const player = new Player(() => loadPlotly(`${folder}/plotly.min.js`), {
  turn,
  open: (name) => visit({ ...place, name, step: "", choices: {} }),
  choose: (choices) => go({ ...place, choices: { ...place.choices, ...choices } }, true),
  another: () => visit({ ...place, instance: (place.instance + 1) % instances }),
  move() {
    if (!embedded) place.step = player.cursor.stepLink;
    remember();
  },
  reset: embedded ? reset : undefined,
  merged: linkTabs,
}, { embedded, homework: { title: plan.title, parts: [...plan.chapters.map((name) => `chapter ${name}`), ...plan.exercises.map((name) => `practice ${name}`)] } });

for (const opener of document.querySelectorAll("[data-opens]")) {
  opener.addEventListener("click", () => {
    const framed = escape(new URL(`?embed${hashOf(place)}`, location.href).href);
    const [link, frame] = /** @type {HTMLInputElement[]} */ ([byId("link"), byId("frame")]);
    link.value = new URL(hashOf(place), location.href).href;
    frame.value = `<iframe src="${framed}" title="StretchScope" width="100%" height="640" style="border: 0" allow="fullscreen"></iframe>`;
    /** @type {HTMLDialogElement} */ (byId(opener.getAttribute("data-opens") ?? "")).showModal();
  });
}
document.body.classList.toggle("embedded", embedded);
document.querySelector("main")?.append(player.node);
addEventListener("hashchange", () => follow(location.hash));
matchMedia("(prefers-color-scheme: dark)").addEventListener("change", () => player.retheme());
linkTabs();
follow(location.hash || (byId(plan.chapters.length ? "learn" : "practice").getAttribute("href") ?? ""));
