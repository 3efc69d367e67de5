import { ChevronDown, Gamepad2, Plus } from 'lucide-react';
import { useEffect, useRef, useState } from 'react';
import { DEFAULT_ACTIONS, inputActionsOf, PLAYER_FIELDS } from '../../../providers/controls/section.ts';
import { entriesOf, namesOf } from '../../../sheets/dictionary.ts';
import { fromPointer } from '../../../sheets/pointer.ts';
import { useProject } from '../../core/document/store.ts';
import { ProblemsAt } from '../../world/fields/parts.tsx';
import type { TabProps } from '../../core/shell/feature.ts';
import { useReveal } from '../../core/shell/reveal.ts';
import { Button } from '../../ui/button.tsx';
import { EmptyState } from '../../ui/empty-state.tsx';
import { Menu } from '../../ui/menu.tsx';
import { Segmented } from '../../ui/segmented.tsx';
import { ActionRow } from './action-row.tsx';
import { askForAction, askForSet, menuOfSet } from './commands.ts';
import type { PlayerField } from './edits.ts';
import './input-map.css';

const PLAYERS = PLAYER_FIELDS.map((value, place) => ({ value, label: `Player ${place + 1}` }));

function SetList({ sets }: { sets: readonly string[] }) {
  return (
    <div className="input-map-sets" role="group" aria-label="Input sets">
      {sets.map((set, place) => (
        <Menu key={set} entries={() => menuOfSet(set)}>
          <Button data-set={set}>
            {set}
            {place === 0 && <span className="muted">at the start</span>}
            <ChevronDown aria-hidden />
          </Button>
        </Menu>
      ))}
      <Button variant="quiet" icon={Plus} onClick={() => void askForSet()}>
        Add set
      </Button>
    </div>
  );
}

function Heading({ id, help, children }: { id: string; help?: string; children: string }) {
  return (
    <th scope="col" className={`caption input-map-${id}`} title={help}>
      <span className={id === 'more' ? 'visually-hidden' : undefined}>{children}</span>
    </th>
  );
}

export function InputMap({ pointer }: TabProps) {
  const project = useProject((whole) => whole);
  const [field, setField] = useState<PlayerField>('keys');
  const view = useRef<HTMLDivElement>(null);
  const focusedRow = useRef<number>(undefined);
  const own = inputActionsOf(project);
  const actions = entriesOf(own);
  const sets = namesOf(project.inputSets);
  const showsSets = sets.length > 0 || actions.some(([, action]) => action.sets?.length);
  const lacking = namesOf(DEFAULT_ACTIONS).filter((name) => name !== 'fire' && !Object.hasOwn(own, name));

  const all = (selector: string) => [...(view.current?.querySelectorAll<HTMLElement>(selector) ?? [])];
  const focusOn = (element: Element | null | undefined) =>
    (element instanceof HTMLElement ? element : all('[data-main-focus]')[0])?.focus();
  useReveal(pointer, ({ path }) => {
    const [, name, part] = fromPointer(path);
    const player = PLAYER_FIELDS.find((each) => each === part);
    if (player) setField(player);
    const row = all('[data-action]').find(({ dataset }) => dataset.action === name);
    focusOn(row?.querySelector(player ? '[data-add-key]' : 'button'));
  });
  useReveal('/inputSets', ({ path }) =>
    focusOn(all('[data-set]').find(({ dataset }) => dataset.set === fromPointer(path)[1])),
  );
  // Renaming or deleting removes what had the focus, once its dialog has closed.
  useEffect(() => {
    const frame = requestAnimationFrame(() => {
      const shown = view.current;
      if (!shown || focusedRow.current === undefined || document.activeElement !== document.body) return;
      const names = shown.querySelectorAll<HTMLElement>('tbody th button');
      (names[focusedRow.current] ?? shown.querySelector<HTMLElement>('[data-main-focus]'))?.focus();
    });
    return () => cancelAnimationFrame(frame);
  }, [own, project.inputSets]);

  const add = (
    <Button
      variant={actions.length > 0 ? 'quiet' : 'primary'}
      icon={Plus}
      data-main-focus
      onClick={() => void askForAction()}
    >
      Add action
    </Button>
  );
  return (
    <div
      className="input-map"
      ref={view}
      onFocus={({ target }) => {
        if (view.current?.contains(target))
          focusedRow.current = all('[data-action]').findIndex((row) => row.contains(target));
      }}
    >
      <div className="input-map-tools">
        <Segmented label="Whose keys" value={field} options={PLAYERS} onChange={setField} />
        <SetList sets={sets} />
      </div>
      <ProblemsAt place={pointer} />
      {actions.length === 0 ? (
        <EmptyState icon={Gamepad2} title="No input actions" actions={add}>
          An action is something that a player can do, such as “jump”. Add one, and press its keys.
        </EmptyState>
      ) : (
        <>
          <table aria-label="Input actions">
            <thead>
              <tr>
                <Heading id="name">Action</Heading>
                <Heading id="keyboard">Keyboard and mouse</Heading>
                <Heading id="pad">Gamepad</Heading>
                {showsSets && <Heading id="works">Works in</Heading>}
                <Heading id="zone" help="How far a stick or a trigger must move before it counts">
                  Dead zone
                </Heading>
                <Heading id="more">More</Heading>
              </tr>
            </thead>
            <tbody>
              {actions.map(([name, action]) => (
                <ActionRow key={name} {...{ project, name, action, field, showsSets }} />
              ))}
            </tbody>
          </table>
          {add}
        </>
      )}
      {lacking.length > 0 && (
        <p className="input-map-note">
          Ready-made behaviors, such as Platformer, go by the default names. This project has no action called{' '}
          {lacking.map((name) => `“${name}”`).join(', ')}.
        </p>
      )}
      <p className="input-map-note">For touch, give a node the behavior On-screen stick or On-screen button.</p>
    </div>
  );
}
