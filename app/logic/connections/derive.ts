import type { CheckedProject } from '../../../engine/index.ts';
import { inspectRule, ownerOf, matchesIn, ruleLabel, type BlockNotes } from '../../../engine/internal.ts';
import { headLinesOf, stepListsOf, type LineVisit } from '../../../sheets/blocks.ts';
import { entriesOf, namesOf } from '../../../sheets/dictionary.ts';
import { blocksOf } from '../../../sheets/graphs.ts';
import { parseSignature } from '../../../sheets/lines/parse.ts';
import { isSwitchedOff } from '../../../sheets/lines/syntax.ts';
import { toPointer, type Path } from '../../../sheets/pointer.ts';
import type { Block, Step } from '../../../sheets/project.ts';
import { nodesOf, topBlocksOf } from '../../../sheets/refactor/walk.ts';
import { FIXED_WORDS, headSentence } from '../events/sentences/head-sentence.ts';
import { sentenceOf } from '../events/sentences/sentence-of.ts';
import { textOf } from '../events/sentences/sentence.ts';
import { setsAtPath } from '../rules/reading/node-sets.ts';
import { idOf, MapBuilder, type ConnectionMap, type Evidence } from './map.ts';
import { touchesOfLine, touchesOfRulePart, type Access } from './touches.ts';

/** The lines that can run, each with the block or the `else` that runs it. */
function* liveLines(step: Step, path: Path = [], owner: Path = []): Generator<LineVisit & { owner: Path }> {
  if (typeof step === 'string') {
    if (!isSwitchedOff(step)) yield { text: step, role: 'action', path, owner };
    return;
  }
  if (step.disabled) return;
  for (const line of headLinesOf(step, path)) if (!isSwitchedOff(line.text)) yield { ...line, owner: path };
  for (const [field, steps] of stepListsOf(step)) {
    const inner = field === 'else' ? [...path, field] : path;
    for (const [place, child] of steps.entries()) yield* liveLines(child, [...path, field, place], inner);
  }
}

function functionNameOf(block: Block): string | undefined {
  const parsed = 'function' in block ? parseSignature(block.function) : undefined;
  return parsed?.ok ? parsed.syntax.name.name : undefined;
}

class MapDeriver {
  readonly builder = new MapBuilder();
  private readonly checked: CheckedProject;
  private readonly places = new Map<string, string>();

  constructor(checked: CheckedProject) {
    this.checked = checked;
    const { project } = checked;
    const declare = (kind: Access['kind'], name: string, path: Path) =>
      this.places.set(idOf(kind, name), toPointer(path));
    for (const [scene, { variables }] of entriesOf(project.scenes))
      for (const name of namesOf(variables)) declare('variable', name, ['scenes', scene, 'variables', name]);
    for (const name of namesOf(project.variables)) declare('variable', name, ['variables', name]);
    for (const name of namesOf(project.graphs)) declare('graph', name, ['graphs', name]);
    for (const { node, path } of nodesOf(project)) if (node.name !== undefined) declare('nodes', node.name, path);
    for (const { block, path } of topBlocksOf(project)) {
      const name = functionNameOf(block);
      if (name !== undefined) declare('function', name, path);
    }
    // A type shows even if nothing names it, so that an event can be started from it.
    for (const name of namesOf(project.types)) this.builder.thing('nodes', name, toPointer(['types', name]));
  }

  sheets(): void {
    const { checked, builder } = this;
    const disabledGroups: string[] = [];
    for (const { holder, block, path } of topBlocksOf(checked.project)) {
      const pointer = toPointer(path);
      if ('group' in block && block.disabled) disabledGroups.push(`${pointer}/`);
      if ('group' in block || disabledGroups.some((group) => pointer.startsWith(group))) continue;
      if (liveLines(block).next().done) continue;
      const notes = checked.inspectIn(holder, block);
      const name = functionNameOf(block);
      const logic =
        name === undefined
          ? builder.thing('event', pointer, pointer, this.labelOf(block, notes))
          : builder.thing('function', name, pointer);
      const set = ownerOf(checked.project, checked.vocabulary, holder)?.set;
      const kinds = set === undefined ? [] : [...(checked.symbols.infoOf(set)?.kinds.keys() ?? [])];
      this.lines(logic, block, pointer, notes, [...new Set(kinds.flatMap((kind) => kind.type ?? kind.name ?? []))]);
    }
  }

