/** A joint in a scene is a node with one of these behaviors. It joins the bodies that lie under it. */
import {
  defineBehavior,
  setting,
  type Behavior,
  type GameNode,
  type Setting,
  type Vec,
} from '../../../engine/index.ts';
import { drawHinge, drawRope, drawSlider, drawSpring, drawWeld } from './draw.ts';
import { JOINT_KINDS, type JointKind, type Tuning } from '../joint.ts';

/** A value that is far beyond any use, and still harmless to Rapier. */
export const MOST_STRENGTH = 1e15;
export const MOST_LENGTH = 1e6;
export const DEFAULTS = { motorTorque: 1e7, motorForce: 1e5, stiffness: 40, damping: 1 };

export interface JointBehavior {
  readonly behavior: Behavior;
  readonly enabled: Setting<boolean>;
  /** Where the other end of a rope or a spring is. */
  readonly to?: Setting<Vec>;
  readonly tuning: { readonly [Name in keyof Tuning]?: Setting };
}

const strength = (name: string, title: string, help: string, initial = 0) =>
  setting.number(name, { title, help, default: initial, min: 0, max: MOST_STRENGTH });

const usual = (collides: boolean) => ({
  collides: setting.boolean('collides', { title: 'Its bodies collide', default: collides }),
  breakForce: strength(
    'breakForce',
    'Breaks at a force of',
    'At 0 it never breaks. A box of 32 by 32 pixels weighs 1000.',
  ),
});

function driven(unit: string, reach: number, range: number, motorPower: Setting) {
  const limit = (name: string, title: string, initial: number) =>
    setting.number(name, { title, help: 'From where it starts.', default: initial, unit, min: -range, max: range });
  return {
    motor: setting.boolean('motor', { title: 'Has a motor', help: 'At a speed of 0 it is a brake.', default: false }),
    motorSpeed: setting.number('motorSpeed', { title: 'Motor speed', default: 90, unit: `${unit}/s` }),
    motorPower,
    limited: setting.boolean('limited', { title: 'Has limits', default: false }),
    min: limit('min', 'Lower limit', -reach),
    max: limit('max', 'Upper limit', reach),
  };
}

const otherEnd = () =>
  setting.point('to', { title: 'Other end', help: 'From this node.', default: { x: 0, y: 96 }, relative: true });

const length = (title: string) =>
  setting.number('length', {
    title,
    help: '0 is as long as it is placed.',
    default: 0,
    unit: 'px',
    min: 0,
    max: MOST_LENGTH,
  });

function jointBehavior(
  kind: JointKind,
  about: Pick<Behavior, 'title' | 'help' | 'draw'>,
  tuning: JointBehavior['tuning'],
  to?: Setting<Vec>,
): JointBehavior {
  const enabled = setting.boolean('enabled', {
    title: 'Is on',
    help: 'Switch it off to let go. Switched on again, it joins what is under it then.',
    default: true,
  });
  const behavior = defineBehavior({
    id: `${kind}Joint`,
    ...about,
    settings: [enabled, ...(to ? [to] : []), ...Object.values(tuning)],
    starter: { width: 12, height: 12, shape: 'none', color: '#e2e8f0', z: 1 },
    drawsOutsideBox: true,
  });
  return { behavior, enabled, tuning, ...(to && { to }) };
}

const slider = driven(
  'px',
  64,
  MOST_LENGTH,
  strength('motorForce', 'Motor force', 'The most that it can push.', DEFAULTS.motorForce),
);
const [springEnd, ropeEnd, ropeLength] = [otherEnd(), otherEnd(), length('Length')];

export const JOINTS: Readonly<Record<JointKind, JointBehavior>> = {
  hinge: jointBehavior(
    'hinge',
    {
      title: 'Hinge',
      help: 'Pins the body under it to another one there, or to the scene, and lets it turn: a wheel, a door or a flipper.',
      draw: drawHinge,
    },
    {
      ...driven(
        '°',
        45,
        180,
        strength('motorTorque', 'Motor torque', 'The most that it can turn with.', DEFAULTS.motorTorque),
      ),
      ...usual(false),
    },
  ),
  slider: jointBehavior(
    'slider',
    {
      title: 'Slider joint',
      help: 'Lets the body under it move only along the way that this node faces: a piston, a lift or a drawer.',
      draw: (brush, look) => drawSlider(brush, look, look.get(slider.min), look.get(slider.max)),
    },
    { ...slider, ...usual(false) },
  ),
  spring: jointBehavior(
    'spring',
    {
      title: 'Spring',
      help: 'Pulls and pushes the bodies at its two ends toward its length. An end on no body holds on to the scene.',
      draw: (brush, look) => drawSpring(brush, look, look.get(springEnd)),
    },
    {
      length: length('Length at rest'),
      stiffness: strength(
        'stiffness',
        'Stiffness',
        'Its force for each pixel that it is stretched.',
        DEFAULTS.stiffness,
      ),
      damping: strength('damping', 'Damping', 'How soon it stops bouncing. At 0 it goes on.', DEFAULTS.damping),
      ...usual(true),
    },
    springEnd,
  ),
  rope: jointBehavior(
    'rope',
    {
      title: 'Rope',
      help: 'Keeps the bodies at its two ends within its length. An end on no body holds on to the scene.',
      draw: (brush, look) => drawRope(brush, look, look.get(ropeEnd), look.get(ropeLength)),
    },
    { length: ropeLength, ...usual(true) },
    ropeEnd,
  ),
  weld: jointBehavior(
    'weld',
    {
      title: 'Weld',
      help: 'Fixes the body under it to another one there, or to the scene, until it breaks.',
      draw: drawWeld,
    },
    {
      ...usual(false),
      breakTorque: strength(
        'breakTorque',
        'Breaks at a torque of',
        'A force times its lever in pixels. At 0 it never does.',
      ),
    },
  ),
};

export function jointKindOf({ kind: { behaviors } }: GameNode): JointKind | undefined {
  if (behaviors.size === 0) return undefined;
  return JOINT_KINDS.find((kind) => behaviors.get(JOINTS[kind].behavior.id)?.[0] === JOINTS[kind].enabled);
}
