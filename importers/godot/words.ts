/** For long tables of names, which read better without quotes and commas. */
export const words = (text: string): string[] => text.trim().split(/\s+/);