  rules(): void {
    const { checked, builder } = this;
    for (const [list, { Rules }] of entriesOf(checked.project.rules)) {
      const self = setsAtPath(checked.symbols, list, '.');
      for (const [place, rule] of Rules.entries()) {
        if (rule.disabled) continue;
        const runsWith = toPointer(['rules', list, 'Rules', place]);
        const logic = builder.thing('rule', runsWith, runsWith, `${list}: ${rule.name || ruleLabel(rule, place)}`);
        const { syntax, lines } = inspectRule(checked, list, rule);
        for (const part of [...matchesIn(syntax.condition), ...syntax.actions]) {
          const notes = lines.get(`${part.pointer}/1`);
          const evidence = { pointer: runsWith + part.pointer, runsWith };
          if ('line' in part && notes)
            this.note(logic, touchesOfLine(part.line, notes, checked.symbols, self), evidence);
          if (part.kind === 'declared')
            this.note(logic, touchesOfRulePart(part, syntax, list, checked.environmentOfRules(list)), evidence);
        }
      }
    }
  }

  graphs(): void {
    const { checked, builder } = this;
    for (const [name, graph] of entriesOf(checked.project.graphs)) {
      const pointer = toPointer(['graphs', name]);
      const logic = builder.thing('graph', name, pointer);
      const runners = [...checked.symbols.kindsOf(undefined)].filter((kind) =>
        kind.graphs.some(([, run]) => run === name),
      );
      const self = [...new Set(runners.flatMap((kind) => kind.type ?? kind.name ?? []))];
      for (const { node, block, at } of blocksOf(graph)) {
        const event = { disabled: block.disabled, on: block.on, if: block.if, do: block.do };
        this.lines(logic, event, pointer + at, checked.inspectGraphBlock(name, node, block), self);
      }
    }
  }

  private lines(logic: string, block: Block, top: string, notes: BlockNotes, self?: readonly string[]): void {
    for (const { text, path, owner } of liveLines(block)) {
      const lineNotes = notes.lines.get(toPointer(path));
      const touches = lineNotes ? touchesOfLine(text, lineNotes, this.checked.symbols, self) : [];
      this.note(logic, touches, { pointer: top + toPointer(path), runsWith: top + toPointer(owner) });
    }
  }

  private note(logic: string, touches: readonly Access[], evidence: Evidence): void {
    for (const { kind, name, isEffect } of touches) {
      const thing = this.builder.thing(kind, name, this.places.get(idOf(kind, name)) ?? evidence.pointer);
      if (isEffect) this.builder.connect(logic, thing, evidence);
      else this.builder.connect(thing, logic, evidence);
    }
  }

  /** An event is known by its first line, as the sheet shows it. */
  private labelOf(block: Block, notes: BlockNotes): string {
    const [line] = liveLines(block);
    if (!line) return FIXED_WORDS.everyTick;
    const sentence = sentenceOf(line.text, line.role, notes.lines.get(toPointer(line.path)), this.checked);
    const text = textOf(headSentence(sentence, block, String(line.path[0])));
    return line.path[0] === 'do' ? `${FIXED_WORDS.everyTick}: ${text}` : text;
  }
}

export function connectionsOf(checked: CheckedProject): ConnectionMap {
  const surveyor = new MapDeriver(checked);
  surveyor.sheets();
  surveyor.rules();
  surveyor.graphs();
  return surveyor.builder.finish();
}
