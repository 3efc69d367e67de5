import { useStore } from 'zustand';
import { entriesOf, entryOf } from '../../../../sheets/dictionary.ts';
import { ANIMATION_DEFAULTS, framesPlayed } from '../../../../sheets/looks.ts';
import { useProject } from '../../../core/document/store.ts';
import type { Drawing } from './drawing.ts';
import { animationWith } from './frames.ts';

/** The frames among which the one at hand plays: its animation's, or else all. Tiles do not follow each other. */
export function useSequence(drawing: Drawing) {
  const { frame, animation: chosen } = useStore(drawing.store);
  const animations = useProject((project) => entryOf(project.assets, drawing.name)?.animations);
  const holdsTiles = useProject(({ tilesets }) =>
    entriesOf(tilesets).some(([, { tiles }]) => entriesOf(tiles).some(([, { image }]) => image === drawing.name)),
  );
  const name = animationWith(animations, frame, chosen);
  const animation = name === undefined ? undefined : entryOf(animations, name);
  const { fps, loop } = { ...ANIMATION_DEFAULTS, ...animation };
  const all = holdsTiles ? [frame] : Array.from({ length: drawing.frameCount }, (_, place) => place);
  const frames = animation ? framesPlayed(animation).map((each) => each % drawing.frameCount) : all;
  const at = frames.indexOf(frame);
  const before = animation && loop ? frames.at(at - 1) : frames[at - 1];
  return { animations, name, frame, frames, fps, before, after: frames[at + 1] };
}
