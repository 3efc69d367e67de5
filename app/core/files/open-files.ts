import { messageOf } from '../../../engine/internal.ts';
import { ReadError, type LocatedDiagnostic } from '../../../sheets/diagnostic.ts';
import { fromFeatures } from '../shell/feature.ts';
import { askForFiles } from '../../ui/ask-for-files.ts';
import { tell } from '../../ui/tell.tsx';
import { filesWithin } from './folders.ts';

const MOST_REASONS = 8;

function reasonsOf(error: unknown): string[] {
  if (!(error instanceof ReadError)) return [messageOf(error)];
  const describe = ({ line, column, message }: LocatedDiagnostic) => `Line ${line}, column ${column}: ${message}`;
  const more = error.diagnostics.length - MOST_REASONS;
  return [...error.diagnostics.slice(0, MOST_REASONS).map(describe), ...(more > 0 ? [`…and ${more} more.`] : [])];
}

export function refuseFile(file: File, error: unknown): void {
  tell(`“${file.name}” cannot be opened`, 'Your project has not been changed.', reasonsOf(error));
}

/** The files, each with its type where a reader knows it by its content. */
export async function identified(files: readonly File[]): Promise<File[]> {
  let known = [...files];
  for (const { identify } of fromFeatures((feature) => feature.fileReaders)) {
    // A file that cannot be read is reported when it is opened.
    if (identify) known = await Promise.all(known.map((file) => identify(file).catch(() => file)));
  }
  return known;
}

/**
 * The files that only support another of these, as a map's images do. Where files of one kind belong together, the
 * first is the main one.
 */
export function companionsAmong(files: readonly File[]): File[] {
  const kinds = fromFeatures((feature) => feature.fileReaders).filter(({ takes }) => files.some(takes));
  const leads = new Set(kinds.map(({ takes, comesWith }) => comesWith && files.find(takes)));
  return files.filter((file) => !leads.has(file) && kinds.some(({ comesWith }) => comesWith?.(file)));
}

/** A project opens beside those in the list; anything else is added to the open project. */
export async function openFiles(given: readonly File[]): Promise<void> {
  let files = given;
  for (const { readTogether } of fromFeatures((feature) => feature.fileReaders))
    if (readTogether) files = await readTogether(files);
  const companions = companionsAmong(files);
  const [openOther] = fromFeatures(({ openOtherFile }) => openOtherFile && [openOtherFile]);
  for (const file of files.filter((each) => !companions.includes(each))) {
    const reader = fromFeatures((feature) => feature.fileReaders).find(({ takes }) => takes(file));
    await (reader?.read(file, companions) ?? openOther?.(file))?.catch((error: unknown) => refuseFile(file, error));
  }
}

/** Must be called during the drop, since a browser empties the transfer afterwards. */
export async function droppedFiles(transfer: DataTransfer): Promise<File[]> {
  const files = [...transfer.files];
  const entries = [...transfer.items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  if (!entries.some((entry) => entry.isDirectory)) return identified(files);
  // If the folder cannot be listed, it is passed on as a file, so that the user is told that it cannot be read.
  return (await filesWithin(entries).catch(() => undefined)) ?? files;
}

export function chooseFiles(): void {
  askForFiles({ multiple: true }, (files) => identified(files).then(openFiles));
}
