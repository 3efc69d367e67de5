import type { Expression } from '../../sheets/lines/syntax.ts';
import { didYouMean } from '../../sheets/suggest.ts';
import { BUILT_IN_FIELDS } from '../world/fields.ts';
import { checkConstant, convertToStore } from './conversion.ts';
import type { LineChecker } from './line-checker.ts';
import type { Term, Typed } from './program.ts';

/** Checks the record in `create(Shot, with: {power: 7})`, each field as an assignment to the new node would be. */
export function checkFirstValues(checker: LineChecker, record: Expression & { kind: 'record' }, { set }: Typed): Term {
  const { symbols } = checker.environment;
  const fields = record.fields.map(({ key, value }): [string, Term] => {
    const { name } = key;
    const term = checker.checkTerm(value);
    const [field, rival] = symbols.fieldOf(set, name).fields;
    if (!field) {
      const variables = symbols.kindsOf(set).flatMap((kind) => [...kind.variables.keys()]);
      const hint = didYouMean(name, [...variables, ...BUILT_IN_FIELDS.keys()]);
      return [name, checker.error(key, `"${set}" has no "${name}".${hint}`, { what: 'variable', name, owner: set })];
    }
    checker.refer({ kind: 'field', name, of: set, span: key });
    if (rival) return [name, term];
    return [name, checkConstant(checker, convertToStore(checker, term, field, value, `"${name}"`), field, value)];
  });
  return { op: 'record', type: 'record', fields };
}
