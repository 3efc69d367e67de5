import { Paintbrush } from 'lucide-react';
import { entryOf } from '../../../sheets/dictionary.ts';
import { entryNameAt, isWithin } from '../../../sheets/pointer.ts';
import { useProject } from '../../core/document/store.ts';
import type { Feature, NoteProps } from '../../core/shell/feature.ts';
import { goTo } from '../../core/shell/named-things.ts';
import { reveal } from '../../core/shell/reveal.ts';
import { Button } from '../../ui/button.tsx';
import { DialogueBoxInspector, InventoryPanelInspector } from './panel-inspector.tsx';

const DIALOGUE = { place: '/dialogueBox', label: 'Style the box', View: DialogueBoxInspector };
const INVENTORY = { place: '/inventoryPanel', label: 'Style the panel', View: InventoryPanelInspector };

/** Leads from a dialogue, or from the table of items, to the look of what shows it. */
function StyleButton({ pointer }: NoteProps) {
  const kind = useProject(({ graphs }) => entryOf(graphs, entryNameAt(pointer, 'graphs') ?? '')?.kind);
  const panel = kind === 'dialogue' ? DIALOGUE : pointer === '/items' ? INVENTORY : undefined;
  return (
    panel && (
      <Button variant="quiet" icon={Paintbrush} onClick={() => reveal({ path: panel.place })}>
        {panel.label}
      </Button>
    )
  );
}

export const panelsFeature: Feature = {
  inspectors: [DIALOGUE, INVENTORY].map(({ place, View }) => ({
    placeOf: (pointer) => (isWithin(pointer, place) ? place : undefined),
    View,
  })),
  tabTools: [StyleButton],
  commands: () => [
    goTo('Look of the dialogue box', Paintbrush, DIALOGUE.place, ['style', 'font', 'typewriter']),
    goTo('Look and words of the inventory panel', Paintbrush, INVENTORY.place, ['style', 'font']),
  ],
};
