import { zipSync } from 'fflate';

/** A zip file must name a date, from 1980 on. It holds local time, so this is the same in every zone. */
const NO_DATE = new Date(1980, 0, 2);

/** itch.io plays the `index.html` at the top of an archive. The same page gives the same bytes. */
export function zipOfPage(html: string): Uint8Array<ArrayBuffer> {
  return new Uint8Array(zipSync({ 'index.html': new TextEncoder().encode(html) }, { level: 9, mtime: NO_DATE }));
}
