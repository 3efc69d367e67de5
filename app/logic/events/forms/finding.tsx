import { Plus, WandSparkles } from 'lucide-react';
import type { LineNotes } from '../../../../engine/internal.ts';
import type { Diagnostic, Missing } from '../../../../sheets/diagnostic.ts';
import { getChecked } from '../../../core/document/checked.ts';
import { applyFix, canFix } from '../../../core/document/fixes.ts';
import { edit } from '../../../core/document/store.ts';
import './forms.css';
import { firstValueFor, withMissing } from './missing.ts';

export function labelOfRemedy({ what, name, owner }: Missing): string {
  if (what === 'behavior')
    return `Add the ${getChecked().vocabulary.behaviors.get(name)?.title ?? name} behavior to ${owner}`;
  return owner === undefined ? `Create the variable ${name}` : `Give ${owner} the variable ${name}`;
}

export function remedy(diagnostic: Diagnostic, line: string, notes: LineNotes | undefined): void {
  const { missing } = diagnostic;
  if (!missing) return;
  edit(labelOfRemedy(missing), (project) => withMissing(project, missing, firstValueFor(diagnostic, line, notes)));
}

interface FindingProps {
  diagnostic: Diagnostic;
  /** The line that it is about, and the checker's notes on that. */
  line: string;
  notes: LineNotes | undefined;
  /** Writes what the diagnostic offers. Without it, that is not offered. */
  onFix?: (() => void) | undefined;
  onRemedied: () => void;
  tabIndex?: number;
}

/** A mistake in words, and an offer to add what is missing or to write what was meant. */
export function Finding({ diagnostic, line, notes, onFix, onRemedied, tabIndex }: FindingProps) {
  function accept(): void {
    remedy(diagnostic, line, notes);
    onRemedied();
  }
  return (
    <p className={`finding finding-${diagnostic.severity}`}>
      {diagnostic.message}{' '}
      {diagnostic.fix && onFix && (
        <button
          type="button"
          className="finding-remedy"
          tabIndex={tabIndex}
          onClick={() => {
            onFix();
            onRemedied();
          }}
        >
          <WandSparkles aria-hidden />
          {diagnostic.fix.label}
        </button>
      )}{' '}
      {diagnostic.missing && (
        <button type="button" className="finding-remedy" tabIndex={tabIndex} onClick={accept}>
          <Plus aria-hidden />
          {labelOfRemedy(diagnostic.missing)}
        </button>
      )}
    </p>
  );
}

interface FindingListProps {
  diagnostics: readonly Diagnostic[];
  line?: { readonly text: string; readonly notes?: LineNotes | undefined } | undefined;
  /** The view that it stands in, which keeps the keys to itself and has the focus again after a remedy. */
  view: { focus(): void };
}

export function FindingList({ diagnostics, line, view }: FindingListProps) {
  return diagnostics.map((diagnostic, place) => (
    <Finding
      key={place}
      diagnostic={diagnostic}
      line={line?.text ?? ''}
      notes={line?.notes}
      tabIndex={-1}
      onFix={canFix(diagnostic) ? () => applyFix(diagnostic) : undefined}
      onRemedied={() => view.focus()}
    />
  ));
}
