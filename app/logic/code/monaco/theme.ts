import { editor } from 'monaco-editor/editor';
import { useTheme } from '../../../ui/theme.ts';

export function token(name: string): string {
  return getComputedStyle(document.documentElement).getPropertyValue(`--${name}`).trim();
}

/** The build shortens `#ffffff` to `#fff`, which Monaco refuses. */
function color(name: string): string {
  return token(name).replace(/^#(.)(.)(.)$/, '#$1$1$2$2$3$3');
}

const COLORS = {
  foreground: 'text',
  descriptionForeground: 'text-muted',
  focusBorder: 'accent-text',
  'editor.background': 'surface',
  'editor.foreground': 'text',
  'editor.lineHighlightBackground': 'surface-sunken',
  'editor.lineHighlightBorder': 'surface-sunken',
  'editor.placeholder.foreground': 'text-muted',
  'editorLineNumber.foreground': 'text-muted',
  'editorLineNumber.activeForeground': 'text',
  'editorIndentGuide.background1': 'border',
  'editorError.foreground': 'danger',
  'editorWarning.foreground': 'warning',
  'editorWidget.background': 'surface-raised',
  'editorWidget.border': 'border-strong',
  'editorHoverWidget.highlightForeground': 'accent-text',
  'editorSuggestWidget.selectedBackground': 'accent-tint',
  'editorSuggestWidget.selectedForeground': 'text',
  'editorSuggestWidget.selectedIconForeground': 'accent-text',
  'editorSuggestWidget.highlightForeground': 'accent-text',
  'editorSuggestWidget.focusHighlightForeground': 'accent-text',
  'list.hoverBackground': 'hover',
};

const TOKEN_COLORS = {
  'string.key.json': 'text-muted',
  'string.value.json': 'text',
  'number.json': 'value',
  'keyword.json': 'value',
  'delimiter.bracket.json': 'text-muted',
  comment: 'text-muted',
};

function applyTheme(): void {
  const { theme } = useTheme.getState();
  editor.defineTheme(`playsheet-${theme}`, {
    base: theme === 'dark' ? 'vs-dark' : 'vs',
    inherit: true,
    rules: Object.entries(TOKEN_COLORS).map(([name, source]) => ({ token: name, foreground: color(source) })),
    colors: Object.fromEntries(Object.entries(COLORS).map(([name, source]) => [name, color(source)])),
  });
  editor.setTheme(`playsheet-${theme}`);
}

/** Gives Monaco the editor's own colours, now and whenever they change. */
export function followTheme(): void {
  applyTheme();
  useTheme.subscribe(applyTheme);
}
