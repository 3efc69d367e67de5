import type { Point } from '../../../../engine/index.ts';
import { messageOf } from '../../../../engine/internal.ts';
import { toast } from '../../../ui/toasts.tsx';
import { kindOfFile } from '../assets.ts';
import type { Bitmap } from '../pixels/bitmap.ts';
import { pngBytes, rasterize, toPng } from '../pixels/png.ts';
import { readAsset } from '../read-asset.ts';
import type { Session } from './session.ts';

const CORNER = { x: 0, y: 0 };

/** Buttons may not read the system's clipboard, so the editor has one of its own. It also knows where a piece stood. */
let copied: { piece: Bitmap; at: Point } | undefined;

export function copy(session: Session): void {
  const piece = session.copy();
  if (!piece) return;
  copied = { piece, at: session.selection ?? CORNER };
  void share(piece);
}

async function share(piece: Bitmap): Promise<void> {
  try {
    const png = new Blob([pngBytes(toPng(piece))], { type: 'image/png' });
    await navigator.clipboard.write([new ClipboardItem({ [png.type]: png })]);
  } catch {
    // Only other programs miss it then.
  }
}

export function cut(session: Session): void {
  copy(session);
  session.erase();
}

export function paste(session: Session): void {
  if (copied) session.paste(copied.piece, copied.at);
  else toast('Nothing has been copied here yet. An image from another program is pasted with the keys.');
}

async function pasteFile(session: Session, file: File): Promise<void> {
  try {
    const piece = await rasterize((await readAsset(file, { playsheet: 1 })).data);
    const own = copied?.piece.width === piece.width && copied.piece.height === piece.height ? copied : undefined;
    session.paste(piece, own?.at ?? CORNER);
  } catch (error) {
    toast(`That image was not pasted. ${messageOf(error)}`, { tone: 'error' });
  }
}

/** The keys reach the clipboard through the browser's own events, which carry other programs' images too. */
export function listenToClipboard(root: HTMLElement, session: Session): () => void {
  function handle(event: ClipboardEvent): void {
    const focused = document.activeElement;
    if (!root.contains(focused) || focused instanceof HTMLInputElement) return;
    event.preventDefault();
    const file = [...(event.clipboardData?.files ?? [])].find((each) => kindOfFile(each) === 'image');
    if (event.type === 'paste') return file ? void pasteFile(session, file) : paste(session);
    // An older image must not stay on the system's clipboard where the browser refuses the new one.
    event.clipboardData?.setData('text/plain', session.drawing.name);
    (event.type === 'cut' ? cut : copy)(session);
  }
  const listening = new AbortController();
  for (const type of ['copy', 'cut', 'paste'] as const)
    document.addEventListener(type, handle, { signal: listening.signal });
  return () => listening.abort();
}
