import type { ReactNode } from 'react';
import { valueAt, type Path } from '../../../sheets/pointer.ts';
import type { Json, Project, SceneNode } from '../../../sheets/project.ts';
import { edit } from '../../core/document/store.ts';
import { withImage } from '../nodes/image-look.ts';
import { changeNodes, nodeAt } from '../nodes/places.ts';
import {
  effectiveValue,
  inheritedValue,
  isSameValue,
  namesIn,
  typeOf,
  withOwnValue,
  withoutOwnValue,
} from '../nodes/values.ts';
import type { FieldSpec } from './field-spec.ts';
import { isJson } from '../../core/document/literal.ts';

/** One value of a node, such as `['width']`, `['variables', 'hp']` or `['behaviors', 'steering', 'maxSpeed']`. */
export interface Slot {
  readonly path: Path;
  readonly label: string;
  readonly spec: FieldSpec;
  /** The default of a behavior's setting. */
  readonly initial?: Json;
}

/** What a form reads and writes: nodes of the document, or one of the running game. */
export interface Subject {
  /** Only for those of the document. */
  readonly places?: readonly string[];
  /** Stands in place of a row's plain label. */
  readonly labelOf?: (label: string, slots: readonly Slot[]) => ReactNode;
  /** `undefined` if several nodes differ in it. */
  get(slot: Slot): Json | undefined;
  set(slot: Slot, value: Json, coalesce?: string): void;
  /** How to go back to what is inherited, if any of these values overrides that. */
  resetOf(slots: readonly Slot[]): (() => void) | undefined;
}

/** Types or nodes of the document, edited as one. */
export class Selection implements Subject {
  readonly project: Project;
  readonly places: readonly string[];
  readonly nodes: readonly SceneNode[];

  constructor(project: Project, places: readonly string[]) {
    this.project = project;
    this.places = places;
    this.nodes = places.flatMap((place) => nodeAt(project, place) ?? []);
  }

  get({ path, initial }: Pick<Slot, 'path' | 'initial'>): Json | undefined {
    const [first, ...others] = this.nodes.map((node) => effectiveValue(this.project, node, path, initial));
    return isJson(first) && others.every((other) => isSameValue(first, other)) ? first : undefined;
  }

  set({ path, label, initial }: Slot, value: Json, coalesce?: string): void {
    const image = path[0] === 'image' && typeof value === 'string' ? value : undefined;
    const change = (project: Project, node: SceneNode) =>
      image === undefined ? withOwnValue(project, node, path, value, initial) : withImage(project, node, image);
    this.change(`Change ${label}`, change, coalesce);
  }

  resetOf(slots: readonly Slot[]): (() => void) | undefined {
    // Nearly every node has a position of its own, and one with no type has nothing to go back to but a setting's default.
    const overrides = (project: Project, node: SceneNode, { path, initial }: Slot) =>
      valueAt(node, path) !== undefined &&
      path[0] !== 'x' &&
      path[0] !== 'y' &&
      (initial !== undefined ||
        (typeOf(project, node) !== undefined && inheritedValue(project, node, path) !== undefined));
    if (!this.nodes.some((node) => slots.some((slot) => overrides(this.project, node, slot)))) return undefined;
    return () =>
      this.change('Reset a value', (project, node) =>
        slots
          .filter((slot) => overrides(project, node, slot))
          .reduce((rest, { path }) => withoutOwnValue(project, rest, path), node),
      );
  }

  /** The groups, variables or behaviors that all of them have. */
  shared(part: 'groups' | 'variables' | 'behaviors'): string[] {
    const [first = [], ...others] = this.nodes.map((node) => namesIn(this.project, node, part));
    return first.filter((name) => others.every((names) => names.includes(name)));
  }

  /** Whether any of them has it from its type, and so cannot lose it. */
  inherits(part: 'groups' | 'variables' | 'behaviors', name: string): boolean {
    return this.nodes.some((node) => namesIn(this.project, { type: node.type ?? node.extends }, part).includes(name));
  }

  change(label: string, change: (project: Project, node: SceneNode) => SceneNode, coalesce?: string): void {
    edit(label, (project) => changeNodes(project, this.places, (node) => change(project, node)), { coalesce });
  }
}
