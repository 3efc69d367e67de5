/**
 * One Rapier world. This uses Rapier's raw bindings, which work on handles: its classes would make an object for each
 * body and collider in every restore, and would bring their code into every page.
 */
import * as raw from '@dimforge/rapier2d-deterministic/rapier_wasm2d.js';
import { __wbindgen_add_to_stack_pointer as addToStackPointer } from '@dimforge/rapier2d-deterministic/rapier_wasm2d_bg.wasm';
import { wrapAngle, type Point } from '../../../engine/index.ts';
import { RADIANS_PER_DEGREE } from '../geometry.ts';

/** Rapier's tolerances are made for metres. With this many pixels to one, bodies rest within a quarter of a pixel. */
const PIXELS_PER_METRE = 50;
/** Contacts are stiff springs. At Rapier's usual 30 Hz, a stack of twelve boxes sinks by five pixels. */
const CONTACT_FREQUENCY = 60;

/** Says whether two colliders collide. It runs inside a step, where Rapier cannot be asked anything. */
export type ContactFilter = (one: number, other: number) => boolean;

export const radiansOf = (degrees: number): number => wrapAngle(degrees) * RADIANS_PER_DEGREE + 0;

/** Hands `work` something that lives in Rapier's memory, and frees it afterwards. */
export function using<Held extends { free(): void }, Result>(held: Held, work: (held: Held) => Result): Result {
  const result = work(held);
  held.free();
  return result;
}

/** Rapier stops dead on what it cannot handle, and leaves its stack where it was. Enough such panics would overflow it. */
export function guarded<Result>(work: () => Result): Result {
  const stackPointer = addToStackPointer(0);
  try {
    return work();
  } catch (error) {
    addToStackPointer(stackPointer - addToStackPointer(0));
    throw error;
  }
}

export class RapierWorld {
  readonly parameters: raw.RawIntegrationParameters;
  readonly islands: raw.RawIslandManager;
  readonly narrowPhase: raw.RawNarrowPhase;
  readonly bodies: raw.RawRigidBodySet;
  readonly colliders: raw.RawColliderSet;
  readonly joints: raw.RawImpulseJointSet;
  readonly multibodyJoints: raw.RawMultibodyJointSet;
  /** Where Rapier writes the points that it is asked for. */
  readonly out = new Float32Array(2);
  private readonly broadPhase: raw.RawBroadPhase;
  /** Each body scales this to its own gravity. */
  private readonly gravity = new raw.RawVector(0, 1);
  private readonly ccdSolver = new raw.RawCCDSolver();
  private readonly pipeline = new raw.RawPhysicsPipeline();
  private readonly events = new raw.RawEventQueue(true);
  private readonly serializer = new raw.RawSerializationPipeline();
  private readonly vectors = [raw.RawVector.zero(), raw.RawVector.zero()] as const;

  constructor(saved?: raw.RawDeserializedWorld) {
    this.parameters = saved?.takeIntegrationParameters() ?? new raw.RawIntegrationParameters();
    this.islands = saved?.takeIslandManager() ?? new raw.RawIslandManager();
    this.broadPhase = saved?.takeBroadPhase() ?? new raw.RawBroadPhase();
    this.narrowPhase = saved?.takeNarrowPhase() ?? new raw.RawNarrowPhase();
    this.bodies = saved?.takeBodies() ?? new raw.RawRigidBodySet();
    this.colliders = saved?.takeColliders() ?? new raw.RawColliderSet();
    this.joints = saved?.takeImpulseJoints() ?? new raw.RawImpulseJointSet();
    this.multibodyJoints = saved?.takeMultibodyJoints() ?? new raw.RawMultibodyJointSet();
    this.parameters.lengthUnit = PIXELS_PER_METRE;
    this.parameters.contact_natural_frequency = CONTACT_FREQUENCY;
  }

  /** Gives undefined for bytes that Rapier cannot read. */
  static fromBytes(bytes: Uint8Array): RapierWorld | undefined {
    const saved = using(new raw.RawSerializationPipeline(), (serializer) => serializer.deserializeAll(bytes));
    return saved && using(saved, () => new RapierWorld(saved));
  }

  /** With `joints`, those are saved in place of this world's. */
  toBytes(joints = this.joints): Uint8Array {
    const { gravity, parameters, islands, broadPhase, narrowPhase, bodies, colliders, multibodyJoints } = this;
    const parts = [gravity, parameters, islands, broadPhase, narrowPhase, bodies, colliders] as const;
    const bytes = this.serializer.serializeAll(...parts, joints, multibodyJoints);
    if (!bytes) throw new Error('Rapier could not save its world.');
    return bytes;
  }

  /** A point as Rapier takes it. There are only two, which are used over and over. */
  vector(x: number, y: number, which: 0 | 1 = 0): raw.RawVector {
    const vector = this.vectors[which];
    vector.x = x + 0;
    vector.y = y + 0;
    return vector;
  }

  /** The point that Rapier last wrote to `out`. */
  get point(): Point {
    return { x: (this.out[0] ?? 0) + 0, y: (this.out[1] ?? 0) + 0 };
  }

  addBody(type: raw.RawRigidBodyType, { x, y }: Point, degrees: number): number {
    const [place, zero] = [this.vector(x, y), this.vector(0, 0, 1)];
    // Rapier's own defaults, in the order of its arguments. Settings are applied afterwards, just as edits are.
    const motion = [1, 0, true, zero, zero, 0, 0, true, true, true, 0, 0] as const;
    return using(raw.RawRotation.fromAngle(radiansOf(degrees)), (rotation) =>
      this.bodies.createRigidBody(true, place, rotation, ...motion, type, true, false, 0, false, 0, 0),
    );
  }

  /** Its colliders and joints go with it. */
  removeBody(handle: number): void {
    this.bodies.remove(handle, this.islands, this.colliders, this.joints, this.multibodyJoints);
  }

  /** Takes one step. Returns each pair of colliders that began or stopped touching. */
  step(filter: ContactFilter): [one: number, other: number, hasBegun: boolean][] {
    const { gravity, parameters, islands, broadPhase, narrowPhase, bodies, colliders, joints, multibodyJoints } = this;
    const parts = [gravity, parameters, islands, broadPhase, narrowPhase, bodies, colliders, joints] as const;
    const solverFlags = (one: number, other: number) => (filter(one, other) ? 1 : null);
    this.pipeline.stepWithEvents(...parts, multibodyJoints, this.ccdSolver, this.events, this, solverFlags, filter);
    const changes: [number, number, boolean][] = [];
    this.events.drainCollisionEvents((one: number, other: number, hasBegun: boolean) => {
      changes.push([one, other, hasBegun]);
    });
    return changes;
  }

  free(): void {
    const sets = [this.islands, this.broadPhase, this.narrowPhase, this.bodies, this.colliders, this.joints];
    const tools = [this.gravity, this.ccdSolver, this.pipeline, this.events, this.serializer, ...this.vectors];
    for (const part of [this.parameters, this.multibodyJoints, ...sets, ...tools]) {
      try {
        guarded(() => part.free());
      } catch {
        // What was in use during a panic stays locked, and cannot be freed.
      }
    }
  }
}
