// What the player is sent, for the type checker alone. scenes/model.py says what the fields mean.

/** Markup in which a user's words are already escaped. */
export type Html = string;
/** JSON has no ∞, so null stands for it. */
export type Length = number | null;
/** The place of a T in the pool. */
export type Ref<T> = number & { readonly to?: T };
/** Whatever scenes share. `Data.at` reads it with its type. */
export type Pool = any[];

// Scenes, from scenes/payload.py.

export interface Show {
  story: string;
  pick: "vertex" | "pair" | "edit" | "";
  wide: boolean;
  quiz: boolean;
  before: Html;
  after: Html;
  contents: Entry[];
  scenes: Scene[];
  drawings: Drawing[]; // of the scenes that bring their own
  pool: Pool;
}

export interface Entry {
  name: string;
  story: string;
  sitting: Html;
  title: Html;
  steps: string[];
  released: string[];
}

/** What a scene and its question both have. */
export interface Shown {
  text: Html;
  panels: Panel[];
  charts: Ref<Chart>[];
  blocks: [block: Ref<Block>, current: number[]][];
}

export interface Scene extends Shown {
  name: string;
  stage: Html;
  finer: Scene[];
  takesClicks: boolean;
  controls: Control[];
  inside: Html;
  question: Question | null;
  task: Task | null;
  game: Game | null;
  drawing?: string; // the key of its own drawing, and then it has its own pool too
  pool?: Pool;
}

export interface Question extends Shown {
  kind: "vertex" | "choice" | "number";
  answers: Length[];
  slack: number; // relative
  why: Html;
  options: Html[];
  remarks: Record<string, Html>; // by wrong answer
  otherwise: Html;
}

export interface Task {
  rounds: Round[];
  moral: Html;
}

export interface Round {
  text: Html;
  kind: "vertices" | "edge" | "option";
  moves: Move[];
  options: Html[];
  layers: Ref<PooledLayer>[];
  otherwise: Html;
  closing: Html;
  anyOne: boolean;
  clears: boolean;
}

export interface Move {
  pick: string; // "2,5": vertices in rising order, or the place of an option
  right: boolean;
  says: Html;
  note: Html;
  nudge: Html;
  needs: [pick: string, hint: Html][];
  layers: Ref<PooledLayer>[];
}

export interface Game {
  k: number;
  prices: Prices[];
  setLooks: number;
  start: number[];
  mostSets: number;
  mostBuilt: number;
  trials: Trial[];
  goal: number;
}

export interface Prices {
  n: number;
  classic: number;
  sizes: number[];
  share: number[];
  tierLooks: number[];
  lastLooks: number[];
  best: number[][];
}

export interface Trial {
  n: number;
  sizes: number[];
  parts: number[][];
  classic: number[];
  worstStretch: number;
}

export interface Control {
  name: string;
  kind: "slider" | "choice" | "again" | "pair" | "vertices" | "edges" | "numbers";
  value: number[];
  label: Html;
  options: Html[];
}

export interface Panel {
  layers: Ref<PooledLayer>[];
  title: Html;
  caption: Html;
  marked: boolean;
  closeUp: Ref<number[]>;
  tip: Tip | null;
}

/** It has one of `vertices`, `edges` and `links`. `Data.layer` makes a Layer of it. */
export interface PooledLayer {
  role: string;
  legend: Html;
  named: boolean;
  moving: boolean;
  tags: Record<number, Html>;
  tip: Tip | null;
  vertices?: Ref<number[]>;
  edges?: Ref<number[] | "all">; // places among the drawn edges
  links?: Ref<number[]>; // two vertices for each
  lengths?: Ref<Length[]>; // of the links
}

export interface Tip {
  template: Html;
  columns: [kind: "length" | "vertex", values: Ref<Length[]>][];
}

export interface Chart {
  title: Html;
  strip: boolean;
  traces: PlotlyObject[];
  layout: PlotlyObject;
}

export type Block = TextBlock | Table | Gauge;

export interface TextBlock {
  kind: "code" | "proof" | "prose";
  title: Html;
  lines: Html[];
}

