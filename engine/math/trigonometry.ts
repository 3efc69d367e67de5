// Browsers may round Math.sin and its kin differently. These use only +, -, *, / and sqrt, which IEEE 754 fixes bit for
// bit. Angles are in degrees, so the reduction to a small range is exact.

const RADIANS_PER_DEGREE = Math.PI / 180;
const DEGREES_PER_RADIAN = 180 / Math.PI;

/** Taylor's series, for at most 45 degrees either way. */
function smallSin(degrees: number): number {
  if (degrees === 30 || degrees === -30) return degrees / 60;
  const x = degrees * RADIANS_PER_DEGREE;
  const square = x * x;
  const tail = 1 / 362880 + square * (-1 / 39916800 + square * (1 / 6227020800 - square / 1307674368000));
  return x + x * square * (-1 / 6 + square * (1 / 120 + square * (-1 / 5040 + square * tail)));
}

function smallCos(degrees: number): number {
  const x = degrees * RADIANS_PER_DEGREE;
  const square = x * x;
  const tail = -1 / 3628800 + square * (1 / 479001600 + square * (-1 / 87178291200 + square / 20922789888000));
  return 1 + square * (-1 / 2 + square * (1 / 24 + square * (-1 / 720 + square * (1 / 40320 + square * tail))));
}

function sinAfterQuarterTurns(degrees: number, extraQuarters: number): number {
  const withinTurn = degrees > -360 && degrees < 360 ? degrees : degrees % 360;
  const quarters = Math.floor(withinTurn / 90 + 0.5);
  const rest = withinTurn - quarters * 90;
  const quadrant = (quarters + extraQuarters) & 3;
  const magnitude = quadrant & 1 ? smallCos(rest) : smallSin(rest);
  return quadrant & 2 ? 0 - magnitude : magnitude;
}

/**
 * Returns the sine of an angle in degrees.
 * @example sin(30); // 0.5
 */
export function sin(degrees: number): number {
  return sinAfterQuarterTurns(degrees, 0);
}

/**
 * Returns the cosine of an angle in degrees.
 * @example cos(180); // -1
 */
export function cos(degrees: number): number {
  return sinAfterQuarterTurns(degrees, 1);
}

/**
 * Returns the tangent of an angle in degrees.
 * @example tan(45); // 1
 */
export function tan(degrees: number): number {
  const withinHalfTurn = wrapAngle(degrees * 2) / 2;
  return Math.abs(withinHalfTurn) === 45 ? withinHalfTurn / 45 : sin(degrees) / cos(degrees);
}

const SQRT_3 = Math.sqrt(3);
const TAN_15 = 2 - SQRT_3;

/** The arctangent in degrees, for ratios from 0 to 1. */
function smallAtan(ratio: number): number {
  if (ratio === 1) return 45;
  const isShifted = ratio > TAN_15;
  const x = isShifted ? (ratio * SQRT_3 - 1) / (ratio + SQRT_3) : ratio;
  const square = x * x;
  const tail = 1 / 17 - square * (1 / 19 - square * (1 / 21 - square * (1 / 23 - square / 25)));
  const middle = 1 / 9 - square * (1 / 11 - square * (1 / 13 - square * (1 / 15 - square * tail)));
  const radians = x - x * square * (1 / 3 - square * (1 / 5 - square * (1 / 7 - square * middle)));
  return radians * DEGREES_PER_RADIAN + (isShifted ? 30 : 0);
}

/**
 * Returns the direction of (x, y) in degrees, above -180 and up to 180. That of (0, 0) is 0.
 * @example atan2(1, 0); // 90
 */
export function atan2(y: number, x: number): number {
  const across = Math.abs(x);
  const down = Math.abs(y);
  if (across === 0 && down === 0) return 0;
  const acute = down <= across ? smallAtan(down / across) : 90 - smallAtan(across / down);
  const upper = x < 0 ? 180 - acute : acute;
  return y < 0 ? -upper : upper;
}

/**
 * Returns the angle in degrees that has this sine.
 * @example asin(1); // 90
 */
export function asin(ratio: number): number {
  return atan2(ratio, Math.sqrt((1 - ratio) * (1 + ratio)));
}

/**
 * Returns the angle in degrees that has this cosine.
 * @example acos(0); // 90
 */
export function acos(ratio: number): number {
  return atan2(Math.sqrt((1 - ratio) * (1 + ratio)), ratio);
}

/**
 * Returns the same direction as an angle above -180 and up to 180.
 * @example wrapAngle(270); // -90
 */
export function wrapAngle(degrees: number): number {
  if (degrees > -180 && degrees <= 180) return degrees;
  const withinTurn = degrees % 360;
  if (withinTurn > 180) return withinTurn - 360;
  return withinTurn <= -180 ? withinTurn + 360 : withinTurn;
}

/**
 * Returns the length of (x, y), with the same result in every browser.
 * @example hypot(3, 4); // 5
 */
export function hypot(x: number, y: number): number {
  return Math.sqrt(x * x + y * y);
}
