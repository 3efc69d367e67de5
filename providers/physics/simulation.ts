/** What ties a Rapier world to a game's nodes. The nodes are the truth: all of this can be made again from them. */
import { RawRigidBodyType } from '@dimforge/rapier2d-deterministic/rapier_wasm2d.js';
import type { GameNode, Point } from '../../engine/index.ts';
import { ORIGIN } from './geometry.ts';
import { RapierWorld } from './rapier/world.ts';
import { Watch } from './watch.ts';

/**
 * - `dynamic`: forces move it.
 * - `scenery`: a solid, a tile map or an anchored body. It pushes bodies, and they cannot push back.
 * - `character`: a movement behavior moves it. A stand-in with its weight and speed pushes bodies.
 */
export const ROLES = ['dynamic', 'scenery', 'character'] as const;
export type Role = (typeof ROLES)[number];

/** One convex part of a body, which is one collider to Rapier. */
export interface Part {
  readonly body: Body;
  readonly handle: number;
  /** Stands for its shape and material. When those change, the part is replaced. */
  readonly key: number;
  /** The body's node, or one of its children. The id is kept apart, since a restore cannot find a destroyed node. */
  readonly owner: GameNode;
  readonly ownerId: number;
  /** For a one-way solid: where its upper and lower surface are, down from its body's pivot. */
  readonly ledge: { readonly top: number; readonly bottom: number } | undefined;
}

/** Two parts that touch. The rest says how they met. */
export interface Contact {
  readonly one: Part;
  readonly other: Part;
  /** Whether it began in the last tick. */
  isNew: boolean;
  /** Whether it also ended in that tick. It is then kept until the next, so that sheets hear of it. */
  isOver: boolean;
  point: Point;
  /** Points from `one` into `other`. It is 0, 0 for a sensor. */
  normal: Point;
  /** The speed at which they met, and the force of that over the tick. */
  speed: number;
  force: number;
}

/** A character that a body has stopped in this tick. */
export interface Push {
  readonly body: Body;
  /** From the character into the body. */
  readonly way: Point;
  /** How fast the character was going that way. */
  readonly speed: number;
}

export class Body {
  readonly id: number;
  readonly node: GameNode;
  readonly role: Role;
  readonly handle: number;
  parts: Part[] = [];
  readonly contacts = new Set<Contact>();
  /** Stands for the settings that Rapier was last given. */
  settingsKey = 0;
  /** How far it reaches from its pivot. */
  reach = 0;
  /** The node's values when it and Rapier last agreed. Whatever differs now was changed by something else. */
  x = 0;
  y = 0;
  angle = 0;
  velocityX = 0;
  velocityY = 0;
  spin = 0;
  /** The angle as Rapier gave it then. */
  radians = 0;
  /** The force and torque that Rapier holds for it. */
  forceX = 0;
  forceY = 0;
  torque = 0;
  isAsleep = false;
  /** Whether scenery moved in the last tick. */
  isMoving = false;
  /** Whether a sheet has teleported it since the last step. */
  hasJumped = false;
  isDragged = false;

  /** These are not saved: they are worked out again, or last for less than a tick. */
  seenAt = -1;
  /** Whether its settings are to be looked at again, whatever the watch says. */
  isStale = true;
  dragTarget: Point | undefined = undefined;
  pushes: Push[] = [];
  sidewaysGravity = 0;
  staysAwake: 'always' | 'while moving' | 'no' = 'no';

  constructor(id: number, node: GameNode, role: Role, handle: number) {
    this.id = id;
    this.node = node;
    this.role = role;
    this.handle = handle;
  }
}

export class Simulation {
  readonly rapier: RapierWorld;
  /** The body that stands for the scene itself, for joints to hold on to. */
  readonly ground: number;
  /** By node id. */
  readonly bodies = new Map<number, Body>();
  /** By handle. */
  readonly parts = new Map<number, Part>();
  readonly contacts = new Set<Contact>();
  /** Those that are new. */
  newContacts: Contact[] = [];
  /** Rapier's joints, by the id of the joint that each was made of, with a key that stands for all its numbers. */
  readonly joints = new Map<number, { readonly handle: number; readonly key: number }>();
  readonly watch = new Watch();
  /** Turns the impulse of a lasting contact into a force. It depends on how the last tick was divided. */
  forcePerImpulse = 0;
  /** Whether Rapier has anything to do in this tick. A world at rest is not stepped. */
  needsStep = false;
  /** Rapier's world as it was last saved or restored, until its next step. */
  bytes: Uint8Array | undefined = undefined;

  constructor(rapier = new RapierWorld(), ground = rapier.addBody(RawRigidBodyType.Fixed, ORIGIN, 0)) {
    this.rapier = rapier;
    this.ground = ground;
  }

  addContact(contact: Contact): void {
    for (const set of [this.contacts, contact.one.body.contacts, contact.other.body.contacts]) set.add(contact);
    if (contact.isNew) this.newContacts.push(contact);
  }

  removeContact(contact: Contact): void {
    for (const set of [this.contacts, contact.one.body.contacts, contact.other.body.contacts]) set.delete(contact);
  }

  contactBetween(one: Part, other: Part): Contact | undefined {
    const { contacts } = one.body.contacts.size < other.body.contacts.size ? one.body : other.body;
    for (const each of contacts)
      if ((each.one === one && each.other === other) || (each.one === other && each.other === one)) return each;
    return undefined;
  }
}
