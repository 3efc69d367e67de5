import { Brain as BrainIcon, Plus } from 'lucide-react';
import { useRef } from 'react';
import { brainNamed } from '../../../providers/learning/agents/section.ts';
import { fromPointer, valueAt } from '../../../sheets/pointer.ts';
import type { Project, SceneNode } from '../../../sheets/project.ts';
import { editAt, getProject, useProject } from '../../core/document/store.ts';
import type { TabProps } from '../../core/shell/feature.ts';
import { useReveal } from '../../core/shell/reveal.ts';
import { Button } from '../../ui/button.tsx';
import { EmptyState } from '../../ui/empty-state.tsx';
import { FieldSection } from '../../ui/fields.tsx';
import { Menu, type MenuItem } from '../../ui/menu.tsx';
import { NodeLinks } from '../../world/fields/parts.tsx';
import { everyNode, placesWhere, typeNameAt } from '../../world/nodes/places.ts';
import { Choices } from './choices.tsx';
import './learning.css';
import { MethodFields } from './method.tsx';
import { Observations } from './observations.tsx';
import { TrainPanel } from './train-panel.tsx';

const hasBrain = (node: SceneNode, name: string): boolean => valueAt(node, ['behaviors', 'agent', 'brain']) === name;

/** Types, and placed nodes that have a name of their own. */
function candidates(project: Project, name: string): MenuItem[] {
  const items = everyNode(project).flatMap(([place, node]) => {
    const label = typeNameAt(place) ?? (node.name && `${node.name} in ${fromPointer(place)[1]}`);
    const run = () => editAt('Give brain', [...fromPointer(place), 'behaviors', 'agent', 'brain'], name);
    return label && !hasBrain(node, name) ? [{ label, run }] : [];
  });
  return items.length > 0 ? items : [{ label: 'Add a type first', isEnabled: () => false, run() {} }];
}

function Agents({ name }: { name: string }) {
  const places = placesWhere(
    useProject((project) => project),
    (node) => hasBrain(node, name),
  );
  return (
    <FieldSection title="Agents">
      {places.length > 0 ? (
        <NodeLinks places={places} />
      ) : (
        <p className="inspector-note">No node has this brain yet.</p>
      )}
      <Menu entries={() => candidates(getProject(), name)}>
        <Button variant="quiet" className="inspector-add" icon={Plus}>
          Give this brain to
        </Button>
      </Menu>
    </FieldSection>
  );
}

export function BrainView({ name, pointer }: TabProps) {
  const brain = useProject((project) => brainNamed(project, name));
  const view = useRef<HTMLDivElement>(null);
  useReveal(pointer, ({ path }) => {
    const [, , field, place] = fromPointer(path);
    const row =
      field === 'observe'
        ? view.current?.querySelectorAll<HTMLElement>('.brain-observation')[Number(place)]
        : undefined;
    (row ?? view.current)?.focus();
  });
  if (!brain) {
    return (
      <EmptyState icon={BrainIcon} title="This is not a brain">
        The project keeps something else here, which is left as it is.
      </EmptyState>
    );
  }
  return (
    <div ref={view} className="brain-view" tabIndex={-1} data-main-focus>
      <div className="brain-columns">
        <div className="brain-card">
          <Agents name={name} />
          <Observations name={name} brain={brain} />
          <Choices name={name} brain={brain} />
          <MethodFields name={name} brain={brain} />
        </div>
        <TrainPanel name={name} brain={brain} />
      </div>
    </div>
  );
}