export interface Table {
  kind: "table" | "counts";
  title: Html;
  head: Html[];
  rows: Html[][];
}

export interface Gauge {
  kind: "gauge";
  values: [distance: Length, estimate: Length, bound: Length];
  written: string[];
}

// The graph, from scenes/drawing.py and scenes/styles.py.

export interface Drawing {
  key: string;
  labels: string[]; // a user's words, not escaped
  x: number[]; // in the unit square, which `origin` and `extent` place in the graph's plane
  y: number[];
  origin: Point;
  extent: number;
  far: number[]; // vertices that the first view leaves out
  outline: Point[][];
  edges: number[]; // two vertices for each
  weights: number[];
  unweighted: boolean;
  unit: string;
  credit: string;
  styles: Styles;
  palette: Palette;
  revision?: number; // not sent: the editor counts its moves of vertices here
}

export type Point = [x: number, y: number];
export type Colour = "sample" | "kept" | "missing" | "bunch" | "walk" | "ink" | "faint";
export type Palette = Record<Colour, [light: string, dark: string]>;
export type Styles = Record<string, Style> & { vertex: MarkerStyle; end: MarkerStyle; truth: LineStyle };
export type Style = LineStyle | MarkerStyle;

export interface Look {
  colour: Colour;
  opacity?: number;
}

export interface LineStyle extends Look {
  line: { width: number; dash: string };
  ground?: number;
  arrows?: boolean;
  unweighed?: boolean;
  marker?: undefined;
}

export interface MarkerStyle extends Look {
  marker: { symbol: string; size: number };
  line?: undefined;
  ground?: undefined;
  arrows?: undefined;
}

// What the player makes of it.

/** The palette on this page, with the page's own colour and font. */
export type Colours = Record<Colour | "page" | "font", string>;
/** The controls' values, by name. */
export type Choices = Record<string, number[]>;
export type Layer = LineLayer | VertexLayer;

export interface Marks extends Partial<Pick<PooledLayer, "role" | "legend" | "named" | "moving" | "tags" | "tip">> {
  weights?: Length[]; // of the lines
  own?: boolean; // the lines are links, not edges of the graph
  identity?: string; // the same for the same edges
}

export interface LineLayer extends Marks {
  style: LineStyle;
  ends: number[]; // two vertices for each line
  vertices?: undefined;
}

export interface VertexLayer extends Marks {
  style: MarkerStyle;
  vertices: number[];
  ends?: undefined;
}

/** A view on one canvas. Pixels are left + scale·x across, and top − scale·y down. */
export interface Frame {
  width: number;
  height: number;
  scale: number;
  left: number;
  top: number;
  key: string; // the same for the same picture
  x(vertex: number): number;
  y(vertex: number): number;
  shows(vertex: number): boolean;
  point(x: number, y: number): Point;
}

export interface EdgeHit {
  layer: LineLayer;
  a: number;
  b: number;
  w: Length;
}

/** What is under the pointer. `vertex` is -1 for none. */
export interface Under {
  vertex: number;
  edge: EdgeHit | null;
  point: Point;
}

/** Takes a drag over from panning. */
export interface Grab {
  move(x: number, y: number): void;
  drop(x: number, y: number): void;
}

/** What clicks choose: `count` vertices for `send` (an edge will do if `edges`), edges to toggle, or nothing. */
export interface Picking {
  count?: number;
  send?: (vertices: number[]) => void;
  edges?: boolean;
  toggles?: Control;
}

/** What the editor sends back. */
export interface Edit {
  do: "add vertex" | "move" | "rename" | "set edge" | "delete" | "undo";
  ends: string[];
  at?: number[];
  to?: string;
}

// As much of Plotly as the player calls.

export type PlotlyObject = Record<string, any>;

export interface Plotly {
  react(node: Element, traces: PlotlyObject[], layout: PlotlyObject, config: PlotlyObject): Promise<unknown>;
  purge(node: Element): void;
  Plots: { resize(node: Element): Promise<unknown> };
}

declare global {
  interface Window {
    Plotly: Plotly;
    /** A static site's prepared files call this with their contents. */
    stretchscopeFile(name: string, packed: string): void;
  }
}
