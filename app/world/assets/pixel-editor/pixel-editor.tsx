import { Ellipsis } from 'lucide-react';
import { useEffect, useLayoutEffect, useMemo, useRef, useState, type KeyboardEvent, type MouseEvent } from 'react';
import { useStore } from 'zustand';
import { leaveClipboardKeys } from '../../../core/commands/clipboard.ts';
import { CommandButton } from '../../../core/commands/command-button.tsx';
import { commandForKey, type Command } from '../../../core/commands/command.ts';
import { useCommands } from '../../../core/commands/registry.ts';
import { IconButton } from '../../../ui/button.tsx';
import { NumberField } from '../../../ui/fields.tsx';
import { Menu } from '../../../ui/menu.tsx';
import { listenToClipboard } from './clipboard.ts';
import { Colors } from './colors.tsx';
import { commandsFor, keysFor, TOOL_COMMANDS, type PixelCommands } from './commands.tsx';
import { FrameStrip } from './frame-strip.tsx';
import type { Sheet } from './frames.ts';
import { ObstacleView } from './obstacle.tsx';
import './pixel-editor.css';
import { Preview } from './preview.tsx';
import { Session } from './session.ts';
import { Stage } from './stage.tsx';
import { LARGEST_BRUSH, useTools } from './tools.ts';
import { Viewport } from './viewport.ts';

const buttons = (...commands: Parameters<typeof CommandButton>[0]['command'][]) =>
  commands.map((command) => <CommandButton key={command.label} command={command} />);

function Toolbar({ commands: all }: { commands: PixelCommands }) {
  const { size } = useTools();
  return (
    <div className="bar pixel-toolbar">
      <NumberField
        label="Brush size"
        before="Brush"
        min={1}
        max={LARGEST_BRUSH}
        value={size}
        onCommit={(wanted) => useTools.setState({ size: Math.round(wanted) })}
      />
      {buttons(all.filled, all.mirrorX, all.mirrorY)}
      <span className="pixel-divider" />
      {buttons(all.flipX, all.flipY, all.turn, all.resize)}
      <Menu entries={[all.selectAll, all.cut, all.copy, all.paste, all.erase, 'separator', all.outline, all.download]}>
        <IconButton icon={Ellipsis} label="More for the drawing" />
      </Menu>
      <span className="bar-tools">{buttons(all.grid, all.zoomOut, all.zoomIn, all.fit)}</span>
    </div>
  );
}

interface WorkbenchProps {
  session: Session;
  sheet: Sheet;
  /** Given in a dialog, where no key reaches the editor's commands. These work there too. */
  dialogKeys?: readonly Command[];
}

function Workbench({ session, sheet, dialogKeys }: WorkbenchProps) {
  const root = useRef<HTMLDivElement>(null);
  const [viewport] = useState(() => new Viewport());
  const commands = useMemo(() => commandsFor(session, viewport), [session, viewport]);
  const all = () => [...TOOL_COMMANDS, ...Object.values(commands), ...keysFor(session, viewport)];
  const focusStage = () => root.current?.querySelector<HTMLElement>('.pixel-stage')?.focus({ preventScroll: true });
  useCommands(() => (dialogKeys ? [] : all()));
  useTools();
  useEffect(() => {
    const stop = root.current ? listenToClipboard(root.current, session) : undefined;
    return stop;
  }, [session]);
  const isInDialog = dialogKeys !== undefined;
  useEffect(() => {
    // What had the focus may have made way for this. A dialog must first have taken the focus from the one beneath it.
    if (document.activeElement === document.body) focusStage();
    const timer = isInDialog ? setTimeout(focusStage) : undefined;
    return () => clearTimeout(timer);
  }, [isInDialog]);

  function onKeyDown(event: KeyboardEvent): void {
    leaveClipboardKeys(event);
    if (!dialogKeys || event.isPropagationStopped() || !(event.target instanceof Element)) return;
    const command = event.target.matches('.pixel-stage') && commandForKey([...all(), ...dialogKeys], event.nativeEvent);
    if (!command) return;
    event.preventDefault();
    void command.run();
  }

  /** After a click on a tool, a colour or a frame, the keys go on drawing. A click by keyboard has no `detail`. */
  function onClick({ detail, target }: MouseEvent): void {
    const control = target instanceof Element && target.closest('button:not([aria-haspopup]), [type="radio"]');
    if (detail > 0 && control && root.current?.contains(control)) focusStage();
  }

  return (
    <div ref={root} className="pixel-editor" role="presentation" onKeyDown={onKeyDown} onClick={onClick}>
      <Toolbar commands={commands} />
      <div className="pixel-tools" role="group" aria-label="Tools">
        {buttons(...TOOL_COMMANDS)}
      </div>
      <Stage session={session} viewport={viewport} sheet={sheet} />
      <div className="pixel-side">
        <Preview drawing={session.drawing} sheet={sheet} commands={commands} />
        <Colors bitmap={sheet.bitmap} />
      </div>
      <FrameStrip drawing={session.drawing} sheet={sheet} commands={commands} />
    </div>
  );
}

interface PixelEditorProps extends Pick<WorkbenchProps, 'dialogKeys'> {
  /** Of an image asset. Mount the editor anew for another. */
  name: string;
  /** Called with the name of a copy that is to be drawn on in its place. */
  onCopied: (name: string) => void;
}

export function PixelEditor({ name, onCopied, dialogKeys }: PixelEditorProps) {
  const [session] = useState(() => new Session(name));
  const { sheet, obstacle } = useStore(session.drawing.store);
  useLayoutEffect(() => {
    const close = session.open();
    return close;
  }, [session]);
  if (obstacle) return <ObstacleView name={name} obstacle={obstacle} onCopied={onCopied} />;
  if (sheet) return <Workbench session={session} sheet={sheet} dialogKeys={dialogKeys} />;
  return (
    <p className="pixel-obstacle muted" tabIndex={-1} data-main-focus>
      Loading…
    </p>
  );
}
