/** A part is one steering behavior, such as `seek`, in a mix. Snapshots store them as bits: add new ones last. */
export const PART_NAMES = [
  'seek',
  'arrive',
  'pursue',
  'flee',
  'evade',
  'followPath',
  'navigate',
  'wander',
  'separation',
  'cohesion',
  'alignment',
  'avoidCollisions',
  'avoidWalls',
  'brake',
  'face',
  'matchOrientation',
  'lookWhereYouGo',
] as const;

export type PartName = (typeof PART_NAMES)[number];

export function isPartName(name: string): name is PartName {
  return PART_NAMES.some((each) => each === name);
}

export function bitOf(name: PartName): number {
  return 1 << PART_NAMES.indexOf(name);
}

export function partsIn(bits: number): PartName[] {
  return PART_NAMES.filter((name) => bits & bitOf(name));
}

/** The parts that turn an agent. The others move it. */
export const TURNING = bitOf('face') | bitOf('matchOrientation') | bitOf('lookWhereYouGo');

/** The parts that need to know an agent's neighbours. */
export type FlockingPart = 'separation' | 'cohesion' | 'alignment';

export function isFlocking(name: string): name is FlockingPart {
  return name === 'separation' || name === 'cohesion' || name === 'alignment';
}
