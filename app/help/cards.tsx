/** What a line or a behavior says of itself. It comes from the declaration, so users' own providers have it too. */
import type { Behavior, Instruction } from '../../engine/index.ts';
import { hasTarget } from '../../engine/internal.ts';
import { titleFrom } from '../../sheets/title.ts';
import { getChecked } from '../core/document/checked.ts';
import { fromInstruction, usageOf } from '../logic/code/language/callables.ts';
import { NamedIcon } from '../ui/named-icon.tsx';
import { ManualLink } from './markdown.tsx';
import { chapterInReference } from './topics.ts';

interface CardProps {
  declaration: Instruction | Behavior;
  usage?: string;
  parts: readonly { name: string; title?: string; help?: string }[];
}

function Card({ declaration, usage, parts }: CardProps) {
  const provider = getChecked().vocabulary.providerOf(declaration);
  const isLine = 'role' in declaration;
  const reference = chapterInReference(provider, isLine ? undefined : declaration);
  const explained = parts.filter(({ help }) => help);
  const list = (
    <dl>
      {explained.map(({ name, title = titleFrom(name), help }) => (
        <div key={name}>
          <dt>{title}</dt>
          <dd>{help}</dd>
        </div>
      ))}
    </dl>
  );
  return (
    <section className="help-card" aria-label={declaration.title}>
      <h3>
        <NamedIcon name={(isLine ? declaration.icon : undefined) ?? provider?.icon ?? ''} /> {declaration.title}
      </h3>
      <p>{declaration.help}</p>
      {explained.length > 0 && (
        <details>
          <summary>{isLine ? 'Its fields' : 'Its settings'}</summary>
          {list}
        </details>
      )}
      {usage && <code>{usage}</code>}
      {reference && <ManualLink address={reference.address}>In the reference</ManualLink>}
    </section>
  );
}

export function InstructionCard({ instruction }: { instruction: Instruction }) {
  const written = instruction.role === 'property' ? instruction.id : usageOf(fromInstruction(instruction));
  return (
    <Card
      declaration={instruction}
      usage={(hasTarget(instruction) ? 'Node.' : '') + written}
      parts={instruction.inputs}
    />
  );
}

export function BehaviorCard({ behavior }: { behavior: Behavior }) {
  return <Card declaration={behavior} parts={behavior.settings.map(({ name, options }) => ({ ...options, name }))} />;
}
