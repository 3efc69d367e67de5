/** What a brain has learned, to and from files and the running game. */
import { messageOf } from '../../../engine/internal.ts';
import { createGame } from '../../../engine.ts';
import { withLearned } from '../../../providers/learning/agents/fit.ts';
import { parseLearned } from '../../../providers/learning/agents/brain-lines.ts';
import { brainFromOnnx, brainToOnnx } from '../../../providers/learning/training/onnx.ts';
import { printText } from '../../../sheets/lines/print.ts';
import { getChecked } from '../../core/document/checked.ts';
import { edit, getProject } from '../../core/document/store.ts';
import { download, fileNameFor } from '../../core/files/download.ts';
import { useGame } from '../../core/game/running.ts';
import { askForFiles } from '../../ui/ask-for-files.ts';
import { toast } from '../../ui/toasts.tsx';
import { editBrain } from './edits.ts';
import { discard, discardIfKept } from './sessions.ts';

export function exportOnnx(name: string): void {
  try {
    download(fileNameFor(name, '.onnx'), brainToOnnx(getProject(), name), 'application/octet-stream');
  } catch (error) {
    toast(messageOf(error), { tone: 'error' });
  }
}

export function importOnnx(brain: string): void {
  askForFiles({ accept: '.onnx' }, async ([file]) => {
    if (!file) return;
    try {
      const bytes = new Uint8Array(await file.arrayBuffer());
      const checked = getChecked();
      const played = brainFromOnnx(getProject(), bytes, {
        brain,
        createGame: checked.ok ? (options) => createGame(checked, options) : undefined,
      });
      discardIfKept(brain);
      edit('Import ONNX policy', () => played);
      toast(`“${brain}” now plays by ${file.name}.`);
    } catch (error) {
      toast(`${file.name} was not imported. ${messageOf(error)}`, { tone: 'error' });
    }
  });
}

export function keepFromGame(name: string): void {
  const text = useGame.getState().game?.get(`brainAsText(${printText(name)})`);
  if (typeof text === 'string' && text !== '')
    editBrain('Keep what was learned', name, (brain) => withLearned(brain, parseLearned(text)));
}

export function forget(name: string): void {
  discard(name);
  editBrain('Forget what was learned', name, ({ learned: _learned, earlier: _earlier, ...brain }) => brain);
}
