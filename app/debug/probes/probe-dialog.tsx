import { useMemo, useState } from 'react';
import { FormulaField } from '../../logic/events/forms/formulas/formula-field.tsx';
import { wordsAt } from '../live/words.ts';
import { useChecked } from '../../core/document/checked.ts';
import { useGame } from '../../core/game/running.ts';
import { Button } from '../../ui/button.tsx';
import { CheckboxField } from '../../ui/fields.tsx';
import { FormDialog } from '../../ui/form-dialog.tsx';
import { showBottomPanel } from '../../core/shell/panels.ts';
import { isSound, needOfLine, sceneFor, siteOf, suggestionsAt } from './expressions.ts';
import './probes.css';
import { pinProbe, unpinProbe, useProbes, type Probe } from './store.ts';

export function ProbeDialog({ probe, onClose }: { probe: Probe; onClose: () => void }) {
  const checked = useChecked();
  const { path } = probe;
  const [runningScene] = useState(() => useGame.getState().game?.scene);
  const suggestions = useMemo(() => suggestionsAt(siteOf(checked, runningScene, path)), [checked, runningScene, path]);
  const [isNew] = useState(() => !useProbes.getState().pins.some(({ id }) => id === probe.id));
  const [text, setText] = useState(probe.expression || (suggestions[0] ?? ''));
  const scene = sceneFor(text, checked, runningScene);
  const site = useMemo(() => siteOf(checked, scene, path), [checked, scene, path]);
  const [showsInGame, setShowsInGame] = useState(probe.showsInGame);
  const [wantsLine, setWantsLine] = useState(isNew ? undefined : probe.readsWithLine);

  function readsWithLine(expression: string): boolean {
    const need = needOfLine(expression, site);
    return need === 'needs' || (wantsLine ?? need === 'prefers');
  }
  function pin(typed: string): void {
    const expression = typed.trim();
    if (!isSound(expression, site)) return;
    pinProbe({ ...probe, expression, showsInGame, readsWithLine: readsWithLine(expression) });
    if (path === undefined && !showsInGame) showBottomPanel('Probes');
    onClose();
  }
  function unpin(): void {
    unpinProbe(probe);
    onClose();
  }
  return (
    <FormDialog
      title={isNew ? 'Pin a probe' : 'Edit the probe'}
      description={
        path === undefined ? 'It shows a value as the game runs, for each instance.' : `Beside “${wordsAt(path)}”.`
      }
      onClose={onClose}
      width={480}
      className="probe-form"
      action={isNew ? 'Pin' : 'Save'}
      isReady={isSound(text, site)}
      onAccept={() => pin(text)}
      extra={!isNew && <Button onClick={unpin}>Unpin</Button>}
    >
      <FormulaField
        label="Expression"
        placeholder="Such as Player.x"
        value={text}
        context={site.context}
        selection={{ start: 0, end: text.length }}
        onChange={setText}
        onCommit={pin}
      />
      {suggestions.length > 1 && (
        <div className="probe-suggestions" role="group" aria-label="Parts of the line">
          {suggestions.map((suggestion) => (
            <Button key={suggestion} aria-pressed={suggestion === text} onClick={() => setText(suggestion)}>
              <span className="truncated">{suggestion}</span>
            </Button>
          ))}
        </div>
      )}
      <CheckboxField label="Show it in the game" showLabel value={showsInGame} onCommit={setShowsInGame} />
      {site.canReadWithLine && (
        <CheckboxField
          label="Read it only when this line is reached, with the nodes and locals of that moment"
          showLabel
          value={readsWithLine(text)}
          disabled={needOfLine(text, site) === 'needs'}
          onCommit={setWantsLine}
        />
      )}
    </FormDialog>
  );
}
