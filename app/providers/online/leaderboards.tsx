import { Plus, Trash2 } from 'lucide-react';
import type { LeaderboardSettings, OnlineSettings } from '../../../providers/online/section.ts';
import { entriesOf, namesOf } from '../../../sheets/dictionary.ts';
import { toPointer } from '../../../sheets/pointer.ts';
import { freeName } from '../../core/document/names.ts';
import { editAt, useProject } from '../../core/document/store.ts';
import { askRename, nameMenuOf } from '../../core/shell/names.ts';
import { askName } from '../../ui/ask-name.tsx';
import { Button } from '../../ui/button.tsx';
import { CheckboxField } from '../../ui/fields.tsx';
import { Menu, type MenuItem } from '../../ui/menu.tsx';
import { Select } from '../../ui/select.tsx';
import { MoreMenu } from '../../world/fields/parts.tsx';

const ORDERS = [
  { value: 'highest', label: 'Highest wins' },
  { value: 'lowest', label: 'Lowest wins' },
] as const;

const pathOf = (name: string) => ['online', 'leaderboards', name];

interface BoardProps {
  name: string;
  board: LeaderboardSettings;
}

function change(name: string, field: keyof LeaderboardSettings, value: unknown): void {
  editAt('Change a leaderboard', [...pathOf(name), field], value);
}

function RunFields({ name, board: { scene = '', keep = [] } }: BoardProps) {
  const [scenes, variables] = [useProject((project) => project.scenes), useProject((project) => project.variables)];
  const starts = namesOf(scenes).map((each) => ({ value: each, label: `Begins in ${each}` }));
  const entries = [...new Set([...namesOf(variables), ...keep])].map((variable): MenuItem => ({
    label: variable,
    isChecked: () => keep.includes(variable),
    run: () =>
      change(name, 'keep', keep.includes(variable) ? keep.filter((each) => each !== variable) : [...keep, variable]),
  }));
  const kept = `Keeps ${keep.length > 0 ? keep.join(', ') : 'no variables'}`;
  return (
    <>
      <Select
        label={`Where a run for ${name} begins`}
        value={scene}
        options={[{ value: '', label: 'Begins in the start scene' }, ...starts]}
        onCommit={(chosen) => change(name, 'scene', chosen || undefined)}
      />
      {entries.length > 0 && (
        <Menu entries={entries}>
          <Button variant="quiet" title="A run resets all other variables. Players can forge those that it keeps.">
            {kept}
          </Button>
        </Menu>
      )}
    </>
  );
}

function BoardRow({ name, board }: BoardProps) {
  const place = { path: toPointer(pathOf(name)) };
  const remove = () => editAt('Delete a leaderboard', pathOf(name), undefined);
  return (
    <div className="online-row" role="group" aria-label={`Leaderboard ${name}`}>
      <Button variant="quiet" className="online-board" title="Rename" onClick={() => askRename(place)}>
        <span className="truncated">{name}</span>
      </Button>
      <Select
        label={`Order of ${name}`}
        value={board.order ?? 'highest'}
        options={ORDERS}
        onCommit={(order) => change(name, 'order', order)}
      />
      <CheckboxField
        label="Verified"
        showLabel
        value={board.verified ?? false}
        onCommit={(isOn) => change(name, 'verified', isOn)}
      />
      {board.verified && <RunFields name={name} board={board} />}
      <MoreMenu
        label={`More for ${name}`}
        entries={() => [...nameMenuOf(place), { label: 'Delete', icon: Trash2, run: remove }]}
      />
    </div>
  );
}

export function Leaderboards({ settings: { leaderboards } }: { settings: OnlineSettings }) {
  async function add(): Promise<void> {
    const taken = namesOf(leaderboards);
    const name = await askName({
      title: 'Add a leaderboard',
      description: 'It keeps the best score of each player.',
      initial: freeName('High scores', taken),
      action: 'Add',
      validate: (text) => (taken.includes(text) ? 'There is a leaderboard of that name.' : undefined),
    });
    if (name !== undefined) editAt('Add a leaderboard', pathOf(name), {});
  }
  return (
    <>
      {entriesOf(leaderboards).map(([name, board]) => (
        <BoardRow key={name} name={name} board={board} />
      ))}
      <Button variant="quiet" icon={Plus} onClick={() => void add()}>
        Add leaderboard
      </Button>
    </>
  );
}
