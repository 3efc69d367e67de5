import { useEffect, useMemo, useRef, type RefObject } from 'react';
import { leaveClipboardKeys } from '../../core/commands/clipboard.ts';
import { useCommands } from '../../core/commands/registry.ts';
import { getProject } from '../../core/document/store.ts';
import { identified } from '../../core/files/open-files.ts';
import { placeOf } from '../nodes/places.ts';
import type { TabProps } from '../../core/shell/feature.ts';
import { focusRegion } from '../../core/shell/region.tsx';
import { useReveal } from '../../core/shell/reveal.ts';
import { copy, cut, paste } from './actions.ts';
import { commandsFor } from './commands.ts';
import { dropFiles } from './dropping.ts';
import { NodeTree } from './node-tree.tsx';
import './scene.css';
import { Stage } from './stage.tsx';
import { bringIntoView, middleOfView, situationIn, useSceneEditor } from './state.ts';
import { Toolbar } from './toolbar.tsx';
import { sceneTools, useActiveTool } from './scene-tools.ts';

/** The browser's own clipboard events need no permission, and carry images too. */
function useClipboardEvents(root: RefObject<HTMLElement | null>, scene: string): void {
  useEffect(() => {
    function onEvent(event: ClipboardEvent): void {
      const { clipboardData: data, type } = event;
      const focused = document.activeElement;
      if (!data || !root.current?.contains(focused) || focused instanceof HTMLInputElement) return;
      event.preventDefault();
      if (type === 'paste' && data.files.length > 0)
        void identified([...data.files]).then((files) => dropFiles(scene, files, middleOfView(scene)));
      else if (type === 'paste') paste(scene, data.getData('text/plain'));
      else if (situationIn(scene).selected.length > 0) data.setData('text/plain', (type === 'cut' ? cut : copy)(scene));
    }
    const listeners = new AbortController();
    for (const type of ['cut', 'copy', 'paste'] as const)
      document.addEventListener(type, onEvent, { signal: listeners.signal });
    return () => listeners.abort();
  }, [root, scene]);
}

export function SceneView({ name: scene, pointer }: TabProps) {
  const root = useRef<HTMLDivElement>(null);
  const commands = useMemo(() => commandsFor(scene), [scene]);
  const showsTree = useSceneEditor((editor) => editor.showsTree);
  const tool = useActiveTool(scene);
  useCommands(() => [...sceneTools().flatMap((each) => each.commands?.(scene) ?? []), ...commands.all()]);
  useClipboardEvents(root, scene);
  useReveal(pointer, ({ path }) => {
    const placed = situationIn(scene).layout.byPlace.get(placeOf(path, getProject()) ?? '');
    if (placed) bringIntoView(scene, placed);
    focusRegion('tab');
  });
  return (
    <div ref={root} className="scene-view" role="presentation" onKeyDown={leaveClipboardKeys}>
      <Toolbar scene={scene} tools={commands.tools} />
      <div className="scene-body">
        {tool?.Panel ? <tool.Panel scene={scene} /> : showsTree && <NodeTree scene={scene} menu={commands.menu} />}
        <Stage scene={scene} menu={commands.menu} />
      </div>
    </div>
  );
}
