/** What the editor offers for an image that drawing would spoil. The original always stays in the project. */
import { messageOf, type Size } from '../../../../engine/internal.ts';
import { entryOf, namesOf, withEntry } from '../../../../sheets/dictionary.ts';
import { marginsOf } from '../../../../sheets/looks.ts';
import type { Asset } from '../../../../sheets/project.ts';
import { freeName } from '../../../core/document/names.ts';
import { edit, getProject, useProject } from '../../../core/document/store.ts';
import { Button } from '../../../ui/button.tsx';
import { toast } from '../../../ui/toasts.tsx';
import { bytesOf, sizeProblem } from '../assets.ts';
import { rasterize, toPng } from '../pixels/png.ts';
import { gridOf } from '../sprite-sheet/cutting.ts';
import { MOST_PIXELS, type Obstacle } from './drawing.ts';

/** By a whole number, so that its frames stay on their grid. */
function shrinkageOf({ width, height }: Size): number {
  return Math.ceil(Math.sqrt((width * height) / MOST_PIXELS));
}

async function copyAsPng(asset: Asset, size: Size): Promise<Asset> {
  const shrinkage = shrinkageOf(size);
  const shrunk = (length: number) => Math.max(1, Math.floor(length / shrinkage));
  const { frame, columns, rows } = gridOf(asset, size);
  const [frameWidth, frameHeight] = [shrunk(frame.width), shrunk(frame.height)];
  const width = Math.round((size.width * frameWidth) / frame.width);
  const height = Math.round((size.height * frameHeight) / frame.height);
  return {
    kind: 'image',
    ...(columns * rows > 1 && { frameWidth, frameHeight }),
    margins: marginsOf(asset)?.map((margin) => Math.floor(margin / shrinkage)),
    animations: asset.animations,
    data: toPng(await rasterize(asset.data, { width, height })),
  };
}

/** A copy of the same size takes over the name, so that the game shows it. Returns the name of the copy. */
async function addCopy(name: string, asset: Asset, size: Size): Promise<string | undefined> {
  try {
    const copy = await copyAsPng(asset, size);
    if (entryOf(getProject().assets, name) !== asset) return undefined;
    const problem = sizeProblem(getProject(), bytesOf(copy));
    if (problem) throw new Error(problem);
    const isSmaller = shrinkageOf(size) > 1;
    const other = freeName(`${name} ${isSmaller ? 'small' : 'original'}`, namesOf(getProject().assets));
    const [copyName, originalName] = isSmaller ? [other, name] : [name, other];
    edit('Copy image for drawing', (project) => ({
      ...project,
      assets: withEntry(withEntry(project.assets, originalName, asset), copyName, copy),
    }));
    return copyName;
  } catch (error) {
    toast(`No copy of “${name}” was made. ${messageOf(error)}`, { tone: 'error' });
    return undefined;
  }
}

function explanationOf(name: string, data: string, obstacle: Obstacle): string {
  if (obstacle.kind === 'damage') return `“${name}” cannot be drawn on. ${obstacle.message}`;
  const { kind, width, height } = obstacle;
  if (kind === 'size')
    return `“${name}” has ${width} × ${height} pixels, and the most to draw on is two million. You can draw on a smaller copy, and the original stays as it is.`;
  const change = data.startsWith('data:image/svg') ? 'its smooth shapes into' : 'it into a plain PNG of';
  return `Drawing on “${name}” turns ${change} ${width} × ${height} pixels. So you draw on a copy, which takes its place in the game, and the original stays among your assets.`;
}

interface ObstacleProps {
  name: string;
  obstacle: Obstacle;
  onCopied: (name: string) => void;
}

export function ObstacleView({ name, obstacle, onCopied }: ObstacleProps) {
  const asset = useProject((project) => entryOf(project.assets, name));
  if (!asset) return null;
  async function copy(original: Asset, size: Size): Promise<void> {
    const made = await addCopy(name, original, size);
    if (made !== undefined) onCopied(made);
  }
  return (
    <div className="pixel-obstacle">
      {obstacle.kind !== 'damage' && <img className="pixel-checker" src={asset.data} alt={name} draggable={false} />}
      <p>{explanationOf(name, asset.data, obstacle)}</p>
      {obstacle.kind !== 'damage' && (
        <Button variant="primary" data-main-focus onClick={() => void copy(asset, obstacle)}>
          {obstacle.kind === 'size' ? 'Draw on a smaller copy' : 'Draw on a copy'}
        </Button>
      )}
    </div>
  );
}
