import { editor, languages, Uri } from 'monaco-editor/editor';
// Monaco would fetch this once a view is open, and the first keys would get no suggestions.
import 'monaco-editor/languages/features/json/jsonMode';
import { jsonDefaults } from 'monaco-editor/languages/features/json/register';
import { WORD } from '../monaco/setup.ts';
import type { JsonFormat } from './format.ts';

let lastModel = 0;

/**
 * To Monaco's rules for JSON, `Player.` is one word, and so its dot would bring no suggestions. Those rules load late,
 * and the last to be set count, so this sets its own again once they are in.
 */
export function splitWordsAsInLines(view: editor.ICodeEditor): void {
  const split = () => languages.setLanguageConfiguration('json', { wordPattern: WORD });
  split();
  const listener = view.onDidChangeModelLanguageConfiguration(() => {
    listener.dispose();
    split();
  });
}

export function createModel(text: string, { noun, schema }: JsonFormat): editor.ITextModel {
  const uri = Uri.parse(`inmemory://playsheet/${++lastModel}.json`);
  // The reader's own messages say more than a schema's can, so the schema only completes and explains.
  jsonDefaults.setDiagnosticsOptions({
    validate: false,
    enableSchemaRequest: false,
    schemas: [{ uri: `inmemory://playsheet/${encodeURIComponent(noun)}.schema.json`, fileMatch: ['*'], schema }],
  });
  const model = editor.createModel(text, 'json', uri);
  model.setEOL(editor.EndOfLineSequence.LF);
  model.updateOptions({
    tabSize: 2,
    insertSpaces: true,
    bracketColorizationOptions: { enabled: false, independentColorPoolPerBracketType: false },
  });
  // Monaco's JSON completion asks for the word once its worker has answered, which throws if the view has closed by then.
  model.onWillDispose(() => {
    model.getWordUntilPosition = ({ column }) => ({ word: '', startColumn: column, endColumn: column });
  });
  return model;
}
