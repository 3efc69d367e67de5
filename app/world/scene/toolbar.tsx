import { Plus } from 'lucide-react';
import { useState } from 'react';
import { namesOf } from '../../../sheets/dictionary.ts';
import type { SceneNode } from '../../../sheets/project.ts';
import { CommandButton } from '../../core/commands/command-button.tsx';
import { useCommands } from '../../core/commands/registry.ts';
import { getProject } from '../../core/document/store.ts';
import { useView } from '../../core/document/view.ts';
import { backgroundEntry, newNodeMenu } from '../nodes/new-nodes.ts';
import { focusRegion } from '../../core/shell/region.tsx';
import { Button } from '../../ui/button.tsx';
import { NumberField } from '../../ui/fields.tsx';
import { Menu } from '../../ui/menu.tsx';
import { Tooltip } from '../../ui/tooltip.tsx';
import { addNode } from './actions.ts';
import type { SceneCommands } from './commands.ts';
import { cameraOf, setOption, useSceneEditor } from './state.ts';
import { sceneTools, useActiveTool } from './scene-tools.ts';
import { addNodes } from './edits.ts';
import { commit } from './placing.ts';

const LARGEST_GRID = 1024;

function AddMenu({ scene }: { scene: string }) {
  const [isOpen, setIsOpen] = useState(false);
  useCommands([
    { label: 'Add node…', group: 'Scene', icon: Plus, keys: ['A'], keywords: ['place'], run: () => setIsOpen(true) },
  ]);
  function add(node: SceneNode): void {
    addNode(scene, node);
    focusRegion('tab');
  }
  return (
    <Menu
      entries={() => [
        ...newNodeMenu(namesOf(getProject().types), add),
        backgroundEntry((node) => commit('Add node', addNodes(getProject(), scene, [node]))),
        ...sceneTools().flatMap((tool) => tool.addNode?.(scene) ?? []),
      ]}
      open={isOpen}
      onOpenChange={setIsOpen}
    >
      <Button icon={Plus} aria-keyshortcuts="A">
        Add node
      </Button>
    </Menu>
  );
}

export function Toolbar({ scene, tools }: { scene: string; tools: SceneCommands['tools'] }) {
  const editor = useSceneEditor();
  useView((view) => view.inspected);
  useActiveTool(scene);
  return (
    <div className="bar scene-toolbar">
      <CommandButton command={tools.tree} />
      <AddMenu scene={scene} />
      {sceneTools().map((tool, place) => (
        <CommandButton key={place} command={tool.toggle(scene)} />
      ))}
      <CommandButton command={tools.duplicate} />
      <CommandButton command={tools.remove} />
      <span className="scene-toolbar-gap" />
      <CommandButton command={tools.labels} />
      <CommandButton command={tools.snap} />
      <span className="scene-grid-size">
        <NumberField
          label="Grid size"
          before="Grid"
          min={2}
          max={LARGEST_GRID}
          value={editor.gridSize}
          onCommit={(size) => setOption('gridSize', size)}
        />
      </span>
      <CommandButton command={tools.zoomOut} />
      <Tooltip text={tools.actualSize.label} shortcut={tools.actualSize.keys[0]}>
        <Button variant="quiet" className="scene-zoom" onClick={() => void tools.actualSize.run()}>
          {Math.round(cameraOf(scene, editor).scale * 100)}%
        </Button>
      </Tooltip>
      <CommandButton command={tools.zoomIn} />
      <CommandButton command={tools.fit} />
    </div>
  );
}
