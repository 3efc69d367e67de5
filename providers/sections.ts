/**
 * The sections of the providers that come with Playsheet. Files are checked and written with these whether or not the
 * providers are loaded, so that a project has one canonical form everywhere.
 */
import type { Provider } from '../engine/index.ts';
import type { Project } from '../sheets/project.ts';
import type { Section } from '../sheets/sections.ts';
import { assertProjectWith } from '../sheets/validate.ts';
import { writeProject } from '../sheets/write.ts';
import { inputActionsSection, inputSetsSection } from './controls/section.ts';
import { dialogueBoxSection } from './dialogue/section.ts';
import { inventoryPanelSection } from './inventory/panel/section.ts';
import { itemsSection } from './inventory/section.ts';
import { brainsSection } from './learning/agents/section.ts';
import { networksSection } from './learning/neural/section.ts';
import { onlineSection } from './online/section.ts';
import { tablesSection } from './tables/section.ts';
import { tilesetsSection } from './tiles/section.ts';
import { languagesSection, translationsSection } from './translations/section.ts';
import { fontsSection } from './typography/section.ts';

/** A file in which one of these has the wrong shape cannot be read. The list is closed: see `standardSections`. */
export const FORMAT_1_SECTIONS: readonly Section[] = [
  inputActionsSection,
  inputSetsSection,
  itemsSection,
  tilesetsSection,
];

/**
 * Add a new provider's section here. An older file may have a field of its own under the same key and must still open, so
 * the shape of a new section is left to the checker.
 */
export const standardSections: readonly Section[] = [
  ...FORMAT_1_SECTIONS,
  tablesSection,
  networksSection,
  languagesSection,
  translationsSection,
  dialogueBoxSection,
  inventoryPanelSection,
  fontsSection,
  brainsSection,
  onlineSection,
];

export interface FormatOptions {
  /** Their sections are written in canonical form too. Without its provider a section is kept as it is. */
  readonly providers?: readonly Provider[];
}

/** Throws a `ProjectError` unless the value has a project's shape. */
export function assertProject(value: unknown): asserts value is Project {
  assertProjectWith(FORMAT_1_SECTIONS, value);
}

function sectionsOf({ needs = [], sections = [] }: Provider): Section[] {
  return [...needs.flatMap(sectionsOf), ...sections];
}

/**
 * The canonical text of a project: fixed key order, defaults left out, one instruction on one line, LF.
 *
 * @example
 * writeFileSync('game.playsheet.json', formatProject(project));
 */
export function formatProject(project: Project): string;
export function formatProject(project: Project, options: FormatOptions): string;
export function formatProject(project: Project, { providers = [] }: FormatOptions = {}): string {
  return writeProject(project, [...standardSections, ...providers.flatMap(sectionsOf)]);
}
