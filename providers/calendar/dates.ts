import { Fault, modulo } from '../../engine/index.ts';

const DAY = 86_400;
/** The calendar repeats every 400 years. */
const DAYS_IN_ERA = 146_097;
/** From 1 March of the year 0 to 1 January 1970. Years that start in March have their leap day last. */
const DAYS_BEFORE_1970 = 719_468;

/** The Gregorian date and the time of day, for seconds since 1970 on the local clock. */
export function dateAt(seconds: number) {
  if (Math.abs(seconds) > 1e13) throw new Fault('That time is too far from now to have a date. Give it in seconds.');
  const dayNumber = Math.floor(seconds / DAY);
  const inDay = Math.floor(seconds) - dayNumber * DAY;
  const era = Math.floor((dayNumber + DAYS_BEFORE_1970) / DAYS_IN_ERA);
  const inEra = modulo(dayNumber + DAYS_BEFORE_1970, DAYS_IN_ERA);
  const startOf = (year: number): number =>
    year * 365 + Math.floor(year / 4) - Math.floor(year / 100) + Math.floor(year / 400);
  const guess = Math.floor(inEra / 365);
  const yearInEra = startOf(guess) > inEra ? guess - 1 : guess;
  const inYear = inEra - startOf(yearInEra);
  // From March on, each five months have 153 days.
  const fromMarch = Math.floor((5 * inYear + 2) / 153);
  return {
    year: era * 400 + yearInEra + Number(fromMarch >= 10),
    month: ((fromMarch + 2) % 12) + 1,
    day: inYear - Math.floor((153 * fromMarch + 2) / 5) + 1,
    hour: Math.floor(inDay / 3600),
    minute: Math.floor(inDay / 60) % 60,
    second: inDay % 60,
    weekday: modulo(dayNumber + 3, 7) + 1,
    dayNumber,
  };
}

/** Letters within [ ] stay as they are. */
export function formatDate(seconds: number, pattern: string): string {
  const { year, month, day, hour, minute, second } = dateAt(seconds);
  const parts: Record<string, number> = {
    Y: year,
    M: month,
    D: day,
    H: hour,
    h: hour % 12 || 12,
    m: minute,
    s: second,
  };
  return pattern.replace(/\[([^[\]]*)\]|YYYY|YY|MM?|DD?|HH?|hh?|mm|ss|A/g, (token, kept: string | undefined) => {
    if (token === 'A') return hour < 12 ? 'AM' : 'PM';
    const number = token === 'YY' ? modulo(year, 100) : parts[token.charAt(0)];
    return kept ?? String(number).padStart(token.length, '0');
  });
}
