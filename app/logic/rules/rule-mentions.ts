import type { CheckedProject } from '../../../engine/index.ts';
import {
  declaredRunners,
  inspectRule,
  matchesIn,
  propertySteps,
  isMadeOfEvents,
  methodsNamed,
  spellingOf,
  variableIn,
  type Action,
  type Match,
  type RuleSyntax,
} from '../../../engine/internal.ts';
import { entriesOf, entryOf, isObject } from '../../../sheets/dictionary.ts';
import { unquoted } from '../../../sheets/godot-literals.ts';
import { fromPointer, toPointer, valueAt, type Path } from '../../../sheets/pointer.ts';
import type { Json } from '../../../sheets/project.ts';
import { EVERYWHERE, kindReferredTo, type Mention } from '../../../sheets/refactor/mention.ts';
import { rewritten } from '../../../sheets/refactor/rewrite.ts';
import type { Reach } from '../../../sheets/refactor/walk.ts';
import type { Rule } from '../../../sheets/rules.ts';
import { mentionsInLine, functionTies, ownersOf, type LineSetting } from '../mentions/line-mentions.ts';
import { hasRecordField } from '../mentions/record-fields.ts';
import type { Declared } from './reading/declared-sentence.ts';
import { setsOfNodes } from './reading/node-sets.ts';
import { methodNamed, propertyOffers } from './reading/offers.ts';
import { variablesOf } from './reading/tints.ts';

/** The scenes that run a list, and their sheets. One that none is seen to run may be meant for any. */
function reachOf(checked: CheckedProject, list: string): Reach {
  const runners = declaredRunners(checked.symbols).get(list) ?? [];
  const all = [...checked.symbols.scenes.keys()];
  const running = all.filter((name) =>
    runners.some(({ scene, lineage: [top] }) =>
      scene === undefined ? checked.logicOf(name).createdTypes.has(top?.kind.type ?? '') : scene === name,
    ),
  );
  const fitting = all.filter((name) => checked.logicOf(name).environment === checked.environmentOfRules(list));
  const scenes = [running, fitting].find((each) => each.length > 0) ?? all;
  return { scenes, sheets: scenes.map((scene) => entryOf(checked.project.scenes, scene)?.sheet ?? scene) };
}

const asItIs = (name: string): string => name;

/** Gathers the mentions of one name in one rule. Their paths lead from the rule. */
class MentionFinder {
  readonly found: Mention[] = [];
  private readonly checked: CheckedProject;
  private readonly list: string;
  private readonly name: string;
  private readonly setting: LineSetting;
  private readonly syntax: RuleSyntax;
  /** The scope of the rule's own wildcards, which tells them from those of the same name in other rules. */
  private readonly tie: string;
  private readonly rule: Rule;

  constructor(checked: CheckedProject, list: string, rule: Rule, tie: string, name: string) {
    [this.checked, this.list, this.rule, this.tie, this.name] = [checked, list, rule, tie, name];
    const { syntax, lines } = inspectRule(checked, list, rule);
    const isOwn = variablesOf(syntax).includes(name);
    this.syntax = syntax;
    this.setting = {
      environment: checked.environmentOfRules(list),
      reach: reachOf(checked, list),
      tiesOfLocal: () => (isOwn ? [tie] : []),
      isRecordField: () => hasRecordField(checked.project, name),
    };
    for (const item of [...matchesIn(syntax.condition), ...syntax.actions]) {
      const notes = lines.get(`${item.pointer}/1`);
      const path = fromPointer(item.pointer);
      if (!('line' in item)) this.item(item, path);
      else if (notes)
        this.found.push(...mentionsInLine({ text: item.line, path: [...path, 1], notes }, name, this.setting));
    }
  }

  private item(item: Match | Action, path: Path): void {
    if (item.kind === 'declared') this.declared(item, path);
    if (item.kind === 'malformed') this.malformed(item.json ?? null, path);
    if (item.kind === 'DistinctVariables')
      for (const [place, name] of item.names.entries()) this.variable(name, [...path, 1, place]);
  }

