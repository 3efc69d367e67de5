import { Search, type LucideIcon } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { entriesOf } from '../../../../sheets/dictionary.ts';
import type { Asset } from '../../../../sheets/project.ts';
import { fold } from '../../../core/commands/search-commands.ts';
import { edit, getProject, useProject } from '../../../core/document/store.ts';
import { Button } from '../../../ui/button.tsx';
import { Dialog } from '../../../ui/dialog.tsx';
import { FieldBox } from '../../../ui/fields.tsx';
import { toast } from '../../../ui/toasts.tsx';
import { bytesOf, sizeProblem } from '../assets.ts';
import { listen, stopListening } from '../listen.ts';
import { addStarterItem, STARTER_SET, type StarterItem } from '../starter-set/index.ts';
import { Card } from './card.tsx';
import './chooser.css';

/** Of the project's own assets. The search finds the rest. */
const MOST_SHOWN = 120;

interface ChooserProps {
  title: string;
  /** Without it, images and sounds are both shown. */
  kind?: Asset['kind'];
  /** Shows nothing but the starter set's tilesets. */
  onlyTilesets?: boolean;
  /** The name that the field holds. */
  value?: string;
  /** The key under which adding from the starter set is open to the edit that `onChoose` makes. */
  step?: string;
  /** The other ways to get one. */
  actions?: readonly { icon: LucideIcon; label: string; onClick: () => void }[];
  /** Gets the name of the asset, or of the tileset. Without it a click only adds, and the dialog stays open for more. */
  onChoose?: (name: string) => void;
  onClose: () => void;
}

function Shelf({ title, children }: { title: string; children: ReactNode }) {
  return (
    <div role="group" aria-label={title}>
      <h3 className="caption">{title}</h3>
      <ul className="asset-cards">{children}</ul>
    </div>
  );
}

export default function Chooser({ title, kind, onlyTilesets, value, step, actions, onChoose, onClose }: ChooserProps) {
  const assets = useProject((project) => project.assets);
  const [search, setSearch] = useState('');
  useEffect(() => stopListening, []);
  const words = fold(search).split(/\s+/);
  const suits = (asset: Asset, text: string) =>
    (kind === undefined || asset.kind === kind) && words.every((word) => fold(text).includes(word));
  const own = onChoose && !onlyTilesets ? entriesOf(assets).filter(([name, asset]) => suits(asset, name)) : [];
  const shelves = STARTER_SET.map(({ title: shelf, items }) => ({
    shelf,
    items: items.filter(
      ({ name, asset, keywords = '', tileset }) =>
        suits(asset, `${name} ${keywords} ${shelf}`) && (!onlyTilesets || tileset),
    ),
  })).filter(({ items }) => items.length > 0);
  const isAdded = ({ asset }: StarterItem) => entriesOf(assets).some(([, { data }]) => data === asset.data);

  function add(item: StarterItem): void {
    const problem = isAdded(item) ? undefined : sizeProblem(getProject(), bytesOf(item.asset));
    if (problem) return toast(`“${item.name}” was not added. ${problem}`, { tone: 'error' });
    const { project, name, tileset = name } = addStarterItem(getProject(), item);
    edit(`Add ${item.asset.kind}`, () => project, { coalesce: step });
    if (onChoose) onChoose(onlyTilesets ? tileset : name);
    else if (item.asset.kind === 'sound') listen(item.asset.data);
  }

  const footer = !onChoose && (
    <Button variant="primary" onClick={onClose}>
      Done
    </Button>
  );
  return (
    <Dialog title={title} width={760} footer={footer} onClose={onClose}>
      {!onlyTilesets && (
        <div className="asset-chooser-bar">
          <FieldBox
            label="Search assets"
            placeholder="Search"
            before={<Search aria-hidden />}
            problem={undefined}
            autoComplete="off"
            value={search}
            onChange={(event) => setSearch(event.target.value)}
          />
          {actions?.map(({ label, ...button }) => (
            <Button key={label} {...button}>
              {label}
            </Button>
          ))}
        </div>
      )}
      <div className="asset-shelves">
        {own.length > 0 && (
          <Shelf title="In this project">
            {own.slice(0, MOST_SHOWN).map(([name, asset]) => (
              <Card key={name} {...{ name, asset }} isMarked={name === value} onPick={() => onChoose?.(name)} />
            ))}
          </Shelf>
        )}
        {own.length > MOST_SHOWN && <p className="muted">Search to find the other {own.length - MOST_SHOWN}.</p>}
        {shelves.map(({ shelf, items }) => (
          <Shelf key={shelf} title={`Starter set: ${shelf}`}>
            {items.map((item) => (
              <Card
                key={item.name}
                name={item.name}
                asset={item.asset}
                isWhole={item.tileset !== undefined}
                isMarked={!onChoose && isAdded(item)}
                onPick={() => add(item)}
              />
            ))}
          </Shelf>
        ))}
        {own.length + shelves.length === 0 && <p className="muted">Nothing here is called “{search}”.</p>}
      </div>
    </Dialog>
  );
}
