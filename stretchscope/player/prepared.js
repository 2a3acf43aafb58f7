// Finds the scenes that were computed ahead for a static site. See export/prepared.py.

import { element } from "./dom.js";

const KEPT_FILES = 40;
const arrived = new Map();
window.stretchscopeFile = (name, packed) => arrived.set(name, packed);

async function fetchScript(folder, name) {
  const script = element("script", { src: `${folder}/${name}.js` });
  document.head.append(script);
  await new Promise((onload, fail) => Object.assign(script, { onload, onerror: () => fail(new Error(script.src)) }));
  script.remove();
  const bytes = Uint8Array.from(atob(arrived.get(name)), (letter) => letter.charCodeAt(0));
  arrived.delete(name);
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).json();
}

/** The control's value: the chosen one if it fits, as in scenes/choices.py. */
function valueOf({ name, kind, value, options }, choices, vertices) {
  const chosen = choices[name] ?? value;
  const fits = new Set(chosen).size === value.length && chosen.length === value.length && chosen.every((x) => x < (options.length || vertices));
  return !fits ? value : kind === "vertices" ? chosen.toSorted((a, b) => a - b) : chosen;
}

export class Prepared {
  constructor(folder) {
    Object.assign(this, { folder, files: new Map() });
  }

  file(name) {
    const promise = this.files.get(name) ?? fetchScript(this.folder, name);
    this.files.delete(name);
    this.files.set(name, promise);
    promise.catch(() => this.files.delete(name));
    if (this.files.size > KEPT_FILES) this.files.delete(this.files.keys().next().value);
    return promise;
  }

  /** The show of that name, with each scene as the choices make it. */
  async show(name, choices) {
    const usual = await this.file(name);
    const drawings = [...usual.drawings];
    const variant = async (scene, step) => {
      const { labels } = usual.drawings.find(({ key }) => key === scene.drawing);
      const values = scene.controls.map((control) => valueOf(control, choices, labels.length));
      if (values.every((value, i) => value.join() === scene.controls[i].value.join())) return scene;
      const file = await this.file(`${name}-${step + 1}-${values.find((value) => value.length > 1)?.[0] ?? "all"}`);
      drawings.push(...file.drawings);
      return file.scenes[values.map((value) => value.join(".")).join("_")];
    };
    return { ...usual, scenes: await Promise.all(usual.scenes.map(variant)), drawings };
  }
}
