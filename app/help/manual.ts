/** The pages of docs/, built into the editor, as chapters that can be linked to and searched. */
import { entriesOf } from '../../sheets/dictionary.ts';

const TEXTS = import.meta.glob<string>(['../../README.md', '../../docs/**/*.md', '!../../docs/testing/**'], {
  query: '?raw',
  import: 'default',
  eager: true,
});
const PICTURES = import.meta.glob<string>('../../docs/images/*', { query: '?url', import: 'default', eager: true });
const ROOT = '../../';

/** A heading, and what follows it up to the next heading of any depth. */
export interface Chapter {
  readonly page: Page;
  /** Such as `docs/sheets.md#waits`. A page's first chapter has the page's own address. */
  readonly address: string;
  readonly anchor: string;
  readonly depth: number;
  readonly title: string;
  /** Its Markdown, without the heading. */
  text: string;
}

export interface Page {
  /** From the root of the repository. */
  readonly path: string;
  /** Its file's name, without the ending. */
  readonly name: string;
  readonly chapters: Chapter[];
}

/** Markdown as the words that a reader sees. */
export function plainText(markdown: string): string {
  const markup = /<!--[^]*?-->|^[-| :]+$|\]\([^)]*\)|^```.*|[`*]|!?\[(?=[^\]]*\]\()/gm;
  return markdown
    .replaceAll(markup, '')
    .replaceAll(/[\s|]+/g, ' ')
    .trim();
}

/** The anchors are those that GitHub gives, so that the pages' links work here as they do there. */
export function readPage(path: string, markdown: string): Page {
  const page: Page = { path, name: path.replace(/^.*\/|\.md$/g, ''), chapters: [] };
  const counts = new Map<string, number>();
  let isFenced = false;
  for (const line of markdown.split(/\r?\n/)) {
    if (/^\s*```/.test(line)) isFenced = !isFenced;
    const [, marks, heading] = (!isFenced && /^(#+) (.+)$/.exec(line)) || [];
    const last = page.chapters.at(-1);
    if (marks === undefined || heading === undefined) {
      if (last) last.text += `${line}\n`;
      continue;
    }
    const slug = heading
      .toLowerCase()
      .replaceAll(/\]\([^)]*\)|[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-');
    const earlier = counts.get(slug) ?? 0;
    counts.set(slug, earlier + 1);
    const anchor = earlier > 0 ? `${slug}-${earlier}` : slug;
    const address = last ? `${path}#${anchor}` : path;
    page.chapters.push({ page, address, anchor, depth: marks.length, title: plainText(heading), text: '' });
  }
  return page;
}

export const PAGES = entriesOf(TEXTS).map(([path, text]) => readPage(path.slice(ROOT.length), text));
export const CHAPTERS = PAGES.flatMap(({ chapters }) => chapters);

export const titleOfPage = ({ chapters, name }: Page): string => chapters[0]?.title ?? name;

/** Finds the chapter at an address such as `docs/sheets.md#waits`, or at a place such as `sheets#waits`. */
export function chapterAt(address: string): Chapter | undefined {
  const [file, anchor] = address.split('#');
  const chapters = PAGES.filter(({ path, name }) => path === file || name === file).flatMap((page) => page.chapters);
  return chapters.find((chapter) => anchor === undefined || chapter.anchor === anchor);
}

/** A link's target as a path from the root, with its anchor. */
export function addressOfLink({ path }: Page, link: string): string {
  const { pathname, hash } = new URL(link, `file:///${path}`);
  return decodeURI(pathname.slice(1) + hash);
}

export function pictureAt(page: Page, link: string): string | undefined {
  return PICTURES[ROOT + addressOfLink(page, link)];
}
