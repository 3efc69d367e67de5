import * as v from 'valibot';
import { create } from 'zustand';
import { preferences } from '../../ui/preferences.ts';

/** In pixels. `most` is a share of the window. */
export const PANEL_SIZES = {
  sidebar: { usual: 200, least: 150, most: 0.3 },
  side: { usual: 400, least: 260, most: 0.6 },
  bottom: { usual: 150, least: 100, most: 0.7 },
  game: { usual: 338, least: 120, most: 0.9 },
};

export type Resizable = keyof typeof PANEL_SIZES;
export type Collapsible = Exclude<Resizable, 'game'>;

const stateSchema = v.picklist(['open', 'collapsed']);
const layoutSchema = v.object({
  sidebar: stateSchema,
  side: stateSchema,
  bottom: stateSchema,
  sizes: v.record(v.string(), v.number()),
});

type Layout = v.InferOutput<typeof layoutSchema>;

interface PanelsState extends Layout {
  isGameEnlarged: boolean;
  /** The title of the bottom panel that is in front. */
  bottomTitle: string | undefined;
}

function rememberedLayout(): Layout {
  try {
    return v.parse(layoutSchema, JSON.parse(preferences.getItem('layout') ?? ''));
  } catch {
    return { sidebar: 'open', side: 'open', bottom: 'open', sizes: {} };
  }
}

export const usePanels = create<PanelsState>(() => ({
  ...rememberedLayout(),
  isGameEnlarged: false,
  bottomTitle: undefined,
}));

function changeLayout(change: Partial<Layout>): void {
  usePanels.setState(change);
  const { sidebar, side, bottom, sizes } = usePanels.getState();
  preferences.setItem('layout', JSON.stringify({ sidebar, side, bottom, sizes }));
}

/** Its size while it is open. */
export function sizeOf(panel: Resizable, { sizes }: Layout): number {
  return sizes[panel] ?? PANEL_SIZES[panel].usual;
}

export function resizePanel(panel: Resizable, size: number): void {
  changeLayout({ sizes: { ...usePanels.getState().sizes, [panel]: Math.round(size) } });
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
