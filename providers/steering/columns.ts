import type { Setting, Value, World } from '../../engine/index.ts';
import { settings, state } from './behavior.ts';

/** Looks up the world's columns that agents read. Call it each tick, because the world replaces them as it grows. */
export function columnsOf(world: World) {
  const values = ({ key }: Setting): readonly Value[] => world.values(key).data;
  return {
    x: world.x.data,
    y: world.y.data,
    angle: world.angle.data,
    enabled: settings.enabled.numbers(world),
    maxSpeed: settings.maxSpeed.numbers(world),
    maxAcceleration: settings.maxAcceleration.numbers(world),
    drag: settings.drag.numbers(world),
    maxTurnSpeed: settings.maxTurnSpeed.numbers(world),
    maxTurnAcceleration: settings.maxTurnAcceleration.numbers(world),
    turnDrag: settings.turnDrag.numbers(world),
    lookWhereYouGo: settings.lookWhereYouGo.numbers(world),
    avoidWalls: settings.avoidWalls.numbers(world),
    avoidCollisions: settings.avoidCollisions.numbers(world),
    brake: settings.brake.numbers(world),
    wander: settings.wander.numbers(world),
    separation: settings.separation.numbers(world),
    cohesion: settings.cohesion.numbers(world),
    alignment: settings.alignment.numbers(world),
    separationDistance: settings.separationDistance.numbers(world),
    neighborRadius: settings.neighborRadius.numbers(world),
    velocityX: state.velocityX.numbers(world),
    velocityY: state.velocityY.numbers(world),
    turnSpeed: state.turnSpeed.numbers(world),
    isGuided: state.isGuided.numbers(world),
    given: state.given.numbers(world),
    off: state.off.numbers(world),
    acting: state.acting.numbers(world),
    arrived: state.arrived.numbers(world),
    flock: values(settings.flock),
    path: values(settings.path),
    mix: values(settings.mix),
    mixesOff: values(state.mixesOff),
    walls: values(state.walls),
  };
}

export type Columns = ReturnType<typeof columnsOf>;
