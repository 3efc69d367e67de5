import { CircleAlert, CircleCheck, TriangleAlert, WandSparkles, Zap } from 'lucide-react';
import type { Project } from '../../../sheets/project.ts';
import { useChecked } from '../document/checked.ts';
import { applyFix, canFix } from '../document/fixes.ts';
import { useProject } from '../document/store.ts';
import { useGame } from '../game/running.ts';
import { reveal } from '../shell/reveal.ts';
import { Button } from '../../ui/button.tsx';
import { countOf } from '../../ui/count-of.ts';
import './messages.css';
import { listProblems, placeNameOf, quoteOf, type Problem } from '../document/problems.ts';

const MOST_LISTED = 100;

const LOOKS = {
  error: { icon: CircleAlert, label: 'Error' },
  fault: { icon: Zap, label: 'While running' },
  warning: { icon: TriangleAlert, label: 'Warning' },
};

function useProblems(): Problem[] {
  const faults = useGame((state) => state.faults);
  return listProblems(useChecked().diagnostics, faults);
}

export function ProblemCount() {
  const problems = useProblems();
  return (
    <span className="problem-count" data-severity={problems[0]?.severity}>
      {problems.length}
    </span>
  );
}

function ProblemRow({ problem, project }: { problem: Problem; project: Project }) {
  const { icon: Icon, label } = LOOKS[problem.severity];
  const quote = quoteOf(problem, project);
  return (
    <li className="problem">
      <button type="button" className="message-row" data-severity={problem.severity} onClick={() => reveal(problem)}>
        <Icon aria-hidden />
        <span className="message-text">
          <span className={problem.severity === 'fault' ? 'muted' : 'visually-hidden'}>{label}: </span>
          {problem.message}
        </span>
        {quote && (
          <code className="problem-quote truncated">
            {quote[0]}
            <mark>{quote[1]}</mark>
            {quote[2]}
          </code>
        )}
        <span className="message-place truncated">{placeNameOf(problem.path, project)}</span>
      </button>
      {canFix(problem) && (
        <Button variant="quiet" icon={WandSparkles} onClick={() => applyFix(problem)}>
          {problem.fix?.label}
        </Button>
      )}
    </li>
  );
}

export function ProblemsPanel() {
  const problems = useProblems();
  const project = useProject((whole) => whole);
  if (problems.length === 0) {
    return (
      <p className="messages-empty">
        <CircleCheck aria-hidden /> No problems. Mistakes are listed here as you make them; a click goes to the place.
      </p>
    );
  }
  const more = problems.length - MOST_LISTED;
  return (
    <ul className="messages" aria-label="Problems">
      {problems.slice(0, MOST_LISTED).map((problem, index) => (
        <ProblemRow key={index} problem={problem} project={project} />
      ))}
      {more > 0 && (
        <li className="messages-empty">{countOf(more, 'more problem')} will be listed as these are mended.</li>
      )}
    </ul>
  );
}
