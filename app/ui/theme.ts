import { create } from 'zustand';
import { preferences } from './preferences.ts';

export const THEME_CHOICES = ['system', 'light', 'dark'] as const;
export type ThemeChoice = (typeof THEME_CHOICES)[number];

interface ThemeState {
  choice: ThemeChoice;
  /** What is showing, for canvases and Monaco, which cannot follow CSS. */
  theme: 'light' | 'dark';
}

export const useTheme = create<ThemeState>(() => ({ choice: 'system', theme: 'light' }));

const systemIsDark = () => matchMedia('(prefers-color-scheme: dark)');

function apply(choice: ThemeChoice): void {
  const systemTheme = systemIsDark().matches ? 'dark' : 'light';
  const theme = choice === 'system' ? systemTheme : choice;
  document.documentElement.dataset.theme = theme;
  useTheme.setState({ choice, theme });
}

export function chooseTheme(choice: ThemeChoice): void {
  preferences.setItem('theme', choice);
  apply(choice);
}

export function startTheme(): void {
  apply(THEME_CHOICES.find((choice) => choice === preferences.getItem('theme')) ?? 'system');
  systemIsDark().addEventListener('change', () => apply(useTheme.getState().choice));
}
