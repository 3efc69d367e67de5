/** Which scene a FlowKit sheet or a loose rule list belongs to. */
import type { GivenFile, GivenFiles } from './given.ts';
import { stemOf } from './values.ts';

/** The digits of Godot's uids, which leave out "z" and "9". */
const UID_DIGITS = 'abcdefghijklmnopqrstuvwxy012345678';

/** The number behind `uid://…`, which FlowKit names a sheet after. */
export function numberOfUid(uid: string): string {
  const digits = Array.from(uid.replace('uid://', '').slice(0, 32), (digit) => BigInt(UID_DIGITS.indexOf(digit)));
  return String(
    BigInt.asUintN(
      63,
      digits.reduce((number, digit) => number * BigInt(UID_DIGITS.length) + digit, 0n),
    ),
  );
}

const folderOf = ({ name }: GivenFile) => name.replace(/[^/\\]*$/, '');
const plainStem = ({ name }: GivenFile) =>
  stemOf(name.replace(/\.rules(?=\.json$)/i, ''))
    .normalize()
    .toLowerCase();

/** Finds the scene with the same name as a file, and prefers one in the same folder. */
export function sceneNamedLike(file: GivenFile, scenes: readonly GivenFile[]): GivenFile | undefined {
  const namesakes = scenes.filter((scene) => plainStem(scene) === plainStem(file));
  return namesakes.find((scene) => folderOf(scene) === folderOf(file)) ?? namesakes[0];
}

/** Each sheet's scene: by the number in its name, or else by the same name. */
export function pairSheets(
  sheets: readonly GivenFile[],
  scenes: readonly GivenFile[],
  given: GivenFiles,
): Map<GivenFile, GivenFile> {
  const byNumber = new Map(scenes.toReversed().map((scene) => [numberOfUid(given.read.get(scene)?.uid ?? ''), scene]));
  const pairs = new Map<GivenFile, GivenFile>();
  for (const sheet of sheets) {
    const scene = byNumber.get(/[1-9]\d{5,}/.exec(stemOf(sheet.name))?.[0] ?? '') ?? sceneNamedLike(sheet, scenes);
    if (scene) pairs.set(sheet, scene);
  }
  return pairs;
}
