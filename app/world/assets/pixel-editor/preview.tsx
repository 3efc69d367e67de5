import { Clapperboard, Pause, Play } from 'lucide-react';
import { useEffect, useState } from 'react';
import { entryOf, namesOf } from '../../../../sheets/dictionary.ts';
import type { Project } from '../../../../sheets/project.ts';
import { CommandButton } from '../../../core/commands/command-button.tsx';
import { edit, editAt, useProject } from '../../../core/document/store.ts';
import { Button, IconButton } from '../../../ui/button.tsx';
import { NumberField } from '../../../ui/fields.tsx';
import { Select } from '../../../ui/select.tsx';
import { ANIMATION_PATH } from '../../nodes/image-look.ts';
import { changeNodes, placesWhere } from '../../nodes/places.ts';
import { effectiveValue, withOwnValue } from '../../nodes/values.ts';
import type { PixelCommands } from './commands.tsx';
import type { Drawing } from './drawing.ts';
import { rectOfFrame, type Sheet } from './frames.ts';
import { Picture } from './picture.tsx';
import { useSequence } from './sequence.ts';

const FASTEST = 60;

/** The nodes that show an image and have no Animator. */
const stillUsers = (project: Project, image: string) =>
  placesWhere(
    project,
    (node) => node.image === image && effectiveValue(project, node, ANIMATION_PATH.slice(0, -1)) === undefined,
  );

function playInGame(image: string, animation: string): void {
  edit('Play animation', (project) =>
    changeNodes(project, stillUsers(project, image), (node) => withOwnValue(project, node, ANIMATION_PATH, animation)),
  );
}

function Playing({ sheet, frames, fps }: { sheet: Sheet; frames: readonly number[]; fps: number }) {
  const [step, setStep] = useState(0);
  useEffect(() => {
    if (fps === 0) return undefined;
    const timer = setInterval(() => setStep((count) => count + 1), 1000 / Math.min(fps, FASTEST));
    return () => clearInterval(timer);
  }, [fps]);
  const frame = frames[step % frames.length] ?? 0;
  return <Picture bitmap={sheet.bitmap} part={rectOfFrame(sheet.grid, frame)} />;
}

export function Preview({ drawing, sheet, commands }: { drawing: Drawing; sheet: Sheet; commands: PixelCommands }) {
  const { name: image } = drawing;
  const { animations, name, frame, frames, fps } = useSequence(drawing);
  const [isPlaying, setIsPlaying] = useState(() => !matchMedia('(prefers-reduced-motion: reduce)').matches);
  const names = namesOf(animations);
  const isStill = useProject((project) => name !== undefined && stillUsers(project, image).length > 0);
  const moves = isPlaying && frames.length > 1;

  function choose(wanted: string): void {
    drawing.store.setState({ animation: wanted });
    const [first] = entryOf(animations, wanted)?.frames ?? [];
    if (first !== undefined) drawing.goTo(first);
  }
  return (
    <div className="pixel-preview" role="group" aria-label="Preview">
      <div className="pixel-preview-picture pixel-checker">
        <Playing sheet={sheet} frames={moves ? frames : [frame]} fps={moves ? fps : 0} />
      </div>
      <div className="pixel-preview-buttons">
        <IconButton
          icon={isPlaying ? Pause : Play}
          label={isPlaying ? 'Pause the preview' : 'Play the preview'}
          disabled={frames.length === 1}
          onClick={() => setIsPlaying(!isPlaying)}
        />
        <CommandButton command={commands.animations} />
      </div>
      {names.length > 0 && <Select label="Animation" value={name ?? 'None'} options={names} onCommit={choose} />}
      {name !== undefined && (
        <NumberField
          label="Frames a second"
          unit="fps"
          min={0}
          max={FASTEST}
          value={fps}
          onCommit={(rate, coalesce) =>
            editAt('Change animation', ['assets', image, 'animations', name, 'fps'], rate, { coalesce })
          }
        />
      )}
      {isStill && name !== undefined && (
        <Button
          icon={Clapperboard}
          title="Gives what shows this image the Animator behavior"
          onClick={() => playInGame(image, name)}
        >
          Play in game
        </Button>
      )}
    </div>
  );
}
