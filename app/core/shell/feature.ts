import type { LucideIcon } from 'lucide-react';
import type { ComponentType } from 'react';
import type { Place } from '../document/view.ts';
import type { CheckedProject } from '../../../engine/index.ts';
import type { Project } from '../../../sheets/project.ts';
import type { Command } from '../commands/command.ts';
import type { MenuItem } from '../../ui/menu.tsx';

/** A part of the document that opens in tabs: one for each of its entries, such as `/sheets/Main`. */
export interface TabKind {
  /** The document's field, such as "sheets". */
  section: string;
  /** Such as "sheet". */
  noun: string;
  icon: LucideIcon;
  /** With a title, the whole section is one tab, such as `/items`. */
  title?: string;
  /** With a title: other sections that its tab shows. */
  alsoShows?: readonly string[];
  /** If given, only a place within this field of an entry opens its tab. The entry's other places go to the inspector. */
  opensFor?: string;
}

export interface TabProps {
  /** The entry's name. The entry exists for as long as the view is mounted. */
  name: string;
  /** The tab's JSON pointer. */
  pointer: string;
}

/** One way to show a section's tabs. Where there are several, the tab bar has a switch; the first is the usual one. */
export interface TabView {
  section: string;
  label: string;
  View: ComponentType<TabProps>;
}

export interface Inspector {
  /** The place that this inspector would show for a pointer into it, such as `/types/Enemy` for `/types/Enemy/width`. */
  placeOf: (pointer: string, project: Project) => string | undefined;
  /** Gets one place, or several that are selected together. It is mounted anew when they change. */
  View: ComponentType<{ places: readonly string[] }>;
}

interface BottomPanel {
  title: string;
  /** Shown after the title, such as a count. */
  Badge?: ComponentType;
  /** Shown at the right of the bar while the panel is open. */
  Tools?: ComponentType;
  View: ComponentType;
}

interface FileKind {
  /**
   * Recognises a file by its content where its name does not tell. It returns the file with a `type` that `takes` or
   * `comesWith` knows, or else unchanged.
   */
  identify?: (file: File) => Promise<File>;
  takes: (file: File) => boolean;
  /** Files that belong to one of this kind when they come with it, as a map's images do. They are not opened alone. */
  comesWith?: (file: File) => boolean;
  /** Gets first pick of all the files that are opened at once. It returns those that are still to be opened one by one. */
  readTogether?: (files: readonly File[]) => Promise<readonly File[]>;
  read: (file: File, companions: readonly File[]) => Promise<void>;
}

export interface NoteProps {
  /** The tab, line or block, as a pointer into the document. */
  pointer: string;
}

/** A place is an entry of the project, a named node or block, or a stretch of a line. */
export interface NameActions {
  /** Asks for the new name in a dialog. */
  askRename: (place: Place) => void;
  /** Renames at once, as one step of the history. Gives the reason if it refuses. */
  renameAt: (place: Place, name: string) => string | undefined;
  findUses: (place: Place) => void;
  /** Works out a rename without making it, for an edit of which it is one part. */
  renamed: (checked: CheckedProject, place: Place, name: string) => { project: Project } | { refusal: string };
}

/** What one folder adds to the editor. Each component has an error boundary round it. Only a tab's view may be lazy. */
export interface Feature {
  /** Called once, before the first project opens. */
  start?: () => void;
  tabKinds?: readonly TabKind[];
  tabViews?: readonly TabView[];
  sidebarSections?: readonly ComponentType[];
  inspectors?: readonly Inspector[];
  bottomPanels?: readonly BottomPanel[];
  /** Commands that work in every panel. A panel offers its own through `useCommands`. */
  commands?: () => readonly Command[];
  /** What can be done to a named thing, such as `/types/Enemy`: its menu and its keys in the sidebar. */
  menuOf?: (pointer: string) => readonly MenuItem[];
  /** Renames things and finds their uses, for every panel. Panels call it through `names.ts`. */
  names?: NameActions;
  /** Asked before a named thing is deleted. `false` keeps it. */
  confirmDelete?: (pointer: string) => Promise<boolean>;
  /** Kinds of file, other than Playsheet's own, that can be dropped anywhere on the editor or opened from its menu. */
  fileReaders?: readonly FileKind[];
  /** Opens a file that none of the `fileReaders` takes. */
  openOtherFile?: (file: File) => Promise<void>;
  /** Drawn over the running game, in a box of its canvas's size that lets the pointer through. */
  gameLayers?: readonly ComponentType[];
  /** Shown beneath the running game. */
  gameFooters?: readonly ComponentType[];
  /** Shown in the inspector of a variable. */
  variableSections?: readonly ComponentType<NoteProps>[];
  /** Shown at the right of the tab bar, for the active tab. */
  tabTools?: readonly ComponentType<NoteProps>[];
  /** Shown at the end of each line of a sheet. */
  lineNotes?: readonly ComponentType<NoteProps>[];
  /** Shown under the number of each event, loop, function and else. */
  blockMarks?: readonly ComponentType<NoteProps>[];
  /** Shown along the foot of each event, loop, function and else. */
  blockNotes?: readonly ComponentType<NoteProps>[];
  /** Shown along the foot of each rule. */
  ruleNotes?: readonly ComponentType<NoteProps>[];
  /** Like `lineMenu`, for the rule, match or action at a rule list's cursor. */
  ruleMenu?: (pointer: string) => readonly MenuItem[];
  /** What can be done to the line or block at a sheet's cursor: more of its menu and its keys. */
  lineMenu?: (pointer: string) => readonly MenuItem[];
  /** Like `lineMenu`, for items that change the project. */
  lineEdits?: (pointer: string) => readonly MenuItem[];
}

type PartsOf<Part> = (feature: Feature) => readonly Part[] | undefined;

let installed: readonly Feature[] = [];

export function installFeatures(features: readonly Feature[]): void {
  installed = features;
  for (const feature of features) feature.start?.();
}

/** Gathers one kind of contribution from every feature, in their order. */
export function fromFeatures<Part>(pick: PartsOf<Part>): Part[] {
  return installed.flatMap((feature) => pick(feature) ?? []);
}

export async function confirmDelete(pointer: string): Promise<boolean> {
  for (const feature of installed) if ((await feature.confirmDelete?.(pointer)) === false) return false;
  return true;
}
