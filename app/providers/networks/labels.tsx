/** A network's labels, each with the pictures that it is taught from. */
import { Ellipsis, FolderOpen, Image, Pencil, Plus, Trash2, Upload } from 'lucide-react';
import { memo, useState } from 'react';
import type { Shape } from '../../../providers/learning/network/spec.ts';
import { picturesUnder } from '../../../providers/learning/neural/definition.ts';
import type { ProjectNetwork } from '../../../providers/learning/neural/section.ts';
import { pictureFromText } from '../../../providers/learning/pictures/picture.ts';
import { getProject } from '../../core/document/store.ts';
import { askNewName } from '../../core/shell/named-things.ts';
import { askForFiles } from '../../ui/ask-for-files.ts';
import { askName } from '../../ui/ask-name.tsx';
import { Button, IconButton } from '../../ui/button.tsx';
import { countOf } from '../../ui/count-of.ts';
import { Menu, type MenuEntry } from '../../ui/menu.tsx';
import { toast } from '../../ui/toasts.tsx';
import { editNetwork, withLabelRenamed, withLabels, withoutExample } from './edits.ts';
import { addFiles, addImage, imagesOf } from './pictures.ts';

const SHOWN_AT_FIRST = 30;

function paint(canvas: HTMLCanvasElement | null, text: string): void {
  try {
    const { width, height, channels, values } = pictureFromText(text);
    const level = (_: unknown, at: number) =>
      at % 4 === 3 ? 255 : 255 * (values[(at >> 2) * channels + ((at % 4) % channels)] ?? 0);
    const pixels = new ImageData(Uint8ClampedArray.from({ length: 4 * width * height }, level), width);
    if (canvas) Object.assign(canvas, { width, height }).getContext('2d')?.putImageData(pixels, 0, 0);
  } catch {
    // A damaged picture stays blank, so that it can be removed. The tab tells of it.
  }
}

const Thumbnail = memo(function Thumbnail({ text }: { text: string }) {
  return (
    <canvas
      ref={(canvas) => {
        paint(canvas, text);
      }}
    />
  );
});

interface LabelsProps {
  name: string;
  network: ProjectNetwork;
  /** Given if it is taught from pictures. */
  shape?: Shape;
  /** Given while there is a drawing on the pad. */
  onAddDrawing?: (label: string) => void;
}

async function renameLabel({ name, network }: LabelsProps, old: string): Promise<void> {
  const validate = (text: string) =>
    text !== old && network.labels?.includes(text) ? `There is already a label called “${text}”.` : undefined;
  const label = await askName({ title: 'Rename label', initial: old, action: 'Rename', validate });
  if (label === undefined || label === old) return;
  editNetwork('Rename label', name, (latest) => withLabelRenamed(latest, old, label));
  // A label is ordinary text in a line, so no line can be rewritten with certainty.
  if (JSON.stringify({ ...getProject(), assets: {}, networks: {} }).includes(`'${old}'`))
    toast(`Lines that say “${old}” keep that text. Find and replace can change them.`);
}

function labelMenu(props: LabelsProps, label: string): MenuEntry[] {
  const { name, network, shape } = props;
  const others = (network.labels ?? []).filter((each) => each !== label);
  const adding = (into: Shape): MenuEntry[] => [
    'separator',
    {
      label: 'Add picture files…',
      icon: Upload,
      run: () => askForFiles({ accept: 'image/*', multiple: true }, (files) => addFiles(name, into, files, label)),
    },
    ...imagesOf(getProject()).map((image) => ({
      label: `Add the image “${image[0]}”`,
      icon: Image,
      run: () => addImage(name, into, image, label),
    })),
  ];
  return [
    { label: 'Rename…', icon: Pencil, run: () => renameLabel(props, label) },
    {
      label: 'Delete label',
      icon: Trash2,
      danger: true,
      isEnabled: () => network.onnx === undefined,
      run: () => editNetwork('Delete label', name, (latest) => withLabels(latest, others)),
    },
    ...(shape ? adding(shape) : []),
  ];
}

function Label({ label, ...props }: LabelsProps & { label: string }) {
  const { name, network, shape, onAddDrawing } = props;
  const [showsAll, setShowsAll] = useState(false);
  const pictures = picturesUnder(network, label);
  const first = showsAll ? 0 : Math.max(0, pictures.length - SHOWN_AT_FIRST);
  return (
    <div className="network-label" role="group" aria-label={`Label ${label}`}>
      <div className="network-row">
        <strong className="truncated">{label}</strong>
        <span className="muted network-grow">{shape && countOf(pictures.length, 'picture')}</span>
        {shape && (
          <Button icon={Plus} disabled={!onAddDrawing} onClick={() => onAddDrawing?.(label)}>
            Add drawing
          </Button>
        )}
        <Menu align="end" entries={() => labelMenu(props, label)}>
          <IconButton icon={Ellipsis} label={`More for ${label}`} />
        </Menu>
      </div>
      {shape && pictures.length > 0 && (
        <div className="network-pictures">
          {first > 0 && (
            <Button variant="quiet" onClick={() => setShowsAll(true)}>
              Show {first} more
            </Button>
          )}
          {pictures.slice(first).map((text, shown) => (
            <button
              key={first + shown}
              type="button"
              className="network-picture"
              title="Remove"
              aria-label={`Remove picture ${first + shown + 1} of ${label}`}
              onClick={() =>
                editNetwork('Remove example', name, (latest) => withoutExample(latest, label, first + shown))
              }
            >
              <Thumbnail text={text} />
              <Trash2 aria-hidden />
            </button>
          ))}
        </div>
      )}
    </div>
  );
}

export function Labels(props: LabelsProps) {
  const { name, network, shape } = props;
  const { labels = [] } = network;
  async function add(): Promise<void> {
    const label = await askNewName({
      noun: 'label',
      description: 'One of the answers that the network can give.',
      suggested: 'star',
      taken: labels,
    });
    if (label !== undefined)
      editNetwork('Add label', name, (latest) => withLabels(latest, [...(latest.labels ?? []), label]));
  }
  return (
    <div className="network-labels">
      {labels.map((label) => (
        <Label key={label} label={label} {...props} />
      ))}
      {network.onnx === undefined && (
        <div className="network-row">
          <Button variant="quiet" icon={Plus} onClick={() => void add()}>
            Add label
          </Button>
          {shape && (
            <Button
              variant="quiet"
              icon={FolderOpen}
              title="Each picture gets the name of the folder that it is in as its label."
              onClick={() => askForFiles({ webkitdirectory: true }, (files) => addFiles(name, shape, files))}
            >
              Add folders of pictures…
            </Button>
          )}
        </div>
      )}
    </div>
  );
}
