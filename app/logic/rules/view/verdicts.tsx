import { Check, X } from 'lucide-react';
import { entriesOf, entryOf } from '../../../../sheets/dictionary.ts';
import type { Rule } from '../../../../sheets/rules.ts';
import type { Tints } from '../../events/sentences/sentence.ts';
import { classNames } from '../../../ui/class-names.ts';
import type { Row } from '../reading/read-rule.ts';
import { describeValue, useIsChosen, useLive, useVerdict, type Verdict } from './live.ts';

const MOST_SOLUTIONS = 3;

const describeSolution = (solution: Verdict['solutions'][number]): string =>
  entriesOf(solution)
    .map(([name, value]) => `?${name} ${describeValue(value)}`)
    .join(', ');

function Bindings({ verdict: { solutions, hasMoreSolutions }, tints }: { verdict: Verdict; tints: Tints }) {
  const more = solutions.length - MOST_SOLUTIONS;
  if (entriesOf(solutions[0]).length === 0) return undefined;
  return (
    <>
      <span className="rule-bindings truncated" title={solutions.map(describeSolution).join('\n')}>
        {solutions.slice(0, MOST_SOLUTIONS).map((solution, place) => (
          <span key={place} className="rule-solution">
            {entriesOf(solution).map(([name, value]) => (
              <span key={name}>
                <b className={`tint-${tints.get(name) ?? 0}`}>?{name}</b> {describeValue(value)}{' '}
              </span>
            ))}
          </span>
        ))}
      </span>
      {more > 0 && <span className="rule-bindings-more">{`and ${hasMoreSolutions ? 'over ' : ''}${more} more`}</span>}
    </>
  );
}

/** Whether a rule is satisfied, with which bindings, and whether the arbiter chose it. */
export function RuleVerdict({ rule, place, tints }: { rule: Rule; place: number; tints: Tints }) {
  const verdict = useVerdict(rule, place, (own) => own);
  const isChosen = useIsChosen(rule, place);
  const hasIterated = useLive((live) => live.hasIterated);
  if (!verdict) return undefined;
  const [state, text] = isChosen
    ? ['chosen', hasIterated ? 'chosen' : 'would be chosen']
    : verdict.satisfied
      ? ['holds', 'satisfied']
      : ['idle', 'not satisfied'];
  return (
    <>
      <Bindings verdict={verdict} tints={tints} />
      <span className={`sheet-pill rule-state rule-${state}`}>{text}</span>
    </>
  );
}

/** Whether a match held, and the value that it saw. Red is for the matches that stopped their rule. */
export function MatchVerdict({ rule, place, row }: { rule: Rule; place: number; row: Row }) {
  const verdict = useVerdict(rule, place, (own) => own);
  if (!verdict) return undefined;
  const holds = entryOf(verdict.matches, row.pointer)?.holds;
  const isCulprit = verdict.failed.includes(row.pointer);
  const saw = entryOf(verdict.matches, row.core.pointer)?.saw;
  if (row.operands.length > 0 && !isCulprit) return undefined;
  const mayBeText = 'tester' in row.core && row.core.declaration.reads && row.core.declaration.data !== 'number';
  const className = classNames('rule-saw', mayBeText && 'rule-saw-text');
  if (holds === undefined) return <span className={className} />;
  const foundNone = row.isSearch && row.negations === 0 && saw === undefined;
  const outcome = holds ? 'holds' : foundNone ? 'no node' : isCulprit ? 'failed' : 'no';
  const seen = saw === undefined ? '' : describeValue(saw);
  return (
    <span className={className}>
      <span
        className={classNames('sheet-pill', holds && 'rule-holds', isCulprit && 'sheet-pill-error')}
        title={`${holds ? 'It holds' : isCulprit ? 'It stops the rule' : 'It does not hold'}${seen && `. It saw ${seen}`}.`}
      >
        {holds ? <Check aria-hidden /> : <X aria-hidden />}
        <span className="truncated">
          {seen ? <span className="visually-hidden">{outcome}: </span> : outcome}
          {seen && `saw ${seen}`}
        </span>
      </span>
    </span>
  );
}
