import { hypot, wrapAngle, type Point } from '../../../engine/index.ts';
import type { Acceleration } from './acceleration.ts';

/** Something that an agent can chase, escape or dodge. An agent is one. */
export interface Body extends Point {
  readonly velocityX: number;
  readonly velocityY: number;
  readonly radius: number;
}

/** Slower than this is at rest, so that rounding cannot keep an agent creeping. */
const REST = 1e-7;

/** An agent is a moving body that steers. Units are pixels, seconds, and degrees clockwise from the right. */
export class Agent implements Body {
  x = 0;
  y = 0;
  velocityX = 0;
  velocityY = 0;
  angle = 0;
  turnSpeed = 0;
  radius = 16;

  maxSpeed = 200;
  maxAcceleration = 800;
  /** The share of its speed that it loses, per second. */
  drag = 0;
  maxTurnSpeed = 360;
  maxTurnAcceleration = 1800;
  turnDrag = 0;

  /** How long its next step is, above 0. Behaviors need to know, to stop exactly on a goal. */
  dt = 1 / 60;
  /** How `wander` is bending its course: about -1 for hard left, 1 for hard right. */
  bend = 0;
  /** How far along its path `followPath` has led it. Set it to -1 to begin again. */
  progress = -1;
}

/**
 * Creates an agent. Values that are left out get their defaults.
 * @example const agent = createAgent({ x: 100, y: 50, maxSpeed: 150 });
 */
export function createAgent(values: Partial<Agent> = {}): Agent {
  return Object.assign(new Agent(), values);
}

export function speedOf({ velocityX, velocityY }: Body): number {
  return hypot(velocityX, velocityY);
}

function clamp(value: number, limit: number): number {
  return value > limit ? limit : value < -limit ? -limit : value;
}

/** Returns the factor that shortens a vector to a limit, or 1 if it is short enough. */
function limitFactor(squaredLength: number, limit: number): number {
  return squaredLength > limit * limit ? limit / Math.sqrt(squaredLength) : 1;
}

function accelerate(agent: Agent, x: number, y: number): void {
  const { dt, drag } = agent;
  const step = dt * limitFactor(x * x + y * y, agent.maxAcceleration);
  const kept = drag === 0 ? 1 : 1 / (1 + drag * dt);
  const velocityX = (agent.velocityX + x * step) * kept;
  const velocityY = (agent.velocityY + y * step) * kept;
  const squaredSpeed = velocityX * velocityX + velocityY * velocityY;
  const scale = limitFactor(squaredSpeed, agent.maxSpeed);
  // This is also false for NaN and Infinity, which must not get into a position.
  const isMoving = squaredSpeed > REST * REST && squaredSpeed < Infinity;
  agent.velocityX = isMoving ? velocityX * scale : 0;
  agent.velocityY = isMoving ? velocityY * scale : 0;
}

function accelerateTurn(agent: Agent, turn: number): void {
  const { dt } = agent;
  const turnSpeed = (agent.turnSpeed + clamp(turn, agent.maxTurnAcceleration) * dt) / (1 + agent.turnDrag * dt);
  agent.turnSpeed = Math.abs(turnSpeed) > REST ? clamp(turnSpeed, agent.maxTurnSpeed) : 0;
}

/**
 * Moves an agent by one step of `agent.dt` within its limits, and clears the acceleration for the next step.
 * @example
 * seek(agent, goal, acceleration);
 * advance(agent, acceleration);
 */
export function advance(agent: Agent, acceleration: Acceleration): void {
  accelerate(agent, acceleration.x, acceleration.y);
  if (acceleration.turn !== 0 || agent.turnSpeed !== 0) accelerateTurn(agent, acceleration.turn);
  agent.x += agent.velocityX * agent.dt;
  agent.y += agent.velocityY * agent.dt;
  if (agent.turnSpeed !== 0) agent.angle = wrapAngle(agent.angle + agent.turnSpeed * agent.dt);
  acceleration.clear();
}
