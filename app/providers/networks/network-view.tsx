import { Ellipsis, GraduationCap, PencilLine, Square } from 'lucide-react';
import { useMemo, useState } from 'react';
import { assertSpec } from '../../../providers/learning/network/check-spec.ts';
import { likeliest } from '../../../providers/learning/network/network.ts';
import type { Shape } from '../../../providers/learning/network/spec.ts';
import {
  definitionOf,
  examplesOf,
  picturesUnder,
  problemOf,
  type Predictor,
} from '../../../providers/learning/neural/definition.ts';
import type { ProjectNetwork } from '../../../providers/learning/neural/section.ts';
import { pictureToText } from '../../../providers/learning/pictures/picture.ts';
import { pictureOfStrokes, type Stroke } from '../../../providers/learning/pictures/strokes.ts';
import { namesOf } from '../../../sheets/dictionary.ts';
import { getChecked } from '../../core/document/checked.ts';
import { freeName } from '../../core/document/names.ts';
import { edit, useProject } from '../../core/document/store.ts';
import type { TabProps } from '../../core/shell/feature.ts';
import { Button, IconButton } from '../../ui/button.tsx';
import { countOf } from '../../ui/count-of.ts';
import { ask } from '../../ui/dialogs.tsx';
import { EmptyState } from '../../ui/empty-state.tsx';
import { FieldSection } from '../../ui/fields.tsx';
import { Menu } from '../../ui/menu.tsx';
import { Segmented } from '../../ui/segmented.tsx';
import { toast } from '../../ui/toasts.tsx';
import { editNetwork, FOR_NUMBERS, FOR_PICTURES, networkIn, withExamples, withSketchPad } from './edits.ts';
import { Labels } from './labels.tsx';
import { networkMenu } from './menu.ts';
import './networks.css';
import { prepareImages, unprepared } from './pictures.ts';
import { Settings } from './settings.tsx';
import { teach, useTeaching } from './teach.ts';
import { Guesses, NumberTrial, Pad } from './trial.tsx';

/** Only this many examples are tried for the figure in the bar, so that it costs no wait. */
const MOST_TRIED = 200;
const KINDS = [
  { value: 'pictures', label: 'Pictures' },
  { value: 'numbers', label: 'Numbers' },
] as const;

interface Props {
  name: string;
  network: ProjectNetwork;
  taught: Predictor | undefined;
}

function isWellFormed(network: ProjectNetwork): boolean {
  try {
    assertSpec(network);
    return true;
  } catch {
    return false;
  }
}

function taughtOf(network: ProjectNetwork): Predictor | undefined {
  try {
    return definitionOf(network).taught;
  } catch {
    return undefined;
  }
}

function standingOf(network: ProjectNetwork, taught: Predictor | undefined): string {
  if (network.onnx !== undefined) return 'A model from an ONNX file.';
  if (typeof network.inputs === 'number') return taught ? 'Taught.' : 'Each node starts with random weights.';
  if (!taught || problemOf(network) !== undefined) return 'Not taught yet.';
  const examples = examplesOf(network);
  const tried = examples.filter((_, place) => place % Math.ceil(examples.length / MOST_TRIED) === 0);
  const right = tried.filter(
    ({ inputs, target }) => likeliest(taught.predict(inputs), network.labels).label === target,
  );
  return tried.length === 0 ? 'Taught.' : `It gets ${right.length} of ${tried.length} of its pictures right.`;
}

async function changeKind(
  name: string,
  { examples, weights, onnx }: ProjectNetwork,
  kind: 'pictures' | 'numbers',
): Promise<void> {
  const question = {
    title: `Start anew with ${kind}?`,
    description: 'Its labels, its pictures and what it was taught are removed.',
    answers: [{ value: 'anew', label: 'Start anew', variant: 'danger' }] as const,
  };
  if ((examples ?? weights ?? onnx) === undefined || (await ask(question)))
    editNetwork('Change kind of network', name, () => (kind === 'pictures' ? FOR_PICTURES : FOR_NUMBERS));
}

function addSketchPad(name: string): void {
  const { symbols, project } = getChecked();
  const taken = [...symbols.names.keys(), ...namesOf(project.variables)];
  const names = [freeName('Pad', taken), freeName('Guess', taken), freeName('ClearButton', taken)] as const;
  edit('Add sketch pad', (latest) => withSketchPad(latest, name, names));
  toast(`The first scene now has ${names[0]}, and its sheet two events for it.`);
}

