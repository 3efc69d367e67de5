import { useMemo, useState } from 'react';
import type { Game } from '../../../engine/index.ts';
import { printValue } from '../../../sheets/lines/print.ts';
import { toPointer } from '../../../sheets/pointer.ts';
import { useProject } from '../../core/document/store.ts';
import { isJson } from '../../core/document/literal.ts';
import { Button } from '../../ui/button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { FormDialog } from '../../ui/form-dialog.tsx';
import { toast } from '../../ui/toasts.tsx';
import type { Difference } from './differences.ts';
import './halo.css';
import { touchedOf } from './touched.ts';
import { planWriteBack, type Plan } from './write-back.ts';

const POSE = ['/x', '/y', '/angle'];

const keyOf = ({ slot }: Difference): string => toPointer(slot.path);

/**
 * The values that are ticked at first: those changed by hand, or else the position. What the game itself changed, such
 * as damage, is left for the user to tick.
 */
function likelyChoice(game: Game, id: number, plan: Plan): Set<string> {
  if ('refusal' in plan) return new Set();
  const touched = plan.differences.map(keyOf).filter((key) => touchedOf(game, id).has(key));
  return new Set([...touched, ...(touched.length === 0 || plan.home === 'none' ? POSE : [])]);
}

export function WriteBackDialog({ game, id, onClose }: { game: Game; id: number; onClose: () => void }) {
  const project = useProject((whole) => whole);
  const plan = useMemo(() => planWriteBack(project, game, id), [project, game, id]);
  const [keys, setKeys] = useState(() => likelyChoice(game, id, plan));
  const label = game.context.world.find(id)?.label ?? 'This node';

  if ('refusal' in plan || (plan.home !== 'none' && plan.differences.length === 0)) {
    const description = 'refusal' in plan ? plan.refusal : `${label} is just as the ${plan.home} ${plan.owner} has it.`;
    const footer = <Button onClick={onClose}>OK</Button>;
    return <Dialog title="Nothing to write back" description={description} onClose={onClose} footer={footer} />;
  }

  const { home, owner, differences, write } = plan;
  const chosen = differences.filter((difference) => keys.has(keyOf(difference)));
  const { title, description, action, done } = {
    scene: {
      title: `Write ${label} back to the scene`,
      description: `The scene ${owner} will begin with the values that you tick. The game goes on.`,
      action: 'Write back',
      done: `Wrote ${label} back to the scene ${owner}.`,
    },
    type: {
      title: `Write ${label} back to its type`,
      description: `It is a child of the type ${owner}, so every ${owner} will begin with the values that you tick.`,
      action: 'Write back',
      done: `Wrote ${label} back to the type ${owner}.`,
    },
    none: {
      title: `Add ${label} to the scene?`,
      description: `It was made while the game ran, so it has no place in the scene ${owner}. You can add it, with the values that you tick.`,
      action: 'Add to the scene',
      done: `Added ${label} to the scene ${owner}.`,
    },
  }[home];

  function toggle(key: string): void {
    setKeys(new Set(keys.has(key) ? [...keys].filter((each) => each !== key) : [...keys, key]));
  }
  return (
    <FormDialog
      title={title}
      description={description}
      width={480}
      className="write-back"
      action={action}
      isReady={home === 'none' || chosen.length > 0}
      onAccept={() => {
        onClose();
        write(chosen);
        toast(done);
      }}
      onClose={onClose}
    >
      {differences.map((difference) => {
        const { slot, from, to } = difference;
        const key = keyOf(difference);
        return (
          <label key={key} className="checkbox-field">
            <input type="checkbox" checked={keys.has(key)} onChange={() => toggle(key)} />
            <span className="truncated">{slot.label}</span>
            <span className="muted truncated">{isJson(from) ? printValue(from) : 'nothing'}</span>
            <span className="muted">→</span>
            <span className="truncated">{printValue(to)}</span>
          </label>
        );
      })}
    </FormDialog>
  );
}
