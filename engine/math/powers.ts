// As with trigonometry, the platform's exp, log and pow are not the same in every browser.

// ln 2 in two parts, the first with so few bits that a whole multiple of it is exact.
const LN2_HIGH = 372130559 / 536870912;
const LN2_LOW = -4.2009150726810846e-11;

function wholePower(base: number, exponent: number): number {
  let result = 1;
  let factor = base;
  for (let rest = exponent; rest > 0; rest = Math.floor(rest / 2)) {
    if (rest % 2 === 1) result *= factor;
    factor *= factor;
  }
  return result;
}

/**
 * Returns e to a power, with the same result in every browser.
 * @example exp(0); // 1
 */
export function exp(x: number): number {
  if (x > 710) return Infinity;
  if (x < -746) return 0;
  const doublings = Math.round(x / Math.LN2);
  const rest = x - doublings * LN2_HIGH - doublings * LN2_LOW;
  let series = 1;
  for (let term = 14; term > 0; term--) series = 1 + (rest * series) / term;
  // The power of 2 is applied in two halves, since the whole of it may be out of range.
  const base = doublings < 0 ? 0.5 : 2;
  const half = Math.floor(Math.abs(doublings) / 2);
  return series * wholePower(base, half) * wholePower(base, Math.abs(doublings) - half);
}

/**
 * Returns the natural logarithm, with the same result in every browser.
 * @example log(1); // 0
 */
export function log(x: number): number {
  if (!(x > 0 && x < Infinity)) return x === 0 ? -Infinity : x === Infinity ? x : NaN;
  let mantissa = x;
  let doublings = 0;
  for (; mantissa > Math.SQRT2; doublings++) mantissa /= 2;
  for (; mantissa < Math.SQRT1_2; doublings--) mantissa *= 2;
  const ratio = (mantissa - 1) / (mantissa + 1);
  let series = 0;
  for (let odd = 23; odd > 0; odd -= 2) series = 1 / odd + ratio * ratio * series;
  return doublings * LN2_HIGH + (2 * ratio * series + doublings * LN2_LOW);
}

/**
 * Raises a number to a power, with the same result in every browser.
 * @example pow(2, 10); // 1024
 */
export function pow(base: number, exponent: number): number {
  if (Number.isInteger(exponent)) return exponent < 0 ? 1 / wholePower(base, -exponent) : wholePower(base, exponent);
  return exponent === 0.5 ? Math.sqrt(base) : exp(exponent * log(base));
}
