// Finds the scenes that were computed ahead for a static site. See export/prepared.py.

import { element } from "./dom.js";

/** @import { Choices, Control, Drawing, Scene, Show } from "./format.js" */
/** @typedef {{ scenes: Record<string, Scene>, drawings: Drawing[] }} Variants of one step, by its controls' values */

const KEPT_FILES = 40;
/** @type {Map<string, string>} */
const arrived = new Map();
window.stretchscopeFile = (name, packed) => arrived.set(name, packed);

/** @param {string} folder @param {string} name @returns {Promise<unknown>} */
async function fetchScript(folder, name) {
  const script = element("script", { src: `${folder}/${name}.js` });
  document.head.append(script);
  await new Promise((onload, fail) => Object.assign(script, { onload, onerror: () => fail(new Error(script.src)) }));
  script.remove();
  const bytes = Uint8Array.from(atob(arrived.get(name) ?? ""), (letter) => letter.charCodeAt(0));
  arrived.delete(name);
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).json();
}

/**
 * The control's value: the chosen one if it fits, as in scenes/choices.py.
 * @param {Control} control @param {Choices} choices @param {number} vertices
 */
function valueOf({ name, kind, value, options }, choices, vertices) {
  const chosen = choices[name] ?? value;
  const fits = new Set(chosen).size === value.length && chosen.length === value.length && chosen.every((x) => x < (options.length || vertices));
  return !fits ? value : kind === "vertices" ? chosen.toSorted((a, b) => a - b) : chosen;
}

export class Prepared {
  /** @param {string} folder */
  constructor(folder) {
    this.folder = folder;
    /** @type {Map<string, Promise<unknown>>} */
    this.files = new Map();
  }

  /** @param {string} name */
  file(name) {
    const promise = this.files.get(name) ?? fetchScript(this.folder, name);
    this.files.delete(name);
    this.files.set(name, promise);
    promise.catch(() => this.files.delete(name));
    if (this.files.size > KEPT_FILES) this.files.delete([...this.files.keys()][0]);
    return promise;
  }

  /**
   * The show of that name, with each scene as the choices make it.
   * @param {string} name @param {Choices} choices @returns {Promise<Show>}
   */
  async show(name, choices) {
    const usual = /** @type {Show} */ (await this.file(name));
    const drawings = [...usual.drawings];
    /** @param {Scene} scene @param {number} step */
    const variant = async (scene, step) => {
      const { labels } = /** @type {Drawing} */ (usual.drawings.find(({ key }) => key === scene.drawing));
      const values = scene.controls.map((control) => valueOf(control, choices, labels.length));
      if (values.every((value, i) => value.join() === scene.controls[i].value.join())) return scene;
      const file = /** @type {Variants} */ (await this.file(`${name}-${step + 1}-${values.find((value) => value.length > 1)?.[0] ?? "all"}`));
      drawings.push(...file.drawings);
      return file.scenes[values.map((value) => value.join(".")).join("_")];
    };
    return { ...usual, scenes: await Promise.all(usual.scenes.map(variant)), drawings };
  }
}
