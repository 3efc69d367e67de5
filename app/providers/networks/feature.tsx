import { Network } from 'lucide-react';
import { lazy } from 'react';
import { networksOf, type ProjectNetwork } from '../../../providers/learning/neural/section.ts';
import { entryOf, isObject, namesOf } from '../../../sheets/dictionary.ts';
import { toPointer } from '../../../sheets/pointer.ts';
import { getProject, useProject } from '../../core/document/store.ts';
import { withValueAt } from '../../core/document/update.ts';
import type { Feature } from '../../core/shell/feature.ts';
import { addEntry, entryCommands, entryMenu, type EntryKind } from '../../core/shell/named-things.ts';
import { SidebarItem, SidebarSection } from '../../core/shell/sidebar.tsx';
import { FOR_PICTURES } from './edits.ts';

const NETWORKS: EntryKind = {
  section: 'networks',
  noun: 'network',
  icon: Network,
  firstName: 'Reader',
  purpose:
    'A neural network learns from examples: to tell what a drawing or an image shows, or to answer numbers with numbers.',
  names: ({ networks }) => namesOf(isObject(networks) ? networks : {}),
  add: (project, name) => withValueAt(project, ['networks', name], FOR_PICTURES),
  duplicate: (project, name, copy) => withValueAt(project, ['networks', copy], entryOf(project.networks, name)),
  remove: (project, name) => withValueAt(project, ['networks', name], undefined),
};

const stateOf = ({ onnx, weights }: ProjectNetwork): string =>
  onnx !== undefined ? 'ONNX' : weights === undefined ? 'untaught' : 'taught';

function NetworksSection() {
  useProject((project) => project.networks);
  return (
    <SidebarSection
      title="Networks"
      addLabel="Add network"
      onAdd={() => void addEntry(NETWORKS)}
      hint="To tell what a drawing or an image shows."
    >
      {networksOf(getProject()).map(([name, network]) => (
        <SidebarItem
          key={name}
          pointer={toPointer(['networks', name])}
          name={name}
          icon={<Network aria-hidden />}
          detail={stateOf(network)}
        />
      ))}
    </SidebarSection>
  );
}

/** The library of networks loads with the tab's view. */
export const networksFeature: Feature = {
  tabKinds: [{ section: 'networks', noun: 'network', icon: Network }],
  tabViews: [{ section: 'networks', label: 'Network', View: lazy(() => import('./network-view.tsx')) }],
  sidebarSections: [NetworksSection],
  commands: () =>
    entryCommands(NETWORKS, ['neural', 'recognise', 'recognize', 'drawing', 'classify', 'machine learning', 'onnx']),
  menuOf: (pointer) => entryMenu(NETWORKS, pointer),
};
