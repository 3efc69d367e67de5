import type { ComponentType } from 'react';
import { fromFeatures } from '../../core/shell/feature.ts';
import type { Selection } from '../fields/subject.ts';

/** A section that a feature adds to the inspector of types and nodes. */
export interface NodeSection {
  /** The ids of the behaviors whose settings it shows. They get no section of their own. */
  behaviors: readonly string[];
  View: ComponentType<{ selection: Selection }>;
}

declare module '../../core/shell/feature.ts' {
  interface Feature {
    nodeSections?: readonly NodeSection[];
  }
}

export const extraSections = (): NodeSection[] => fromFeatures((feature) => feature.nodeSections);
