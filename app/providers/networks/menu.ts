/** Ways for a network to come from elsewhere, and to go there. */
import { Download, Eraser, Gamepad2, Upload } from 'lucide-react';
import { declaredNodesOf, isArray, toBase64 } from '../../../engine/index.ts';
import { messageOf } from '../../../engine/internal.ts';
import { Network } from '../../../providers/learning/network/network.ts';
import type { Shape } from '../../../providers/learning/network/spec.ts';
import type { Predictor } from '../../../providers/learning/neural/definition.ts';
import type { ProjectNetwork } from '../../../providers/learning/neural/section.ts';
import { readOnnx, writeOnnx, type OnnxModel } from '../../../providers/learning/onnx/index.ts';
import { printName, printText } from '../../../sheets/lines/print.ts';
import { getProject } from '../../core/document/store.ts';
import { download, fileNameFor } from '../../core/files/download.ts';
import { useGame } from '../../core/game/running.ts';
import { askForFiles } from '../../ui/ask-for-files.ts';
import type { MenuEntry } from '../../ui/menu.tsx';
import { toast } from '../../ui/toasts.tsx';
import { editNetwork, untaught } from './edits.ts';

/** A model whose input has four axes, of which the second or the last counts 1 or 3, takes pictures. */
function inputsOf({ inputShape, inputSize }: OnnxModel): number | Shape {
  const [, first = 0, second = 0, third = 0] = inputShape;
  if (inputShape.length !== 4 || first * second * third !== inputSize) return inputSize;
  if (third === 1 || third === 3) return { width: second, height: first, channels: third };
  return first === 1 || first === 3 ? { width: third, height: second, channels: first } : inputSize;
}

function labelsOf({ metadata, outputSize }: OnnxModel): string[] {
  try {
    const labels: unknown = JSON.parse(metadata.get('labels') ?? '');
    if (isArray(labels) && new Set(labels.map(String)).size === outputSize) return labels.map(String);
  } catch {
    // Only models that were exported from here have labels.
  }
  return outputSize > 1 && outputSize <= 100 ? Array.from({ length: outputSize }, (_, place) => String(place)) : [];
}

async function importModel(name: string, file: File): Promise<void> {
  try {
    const bytes = new Uint8Array(await file.arrayBuffer());
    const model = readOnnx(bytes);
    editNetwork('Import ONNX model', name, () => ({
      inputs: inputsOf(model),
      layers: [],
      labels: labelsOf(model),
      onnx: toBase64(bytes),
    }));
  } catch (error) {
    toast(`${file.name} was not imported. ${messageOf(error)}`, { tone: 'error' });
  }
}

/** The names of the types and nodes of which the running game has one with this network. */
function usersInGame(name: string): string[] {
  const { game } = useGame.getState();
  const named = declaredNodesOf(getProject()).flatMap(({ node, type }) => node.name ?? type ?? []);
  return [...new Set(named)].filter((user) => {
    try {
      return game?.get(`first(${printName(user)}).neuralNetwork.network == ${printText(name)}`) === true;
    } catch {
      return false;
    }
  });
}

function keepFromGame(name: string, user: string): void {
  try {
    const text = useGame.getState().game?.get(`first(${printName(user)}).networkAsText()`);
    const saved = Network.load(JSON.parse(typeof text === 'string' ? text : 'null')).save();
    editNetwork('Keep what was learned', name, (network) => ({ ...untaught(network), ...saved }));
  } catch (error) {
    toast(`Nothing was kept. ${messageOf(error)}`, { tone: 'error' });
  }
}

export function networkMenu(name: string, { weights }: ProjectNetwork, taught: Predictor | undefined): MenuEntry[] {
  const users = usersInGame(name);
  const keep = (user: string) => ({
    label: `Keep what ${user} has learned in the game`,
    icon: Gamepad2,
    run: () => keepFromGame(name, user),
  });
  return [
    ...(users.length > 0 ? users.map(keep) : [{ ...keep('a node'), isEnabled: () => false }]),
    'separator',
    {
      label: 'Replace with an ONNX model…',
      icon: Upload,
      run: () => askForFiles({ accept: '.onnx' }, async ([file]) => file && importModel(name, file)),
    },
    {
      label: 'Export as ONNX',
      icon: Download,
      isEnabled: () => taught instanceof Network,
      run: () =>
        taught instanceof Network
          ? download(fileNameFor(name, '.onnx'), writeOnnx(taught), 'application/octet-stream')
          : undefined,
    },
    'separator',
    {
      label: 'Forget what it was taught',
      icon: Eraser,
      danger: true,
      isEnabled: () => weights !== undefined,
      run: () => editNetwork('Forget weights', name, untaught),
    },
  ];
}