  private declared(item: Declared, path: Path): void {
    const nodes = 'tester' in item ? item.tester : item.agent;
    const sets = setsOfNodes(this.checked.symbols, this.list, this.syntax, nodes);
    if (nodes?.kind === 'path') this.path(nodes.path, [...path, nodes.at]);
    if (nodes?.kind === 'wildcard') this.variable(nodes.name, [...path, nodes.at], 'tester' in item);
    if (nodes && nodes.kind !== 'path') {
      for (const [place, group] of nodes.groups.entries())
        if (group === this.name) this.add('nodes', EVERYWHERE, [...path, nodes.at + Number('tester' in item), place]);
    }

    let compared: string | undefined;
    if ('tester' in item) {
      const { data, reading } = item;
      if (data) this.variable(data.value, [...path, data.at], true);
      if (reading?.inputs) {
        this.method(reading.value, [...path, reading.at]);
        this.inputs(reading.value, reading.inputs, [...path, reading.at + 1], 'value', sets);
      } else if (reading) {
        this.property(reading.value, sets, [...path, reading.at], false);
        compared = this.refersOf(reading.value, sets);
      }
    }

    let method = '';
    for (const { member, at, value } of item.members) {
      const own = [...path, at];
      if (member.kind === 'path' && typeof value === 'string') this.path(value, own);
      if (member.kind === 'method' && typeof value === 'string') this.method((method = value), own);
      if (member.kind === 'text' && typeof value === 'string') this.text(value, own, member.refers ?? compared);
      if (member.kind === 'value') this.value(value, own, member.refers);
      if (member.kind === 'values' && Array.isArray(value)) this.inputs(method, value, own, 'action', sets);
      if (member.kind === 'assignments' && isObject(value)) {
        for (const [property, assigned] of entriesOf<Json>(value)) {
          this.property(property, sets, [...own, property], true);
          this.value(assigned, [...own, property], this.refersOf(property, sets));
        }
      }
    }
  }

  private add(kind: string, ties: readonly string[], path: Path, more?: Partial<Mention>): void {
    this.found.push({ kind, name: this.name, ties, path, form: 'value', ...more });
  }

  private within(start: number, length = this.name.length): Pick<Mention, 'form'> {
    return { form: { span: { start, end: start + length }, print: asItIs } };
  }

  private variable(name: string, path: Path, introduces = false): void {
    if (name !== this.name) return;
    const declares = introduces && !this.found.some((each) => each.declares);
    const start = String(valueAt(this.rule, path)).length - name.length;
    this.add('locals', [this.tie], path, { ...this.within(start), declares });
  }

  private path(text: string, path: Path): void {
    const bare = unquoted(text).replace(/^\^/, '');
    let start = text.lastIndexOf(bare);
    for (const step of bare.split('/')) {
      if (step === this.name) this.add('nodes', EVERYWHERE, path, this.within(start));
      start += step.length + 1;
    }
  }

  private property(written: string, sets: readonly string[], path: Path, isKey: boolean): void {
    const { environment } = this.setting;
    const [first = '', second] = propertySteps(environment, written);
    const bare = unquoted(written);
    // A step may be written in Godot's spelling, so its span goes by what is written and not by the name.
    const formOf = (step: number): Pick<Mention, 'form'> => {
      const steps = bare.split(/[:.]/);
      const start = steps.slice(0, step).reduce((at, each) => at + each.length + 1, written.lastIndexOf(bare));
      return { form: { span: { start, end: start + (steps[step]?.length ?? 0) }, print: asItIs, isInKey: isKey } };
    };
    if (second !== undefined && isMadeOfEvents(environment.vocabulary.behaviors.get(first))) {
      if (first === this.name) this.add('behaviors', EVERYWHERE, path, formOf(0));
      if (second === this.name) this.add('settings', [first], path, formOf(1));
    }
    const ownersAmong = (names: readonly (string | undefined)[]) =>
      names.flatMap((set) => ownersOf(environment.symbols, set, this.name));
    const ties = first === this.name ? ownersAmong(sets.length > 0 ? sets : [undefined]) : [];
    if (ties.length > 0)
      this.add('nodeVariables', ties, path, second === undefined ? { form: isKey ? 'key' : 'value' } : formOf(0));
    // A path may lead through one node to a variable of another, as in "target:hp".
    const leadsToNode =
      first === 'parent' || environment.symbols.fieldOf(undefined, first).fields.some(({ type }) => type === 'node');
    const further = second === this.name && leadsToNode ? ownersAmong([undefined]) : [];
    if (further.length > 0) this.add('nodeVariables', further, path, formOf(1));
  }

