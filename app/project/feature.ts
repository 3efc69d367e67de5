import type { Feature } from '../shell/feature.ts';
import { outlineCommands, outlineMenuOf, OUTLINES } from './outline-commands.ts';
import { ScenesSection, SheetsSection } from './outline-sections.tsx';
import { ProjectInspector } from './project-inspector.tsx';

export const projectFeature: Feature = {
  tabKinds: OUTLINES,
  sidebarSections: [ScenesSection, SheetsSection],
  inspectors: [{ placeOf: (pointer) => (pointer === '' ? '' : undefined), View: ProjectInspector }],
  commands: outlineCommands,
  menuOf: outlineMenuOf,
};
