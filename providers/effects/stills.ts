/** Keeps the finished pictures of single nodes with effects, so that drawing one again costs what a plain image does. */
import {
  PROPERTY_DEFAULTS,
  type Behavior,
  type Context2D,
  type Project,
  type Setting,
  type Stage,
  type StagedNode,
  type Surface,
} from '../../engine/index.ts';
import { EFFECTS } from './behaviors.ts';

export interface Still {
  readonly canvas: Context2D['canvas'];
  /** From the canvas's top left corner to the node's centre, in pixels. */
  readonly x: number;
  readonly y: number;
}

/** A picture that would take more pixels than this is drawn anew each time. */
export const LARGEST_STILL = 2e6;
const MOST_PIXELS = 16e6;
const MOST_KEYS = 4096;
/** A full cache is emptied no more often than this, in frames, or a scene that needs more would refill it all the time. */
const LEAST_AGE = 120;

const isProperty = (name: string): name is keyof typeof PROPERTY_DEFAULTS => name in PROPERTY_DEFAULTS;
/** These decide only where and how strongly a finished picture is drawn. */
const PLACING = 'x y angle opacity z layer pivotX pivotY upright orbits flipWithParent sortsAsOne'.split(' ');
const LOOKS = Object.keys(PROPERTY_DEFAULTS)
  .filter(isProperty)
  .filter((name) => !PLACING.includes(name));

interface Sources {
  readonly ids: string;
  readonly settings: readonly Setting[];
}

const sourcesByList = new WeakMap<readonly Behavior[], Sources | null>();

/** The settings that a node's picture follows from, or null if a behavior draws something that changes by itself. */
function sourcesOf(stage: Stage, node: StagedNode): Sources | null {
  const behaviors = stage.behaviorsOf(node);
  let sources = sourcesByList.get(behaviors);
  if (sources === undefined) {
    const drawers = behaviors.filter((each) => 'draw' in each && !(stage.live && each.drawsOnlyInEditor));
    const all = [...drawers, ...behaviors.filter((each) => EFFECTS.some(({ behavior }) => behavior === each))];
    const settings = all.flatMap((each) => [...each.settings, ...(each.state ?? [])]);
    sources = drawers.every(({ drawsStill }) => drawsStill) ? { ids: all.map(({ id }) => id).join(), settings } : null;
    sourcesByList.set(behaviors, sources);
  }
  return sources;
}

class Stills {
  /** Null marks a picture that has been asked for once. One that changes in every frame is never worth keeping. */
  private readonly byKey = new Map<string, Still | null>();
  /** What each node showed last. Comparing with that is much faster than making a key. */
  private lastByNode = new WeakMap<StagedNode, { readonly values: readonly unknown[]; readonly still: Still }>();
  private readonly values: unknown[] = [];
  private pixels = 0;
  private age = 0;
  private revision = 0;
  private project: Project | undefined;

  beginFrame({ surface: { revision }, project }: Stage): void {
    const isFull = this.pixels > MOST_PIXELS || this.byKey.size > MOST_KEYS;
    if (revision === this.revision && project === this.project && !(++this.age > LEAST_AGE && isFull)) return;
    this.byKey.clear();
    this.lastByNode = new WeakMap();
    this.pixels = this.age = 0;
    this.revision = revision;
    this.project = project;
  }

  /** The picture of a node turned by `angle`, if it can be kept. */
  of(stage: Stage, node: StagedNode, angle: number, make: () => Still | undefined): Still | undefined {
    const sources = sourcesOf(stage, node);
    if (!sources) return undefined;
    const { values, byKey } = this;
    let count = 0;
    values[count++] = sources.ids;
    values[count++] = angle;
    values[count++] = stage.surface.scale;
    values[count++] = node.flash;
    for (const name of LOOKS) values[count++] = node[name];
    for (const setting of sources.settings) values[count++] = stage.get(node, setting);
    values.length = count;
    const last = this.lastByNode.get(node);
    if (last?.values.every((value, place) => value === values[place])) return last.still;

    const key = JSON.stringify(values);
    let still = byKey.get(key);
    if (still === undefined && byKey.size <= MOST_KEYS) byKey.set(key, null);
    if (still === null && this.pixels <= MOST_PIXELS && (still = make())) {
      byKey.set(key, still);
      this.pixels += still.canvas.width * still.canvas.height;
    }
    if (still) this.lastByNode.set(node, { values: [...values], still });
    return still ?? undefined;
  }
}

const bySurface = new WeakMap<Surface, Stills>();

export function stillsOf(surface: Surface): Stills {
  let stills = bySurface.get(surface);
  if (!stills) bySurface.set(surface, (stills = new Stills()));
  return stills;
}
