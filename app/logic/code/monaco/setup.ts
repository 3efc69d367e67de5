/** All of Monaco comes in through this file, which only lazy chunks may import. */
import { editor, KeyCode, KeyMod, languages } from 'monaco-editor/editor';
import EditorWorker from 'monaco-editor/editor/editor.worker?worker';
import 'monaco-editor/features/register.all';
import JsonWorker from 'monaco-editor/languages/features/json/json.worker?worker';
import { assistIn } from './assistance.ts';
import './monaco.css';
import { followTheme, token } from './theme.ts';

export const LINE_LANGUAGE = 'playsheet-line';
export const WORD = /\p{ID_Continue}+/u;
const CLOSING_PAIRS = ['()', '[]', '{}', "''", '""', '``'].map((pair) => ({
  open: pair.charAt(0),
  close: pair.charAt(1),
}));

self.MonacoEnvironment = { getWorker: (_, label) => (label === 'json' ? new JsonWorker() : new EditorWorker()) };

languages.register({ id: LINE_LANGUAGE });
languages.setLanguageConfiguration(LINE_LANGUAGE, {
  wordPattern: WORD,
  autoClosingPairs: CLOSING_PAIRS,
  autoCloseBefore: ')]}, ',
});
assistIn([LINE_LANGUAGE, 'json']);
followTheme();

const { CtrlCmd, Shift } = KeyMod;
/** Keys that stay the editor's own: the palette, play, step and the like. */
const EDITOR_KEYS = [
  ...[KeyCode.KeyK, KeyCode.Enter, Shift | KeyCode.Enter, KeyCode.Period].map((key) => CtrlCmd | key),
  KeyCode.F1,
  KeyCode.F8,
];
/** Monaco's own finding, which has no use within one line. */
const FIND_KEYS = [...[KeyCode.KeyF, KeyCode.KeyH, KeyCode.KeyG].map((key) => CtrlCmd | key), KeyCode.F3];
editor.addKeybindingRules([
  ...EDITOR_KEYS.map((keybinding) => ({ keybinding, command: null })),
  ...FIND_KEYS.map((keybinding) => ({ keybinding, command: null, when: `editorLangId == '${LINE_LANGUAGE}'` })),
]);

export const SHARED_OPTIONS: editor.IStandaloneEditorConstructionOptions = {
  automaticLayout: true,
  // A text area, which screen readers, the editor's shortcuts and its dialogs all know for a field.
  editContext: false,
  fixedOverflowWidgets: true,
  fontFamily: token('font-mono'),
  fontSize: 13,
  lineHeight: 20,
  minimap: { enabled: false },
  stickyScroll: { enabled: false },
  scrollBeyondLastLine: false,
  contextmenu: false,
  links: false,
  // Monaco would ask, in a box of the browser's, to delete each U+2028 from the user's text.
  unusualLineTerminators: 'off',
  colorDecorators: false,
  occurrencesHighlight: 'off',
  'semanticHighlighting.enabled': false,

  unicodeHighlight: { ambiguousCharacters: false },
  wordBasedSuggestions: 'off',
  quickSuggestions: { other: true, strings: true, comments: false },
  acceptSuggestionOnEnter: 'smart',
  suggestLineHeight: 24,
  suggest: { showWords: false },
};
