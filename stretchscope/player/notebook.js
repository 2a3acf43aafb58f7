// Puts the player into a notebook cell. anywidget loads this file alone, so the kernel sends the others.

/** @import { Plotly } from "./format.js" */
/** @import { Player } from "./player.js" */
/** @typedef {{ get(name: string): string, send(message: object): void, on(event: string, hear: (message: unknown, buffers: BlobPart[]) => void): void }} Model */
/** @typedef {Promise<{ Plotly: Plotly, Player: typeof Player }>} Files */

const FRAME = `--ss-height: min(600px, 85vh); color: var(--jp-ui-font-color0, inherit); width: 100%;
  --st-background-color: var(--jp-layout-color0, var(--vscode-editor-background, var(--background, #fff)));`;

/** @param {string} source */
const run = async (source) => (await import(URL.createObjectURL(new Blob([source], { type: "text/javascript" })))).default;

/** @param {BlobPart} packed @returns {Files} */
async function install(packed) {
  const unpacked = new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip"));
  const { plotly, player } = await new Response(unpacked).json();
  // The page may have a Plotly of its own, which must stay the global one.
  const library = `const exports = {}, module = { exports }, theirs = window.Plotly;\n${plotly}\n;window.Plotly = theirs; export default module.exports;`;
  const [Plotly, { Player }] = await Promise.all([run(library), run(`export default ${player};`)]);
  return { Plotly, Player };
}

/**
 * Once for each page. Until then every cell asks its own kernel, since another's may have died.
 * @param {Model} model @returns {Files}
 */
async function files(model) {
  const name = `stretchscope${model.get("_version")}`;
  const page = /** @type {Record<string, Files | undefined>} */ (/** @type {unknown} */ (window));
  if (page[name]) return page[name];
  const packed = await new Promise((resolve) => {
    model.on("msg:custom", (_, [buffer]) => resolve(buffer));
    model.send({ want: "files" });
  });
  return (page[name] ??= install(packed));
}

/** @param {{ model: Model, el: HTMLElement }} widget */
function render({ model, el }) {
  el.style.cssText = FRAME;
  el.dataset.lmSuppressShortcuts = "true"; // to JupyterLab, D D deletes the cell
  el.textContent = "Waiting for the kernel to send the player…";
  /** @type {Player | undefined} */
  let player;
  let [removed, loaded] = [false, false];
  // The colours can be read only once the cell is on the page.
  const attached = new ResizeObserver(() => loaded || load());
  const theme = new MutationObserver(() => loaded && el.isConnected && player?.retheme());
  const drawing = JSON.parse(model.get("_drawing"));
  const load = () => {
    loaded = el.isConnected;
    if (loaded) player?.load(drawing, JSON.parse(model.get("_show")));
  };
  files(model).then(({ Plotly, Player }) => {
    if (removed) return;
    player = new Player(() => Plotly, { pick: (pick) => model.send({ pick }) }, { alone: false });
    el.replaceChildren(player.node);
    model.on("change:_show", load);
    attached.observe(el);
    theme.observe(document.body, { attributes: true });
  });
  return () => {
    removed = true;
    attached.disconnect();
    theme.disconnect();
    player?.destroy();
  };
}

export default { render };
