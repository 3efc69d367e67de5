/**
 * Turns an id into words for people.
 *
 * @example
 * titleFrom('maxSpeed'); // 'Max speed'
 */
export function titleFrom(name: string): string {
  const words = name.replace(/(?<=[a-z\d])[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
  return words.charAt(0).toUpperCase() + words.slice(1);
}
