const PREFIX = 'playsheet:';

/** Small things that the editor remembers. Where the browser blocks storage, they are simply forgotten. */
export const preferences = {
  getItem(key: string): string | null {
    try {
      return localStorage.getItem(PREFIX + key);
    } catch {
      return null;
    }
  },
  setItem(key: string, value: string): void {
    try {
      localStorage.setItem(PREFIX + key, value);
    } catch {
      // The editor works without its preferences.
    }
  },
};
