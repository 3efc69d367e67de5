import { messageOf } from '../engine/internal.ts';

const SYSTEM_CAUSES = new Map([
  ['ENOENT', 'there is no such file or folder'],
  ['ENOTDIR', 'there is no such file or folder'],
  ['EISDIR', 'it is a folder'],
  ['EACCES', 'permission is denied'],
  ['EPERM', 'permission is denied'],
  ['EROFS', 'the disk is read-only'],
  ['ENOSPC', 'the disk is full'],
  ['EDQUOT', 'the disk quota is used up'],
  ['EBUSY', 'another program is using it'],
  ['EADDRINUSE', 'it is in use'],
]);

export function codeOf(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error && typeof error.code === 'string' ? error.code : undefined;
}

/** The reason for an error in plain words, to follow a message such as "Cannot write the file: ". */
export function causeOf(error: unknown): string {
  return SYSTEM_CAUSES.get(codeOf(error) ?? '') ?? messageOf(error);
}
