import { fromFeatures } from '../shell/feature.ts';

const isFolder = (entry: FileSystemEntry): entry is FileSystemDirectoryEntry => entry.isDirectory;
const isFile = (entry: FileSystemEntry): entry is FileSystemFileEntry => entry.isFile;

/** A browser hands a folder's entries over some at a time. */
async function entriesIn(reader: FileSystemDirectoryReader): Promise<FileSystemEntry[]> {
  const some = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
  return some.length === 0 ? [] : [...some, ...(await entriesIn(reader))];
}

async function filesAt(entry: FileSystemEntry): Promise<File[]> {
  if (isFolder(entry) && !entry.name.startsWith('.')) {
    return (await Promise.all((await entriesIn(entry.createReader())).map(filesAt))).flat();
  }
  if (!isFile(entry)) return [];
  const file = await new Promise<File>((resolve, reject) => entry.file(resolve, reject));
  // As if its folder had been chosen in a dialog.
  return [Object.defineProperty(file, 'webkitRelativePath', { value: entry.fullPath.slice(1) })];
}

/** The files within dropped folders, if they are all one thing, as a Godot project is. */
export async function filesWithin(entries: readonly FileSystemEntry[]): Promise<File[] | undefined> {
  const files = (await Promise.all(entries.map(filesAt))).flat();
  const kinds = fromFeatures((feature) => feature.fileReaders);
  const isWhole = kinds.some(
    ({ takes, comesWith }) => files.some(takes) && files.every((file) => takes(file) || comesWith?.(file)),
  );
  return isWhole ? files : undefined;
}
