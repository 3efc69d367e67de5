import * as v from 'valibot';
import { create } from 'zustand';
import { preferences } from '../../ui/preferences.ts';

/** In pixels. `most` is a share of the window. */
export const PANEL_LIMITS = {
  sidebar: { least: 150, most: 0.3 },
  side: { least: 260, most: 0.6 },
  bottom: { least: 100, most: 0.7 },
  game: { least: 120, most: 0.9 },
  help: { least: 160, most: 0.6 },
};

export type Resizable = keyof typeof PANEL_LIMITS;
export type Collapsible = Exclude<Resizable, 'game'>;

/** How the panels are laid out in a window of some size. The less room there is, the more of it goes to the middle. */
interface WindowShape {
  /** Sizes are remembered for each. */
  readonly name: string;
  /** Help then stands beneath the other panels. */
  readonly isNarrow: boolean;
  /** The game and the inspector then stand side by side, beneath the rest. */
  readonly isUpright: boolean;
  readonly usual: Readonly<Record<Resizable, number>>;
}

const WIDE: WindowShape = {
  name: '',
  isNarrow: false,
  isUpright: false,
  usual: { sidebar: 200, side: 400, bottom: 150, game: 338, help: 340 },
};
const SMALL: WindowShape = { ...WIDE, usual: { sidebar: 184, side: 320, bottom: 150, game: 258, help: 290 } };
const NARROW: WindowShape = {
  name: 'narrow ',
  isNarrow: true,
  isUpright: false,
  usual: { sidebar: 176, side: 290, bottom: 150, game: 240, help: 210 },
};
const UPRIGHT: WindowShape = {
  name: 'upright ',
  isNarrow: true,
  isUpright: true,
  usual: { sidebar: 176, side: 330, bottom: 150, game: 380, help: 230 },
};

/** A window that is less high than this starts with the bottom panel collapsed. */
const LOW_WINDOW = 800;

const hasWindow = typeof innerWidth === 'number';

/** It goes by the width alone, since a tablet's keyboard changes the height. */
function shapeOfWindow(): WindowShape {
  const width = hasWindow ? innerWidth : Infinity;
  return width < 900 ? UPRIGHT : width < 1200 ? NARROW : width < 1400 ? SMALL : WIDE;
}

const stateSchema = v.picklist(['open', 'collapsed']);
const layoutSchema = v.object({
  sidebar: stateSchema,
  side: stateSchema,
  bottom: stateSchema,
  help: v.optional(stateSchema, 'collapsed'),
  sizes: v.record(v.string(), v.number()),
});

type Layout = v.InferOutput<typeof layoutSchema>;

interface PanelsState extends Layout {
  shape: WindowShape;
  isGameEnlarged: boolean;
  /** The title of the bottom panel that is in front. */
  bottomTitle: string | undefined;
}

function rememberedLayout(): Layout {
  try {
    return v.parse(layoutSchema, JSON.parse(preferences.getItem('layout') ?? ''));
  } catch {
    const isTight = shapeOfWindow().isNarrow || (hasWindow && innerHeight < LOW_WINDOW);
    return { sidebar: 'open', side: 'open', bottom: isTight ? 'collapsed' : 'open', help: 'collapsed', sizes: {} };
  }
}

export const usePanels = create<PanelsState>(() => ({
  ...rememberedLayout(),
  shape: shapeOfWindow(),
  isGameEnlarged: false,
  bottomTitle: undefined,
}));

export function followWindow(): void {
  usePanels.setState({ shape: shapeOfWindow() });
}

function changeLayout(change: Partial<Layout>): void {
  usePanels.setState(change);
  const { sidebar, side, bottom, help, sizes } = usePanels.getState();
  preferences.setItem('layout', JSON.stringify({ sidebar, side, bottom, help, sizes }));
}

/** Its size while it is open. */
export function sizeOf(panel: Resizable, { sizes, shape }: PanelsState): number {
  return sizes[shape.name + panel] ?? shape.usual[panel];
}

export function resizePanel(panel: Resizable, size: number): void {
  const { sizes, shape } = usePanels.getState();
  changeLayout({ sizes: { ...sizes, [shape.name + panel]: Math.round(size) } });
  if (panel !== 'game') showPanel(panel);
}

export function showPanel(panel: Collapsible): void {
  if (usePanels.getState()[panel] === 'collapsed') changeLayout({ [panel]: 'open' });
}

export function hidePanel(panel: Collapsible): void {
  if (panel === 'side') setGameEnlarged(false);
  changeLayout({ [panel]: 'collapsed' });
}

export function togglePanel(panel: Collapsible): void {
  if (usePanels.getState()[panel] === 'collapsed') showPanel(panel);
  else hidePanel(panel);
}

export function showBottomPanel(title: string): void {
  usePanels.setState({ bottomTitle: title });
  showPanel('bottom');
}

export function setGameEnlarged(isGameEnlarged: boolean): void {
  if (isGameEnlarged) showPanel('side');
  usePanels.setState({ isGameEnlarged });
}
