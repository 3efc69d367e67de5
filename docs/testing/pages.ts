import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export const ROOT = join(import.meta.dirname, '../..');

/** Every page of the manual, as its path from the root. */
export const PAGES = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

export const read = (path: string) => readFileSync(join(ROOT, path), 'utf8');

export interface Sample {
  line: number;
  language: string;
  /** What follows the language on the fence, as in `js file=mine.js continues`. */
  options: Record<string, string>;
  text: string;
}

/** Parts a page into its fenced samples, those in lists, quotes and HTML comments too, and the rest. */
export function split(markdown: string): { samples: Sample[]; prose: string } {
  const samples: Sample[] = [];
  const prose: string[] = [];
  const lines = markdown.split('\n');
  for (let at = 0; at < lines.length; at++) {
    const [, margin, fence, info] = /^([\s>]*)(`{3,}|~{3,})([^`]*)$/.exec(lines[at]) ?? [];
    if (!fence) {
      prose.push(lines[at]);
      continue;
    }
    const end = lines.findIndex((line, index) => index > at && line === margin + fence);
    if (end < 0) throw new Error(`The fence on line ${at + 1} is never closed.`);
    const [language, ...words] = info.trim().split(/\s+/);
    const options = Object.fromEntries(words.map((word) => word.split('=')).map(([key, value = '']) => [key, value]));
    const text = lines
      .slice(at + 1, end)
      .map((line) => line.slice(margin.length))
      .join('\n');
    samples.push({ line: at + 1, language, options, text });
    at = end;
  }
  return { samples, prose: prose.join('\n') };
}

/** The targets of a page's links and images. */
export function linksOf(markdown: string): string[] {
  const prose = split(markdown).prose.replaceAll(/`[^`\n]*`/g, '');
  const links = prose.matchAll(/\]\(([^)\s]+)[^)]*\)|^\[[^\]]+\]: +(\S+)|\b(?:src|href)="([^"]+)"/gm);
  return Array.from(links, ([, inline, defined, html]) => inline ?? defined ?? html);
}

/** The anchors that GitHub gives to a page's headings. */
export function anchorsOf(markdown: string): string[] {
  const counts = new Map<string, number>();
  return Array.from(split(markdown).prose.matchAll(/^#+ (.+)$/gm), ([, heading]) => {
    const slug = heading
      .toLowerCase()
      .replaceAll(/\]\([^)]*\)|[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-');
    const earlier = counts.get(slug) ?? 0;
    counts.set(slug, earlier + 1);
    return earlier ? `${slug}-${earlier}` : slug;
  });
}
