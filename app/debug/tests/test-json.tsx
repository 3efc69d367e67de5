import { ProjectError } from '../../../sheets/diagnostic.ts';
import { entryOf } from '../../../sheets/dictionary.ts';
import { jsonSchemaOf } from '../../../sheets/json-schema.ts';
import { testSchema, writeTest } from '../../../sheets/tests.ts';
import { mismatches } from '../../../sheets/mismatches.ts';
import type { JsonFormat } from '../../logic/code/json/format.ts';
import { JsonView } from '../../logic/code/json/json-view.tsx';
import type { TabProps } from '../../core/shell/feature.ts';
import { firstSceneOf, lineInScene } from '../../logic/search/sources/test-lines.ts';

const TEST_FORMAT: JsonFormat = {
  noun: 'test',
  schema: jsonSchemaOf('test'),
  print: (test) => `${writeTest(test)}\n`,
  read(json) {
    const mistakes = mismatches(testSchema, json);
    if (mistakes.length > 0) throw new ProjectError(mistakes);
    return json;
  },
  contextOf(checked, name, [part, , field]) {
    const scene = firstSceneOf(checked.project, entryOf(checked.project.tests, name) ?? {});
    return part === 'steps' && field === 'run' ? lineInScene(checked, scene, 'action') : undefined;
  },
  commentAdvice: 'Give the test or a step a "comment" for a note that stays.',
};

export default function TestJson(tab: TabProps) {
  return <JsonView {...tab} format={TEST_FORMAT} />;
}