  private refersOf(property: string, sets: readonly string[]): string | undefined {
    const label = propertySteps(this.setting.environment, property).join('.');
    return propertyOffers(this.checked, this.setting.environment, sets).find((each) => each.label === label)?.holds
      ?.refers;
  }

  private method(written: string, path: Path): void {
    const { environment, reach } = this.setting;
    if (spellingOf(environment, written) !== this.name) return;
    const owners = methodsNamed(environment, this.name).map(({ owner }) => owner);
    if (owners.length > 0) this.add('functions', functionTies(reach, owners), path);
    else if (environment.functions.has(this.name)) this.add('functions', reach.sheets, path);
  }

  private inputs(
    method: string,
    values: readonly Json[],
    path: Path,
    purpose: 'action' | 'value',
    sets: readonly string[],
  ): void {
    const inputs = methodNamed(this.setting.environment, method, purpose)?.inputs;
    for (const [place, value] of values.entries()) {
      const namesField = inputs?.[place]?.namesField && typeof value === 'string' && variableIn(value) === undefined;
      if (namesField) this.property(value, sets, [...path, place], false);
      else this.value(value, [...path, place], inputs?.[place]?.refers);
    }
  }

  private value(json: Json, path: Path, refers: string | undefined): void {
    const variable = variableIn(json);
    if (variable !== undefined) this.variable(variable, path);
    else if (typeof json === 'string') this.text(json, path, refers);
    else for (const [key, part] of partsOfJson(json)) this.value(part, [...path, key], refers);
  }

  private text(text: string, path: Path, refers: string | undefined): void {
    if (unquoted(text) !== this.name) return;
    const { reach, environment } = this.setting;
    if (refers === undefined) this.add('texts', [], path, { unsure: true });
    else if (refers === 'nodeVariables') this.add(refers, ownersOf(environment.symbols, undefined, this.name), path);
    else this.add(kindReferredTo(refers), refers === 'eventGroups' ? reach.sheets : EVERYWHERE, path);
  }

  /** What does not parse may mean anything by its names. */
  private malformed(json: Json, path: Path): void {
    if (typeof json === 'string' && json.split(/[\^/?]/).includes(this.name))
      for (const kind of ['brokenLines', 'texts']) this.add(kind, [], path, { unsure: true });
    for (const [key, part] of partsOfJson(json)) this.malformed(part, [...path, key]);
  }
}

function partsOfJson(json: Json): [string | number, Json][] {
  if (Array.isArray(json)) return [...json.entries()];
  return typeof json === 'object' && json !== null ? entriesOf(json) : [];
}

/**
 * A quick text test that skips checking the rules which cannot hold the name, even in Godot's spelling or behind an
 * escape.
 */
function mayMention(rule: Rule, name: string): boolean {
  const [text = '', wanted = ''] = [JSON.stringify(rule), name].map((each) => each.replaceAll('_', '').toLowerCase());
  return text.includes(wanted) || text.includes('\\');
}

export function* ruleMentions(checked: CheckedProject, name: string): Generator<Mention> {
  for (const [list, { Rules }] of entriesOf(checked.project.rules)) {
    for (const [place, rule] of Rules.entries()) {
      if (!mayMention(rule, name)) continue;
      const path = ['rules', list, 'Rules', place];
      for (const mention of new MentionFinder(checked, list, rule, toPointer(path), name).found)
        yield { ...mention, path: [...path, ...mention.path] };
    }
  }
}

/** The rule with one of its wildcards or data variables under another name. */
export function withVariableRenamed(checked: CheckedProject, list: string, rule: Rule, from: string, to: string): Rule {
  const rewrites = new MentionFinder(checked, list, rule, '', from).found.flatMap(({ kind, ties, path, form }) =>
    kind === 'locals' && ties.length > 0 && typeof form === 'object'
      ? { path, part: form.span, text: form.print(to) }
      : [],
  );
  return rewritten(rule, rewrites);
}
