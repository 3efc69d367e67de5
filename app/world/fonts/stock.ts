/** The fonts that the editor offers. Each file is a module of its own, and is fetched only when it is wanted. */
import type { Font } from '../../../providers/typography/section.ts';

export const STOCK_FONTS = [
  { id: 'rubik', name: 'Rubik', about: 'Clear and friendly, for menus and scores.' },
  { id: 'fredoka', name: 'Fredoka', about: 'Round and playful, for titles.' },
  { id: 'lora', name: 'Lora', about: 'A book face, for stories.' },
  { id: 'caveat', name: 'Caveat', about: 'Handwriting, for notes and diaries.' },
  { id: 'press-start-2p', name: 'Press Start 2P', about: 'Arcade pixels, for sizes such as 8 and 16.' },
] as const;

export type StockFont = (typeof STOCK_FONTS)[number];

/** What can be taken beside the regular Latin letters. Each makes a game's page larger. */
export const EXTRAS = {
  bold: 'Bold',
  italic: 'Italic',
  'latin-ext': 'More Latin, as for Polish or Turkish',
  cyrillic: 'Cyrillic',
  greek: 'Greek',
  hebrew: 'Hebrew',
  arabic: 'Arabic',
};

const FILES = import.meta.glob<string>(
  '../../../node_modules/@fontsource/{rubik,fredoka,lora,caveat,press-start-2p}/files/*-{latin,latin-ext,cyrillic,greek,hebrew,arabic}-{400,700}-{normal,italic}.woff2',
  { query: '?inline', import: 'default', exhaustive: true },
);
const LICENSES = import.meta.glob<string>(
  '../../../node_modules/@fontsource/{rubik,fredoka,lora,caveat,press-start-2p}/LICENSE',
  { query: '?raw', import: 'default', exhaustive: true },
);

/** Each file of a font, with the extras that it takes to want it. The regular Latin one is first. */
function filesOf({ id }: StockFont): { load: () => Promise<string>; needs: string[] }[] {
  const files = Object.entries(FILES).flatMap(([path, load]) => {
    const [, script, weight, style] = new RegExp(`/${id}-(.+)-(\\d+)-(\\w+)\\.woff2$`).exec(path) ?? [];
    if (script === undefined) return [];
    const needs = [script !== 'latin' && script, weight === '700' && 'bold', style === 'italic' && style];
    return [{ load, needs: needs.filter((each) => each !== false) }];
  });
  return files.toSorted((a, b) => a.needs.length - b.needs.length);
}

export function extrasOf(font: StockFont): string[] {
  return filesOf(font).flatMap(({ needs }) => needs);
}

export async function sampleOf(font: StockFont): Promise<Font> {
  return { faces: [{ data: await filesOf(font)[0]?.load() }] };
}

export async function stockFont(font: StockFont, extras: readonly string[]): Promise<Font> {
  const { bytesOfUrl, readFont } = await import('./read-font.ts');
  const faces = [];
  for (const { load, needs } of filesOf(font).filter((file) => file.needs.every((each) => extras.includes(each)))) {
    const [face] = (await readFont(bytesOfUrl(await load()))).faces;
    faces.push({ ...face, bold: needs.includes('bold'), italic: needs.includes('italic') });
  }
  const [, license] = Object.entries(LICENSES).find(([path]) => path.includes(`/${font.id}/`)) ?? [];
  return { license: (await license?.())?.trim(), faces };
}
