import type { ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import type { Project } from '../../../sheets/project.ts';
import { getProject, useDocument, useProject } from '../document/store.ts';
import { useView } from '../document/view.ts';
import { HelpButton, topicOfPanel } from './help.tsx';
import { Guarded } from './region.tsx';
import { inspectorOf } from './reveal.ts';

/** Shows what is selected and still exists, or else the project itself. */
export function InspectorPanel() {
  const opening = useDocument((state) => state.opening);
  const inspected = useView((view) => view.inspected);
  const existing = useProject(
    useShallow((project: Project) => inspected.filter((pointer) => inspectorOf(pointer, project)?.place === pointer)),
  );
  const places = existing.length > 0 ? existing : PROJECT_PLACES;
  const View = inspectorOf(places[0] ?? '', getProject())?.inspector.View;
  return (
    <Guarded key={`${opening} ${places.join(' ')}`} name="inspector">
      {View && <View places={places} />}
    </Guarded>
  );
}

const PROJECT_PLACES = [''];

interface InspectorFrameProps {
  icon: ReactNode;
  title: string;
  /** At the right of the title: what kind of thing this is, or buttons. */
  aside?: ReactNode;
  /** Buttons that stay in sight beneath the body, however long that is. */
  footer?: ReactNode;
  children: ReactNode;
}

/** The heading and the scrolling body that every inspector has. */
export function InspectorFrame({ icon, title, aside, footer, children }: InspectorFrameProps) {
  return (
    <>
      <div className="bar inspector-bar">
        {icon}
        <h2 className="bar-title truncated">{title}</h2>
        <span className="bar-tools">
          {aside}
          <HelpButton topic={() => topicOfPanel('inspector')} about="the inspector" />
        </span>
      </div>
      <div className="region-body inspector-body">{children}</div>
      {footer && <div className="bar inspector-footer">{footer}</div>}
    </>
  );
}
