import { DOCUMENT_LIMITS } from '../../../sheets/limits.ts';

/** Stops one byte past the limit, which is enough for a reader to refuse the file. */
export function contentOf(file: File, limit: number = DOCUMENT_LIMITS.fileBytes): Promise<ArrayBuffer> {
  return file.slice(0, limit + 1).arrayBuffer();
}
