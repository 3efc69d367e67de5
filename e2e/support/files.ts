import { test } from '@playwright/test';
import { writeFileSync } from 'node:fs';

/** Writes a file into the running test's own folder, and gives its path. */
export function write(content: string | Uint8Array, name = 'game.playsheet.json'): string {
  const file = test.info().outputPath(name);
  writeFileSync(file, content);
  return file;
}

/** A tenth of a second of silence. */
export function wav(): Buffer {
  const header = 'UklGRkQDAABXQVZFZm10IBAAAAABAAEAQB8AAEAfAAABAAgAZGF0YSADAAA=';
  return Buffer.concat([Buffer.from(header, 'base64'), Buffer.alloc(800, 128)]);
}