function TeachButton({ name, network }: Omit<Props, 'taught'>) {
  const { name: busy, done } = useTeaching();
  if (busy === name) {
    return (
      <>
        <progress aria-label="Teaching" value={done} />
        <Button icon={Square} onClick={() => useTeaching.setState({ isStopping: true })}>
          Stop
        </Button>
      </>
    );
  }
  const { labels = [] } = network;
  function start(): void {
    if (labels.filter((label) => picturesUnder(network, label).length > 0).length >= 2) void teach(name);
    else toast('It needs pictures under two labels at least. Draw on the pad, and press “Add drawing” beside a label.');
  }
  return (
    <Button variant="primary" icon={GraduationCap} disabled={busy !== undefined} onClick={start}>
      Teach
    </Button>
  );
}

function PictureParts({ name, network, taught, shape }: Props & { shape: Shape }) {
  const [strokes, setStrokes] = useState<readonly Stroke[]>([]);
  const assets = useProject((project) => project.assets);
  const waiting = unprepared({ assets }, network).length;
  const picture = strokes.length > 0 ? pictureOfStrokes(strokes, shape) : undefined;
  const addDrawing =
    picture &&
    ((label: string) => {
      editNetwork('Add example', name, (latest) => withExamples(latest, label, [pictureToText(picture)]));
      setStrokes([]);
    });
  const isImported = network.onnx !== undefined;
  return (
    <>
      {!isImported && (
        <p className="network-note muted">
          Give each label ten pictures or so, each a little different. Then press Teach, and try it on the pad.
        </p>
      )}
      <div className="network-columns">
        <div className="network-trial">
          <Pad strokes={strokes} hasColors={shape.channels === 3} onChange={setStrokes} />
          {taught && picture && <Guesses taught={taught} inputs={picture.values} />}
        </div>
        <Labels name={name} network={network} shape={isImported ? undefined : shape} onAddDrawing={addDrawing} />
      </div>
      <FieldSection title="In the game">
        <p className="muted">
          Give a node the behavior Neural network. A line can then ask it “What a drawing or a node shows”, or “What an
          image shows”.
        </p>
        <div className="network-row">
          <Button icon={PencilLine} onClick={() => addSketchPad(name)}>
            Put a sketch pad in the scene
          </Button>
        </div>
        {waiting > 0 && (
          <div className="network-row">
            <Button onClick={() => void prepareImages(name, shape)}>Prepare images</Button>
            <span className="muted">
              Needed before a line can ask about {countOf(waiting, 'image')} in another format than PNG.
            </span>
          </div>
        )}
      </FieldSection>
    </>
  );
}

function Parts({ name, network }: Omit<Props, 'taught'>) {
  const taught = taughtOf(network);
  const standing = useMemo(() => standingOf(network, taught), [network, taught]);
  const { inputs } = network;
  const shape = typeof inputs === 'number' ? undefined : inputs;
  const [problem, isImported] = [problemOf(network), network.onnx !== undefined];
  return (
    <div className="network">
      <div className="network-bar">
        <Segmented
          label="It looks at"
          value={shape ? 'pictures' : 'numbers'}
          options={KINDS}
          onChange={(kind) => void changeKind(name, network, kind)}
        />
        <output className="network-grow muted">{standing}</output>
        {shape && !isImported && <TeachButton name={name} network={network} />}
        <Menu align="end" entries={() => networkMenu(name, network, taught)}>
          <IconButton icon={Ellipsis} label="More for this network" />
        </Menu>
      </div>
      {problem !== undefined && (
        <p className="network-problem" role="alert">
          {problem}
        </p>
      )}
      {shape ? (
        <PictureParts name={name} network={network} taught={taught} shape={shape} />
      ) : (
        <>
          <FieldSection title="In the game">
            <p className="muted">
              Give a node the behavior Neural network. Lines can then ask for its prediction, and train, mutate and
              cross it. The menu above keeps what it has learned there.
            </p>
            {taught && <NumberTrial taught={taught} />}
          </FieldSection>
          <FieldSection title="Labels, if its answer is a name">
            <Labels name={name} network={network} />
          </FieldSection>
        </>
      )}
      {!isImported && (
        <details key={typeof inputs} open={!shape}>
          <summary>Layers and training</summary>
          <Settings name={name} network={network} />
        </details>
      )}
    </div>
  );
}

export default function NetworkView({ name }: TabProps) {
  const network = useProject((project) => networkIn(project, name));
  if (network && isWellFormed(network)) return <Parts name={name} network={network} />;
  return (
    <EmptyState title="This network cannot be shown">
      {network ? problemOf(network) : 'It needs "inputs" and a list of "layers".'} Correct it in the project’s file, or
      delete it.
    </EmptyState>
  );
}
