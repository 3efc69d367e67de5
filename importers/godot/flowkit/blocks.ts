/** Translates the structure of a FlowKit sheet: its events, branches, groups and comments. */
import { parseLine } from '../../../sheets/lines/parse.ts';
import { switchedOff } from '../../../sheets/lines/syntax.ts';
import type { Block, EventBlock, Step } from '../../../sheets/project.ts';
import type { ImportedNode } from '../types.ts';
import { GODOT_LIMITS } from '../limits.ts';
import { ancestryOf } from '../coordinates.ts';
import { isList, otherFieldsOf, quoteValue, textOf, type GodotResource, type GodotValue } from '../values.ts';
import { translateAction } from './actions.ts';
import { alternativesOf, branchTypeOf, chainsOf, isConditional, isOnce, withLateFrees } from './chains.ts';
import { binary, call, nodeCode, type Code } from './code.ts';
import { translateCondition } from './conditions.ts';
import { negated, toInt } from './conversions.ts';
import { translateEvent, type Firing } from './events.ts';
import { attempt, NoCounterpart } from './no-counterpart.ts';
import type { SheetScope } from './translation.ts';
import {
  isDisabled,
  kindOfItem,
  quoteUnit,
  resourcesIn,
  spellingOf,
  externalEntriesIn,
  UNIT_FIELDS,
  unitOf,
  type Unit,
} from './units.ts';
import { titleOf, UnitReader } from './unit-reader.ts';

type Head = Pick<EventBlock, 'disabled' | 'if' | 'once'>;

const LOSSES: Record<Unit['role'], string> = {
  event: 'is switched off',
  condition: 'is switched off, and with it all that depends on it',
  action: 'is switched off',
  branch: 'is switched off, with its steps',
};

/** Throws if a translated line is too long or too deeply nested for the parser. */
function requireReadable(step: Step): void {
  const parsed = typeof step === 'string' ? parseLine(step) : undefined;
  if (parsed?.ok === false) throw new NoCounterpart(parsed.message);
}

function asList(value: GodotValue = null): readonly GodotValue[] {
  return isList(value) ? value : [value];
}

function switchOff(step: Step): Step {
  return typeof step === 'string' ? switchedOff(step) : { ...step, disabled: true };
}

export class BlockWriter {
  private readonly sheet: SheetScope;
  private parts = 0;

  constructor(sheet: SheetScope) {
    this.sheet = sheet;
  }

  items(items: readonly GodotResource[], depth = 0): Block[] {
    return items.flatMap((item) => {
      const blocks = this.cutShort(item, depth) ?? this.item(item, depth);
      return isDisabled(item) ? blocks.map((block) => ({ ...block, disabled: true })) : blocks;
    });
  }

  steps(holder: GodotResource, field: string, depth = 0): Step[] {
    return chainsOf(withLateFrees(this.listed(holder, field))).flatMap((chain) => {
      const [first] = chain;
      if (!first) return [];
      const type = branchTypeOf(first);
      if (type === undefined) return this.cutShort(first, depth) ?? this.action(first);
      return type === 'else' || type === 'elseif' ? this.strayBranch(first, depth) : this.chain(chain, depth);
    });
  }

  listed(holder: GodotResource, field: string): GodotResource[] {
    const list = asList(holder.properties.get(field));
    for (const stray of externalEntriesIn(list))
      this.note(
        holder.line,
        `${quoteValue(stray)} is not saved within the sheet, and was left out. In Godot, choose "Make Unique" on it.`,
      );
    const parts = resourcesIn(list);
    for (const part of parts) this.noteOtherFields(part, UNIT_FIELDS);
    return parts;
  }

  noteOtherFields(part: GodotResource, known: readonly string[]): void {
    for (const field of otherFieldsOf(part, known))
      this.note(part.line, `"${field}" is not among FlowKit's own fields, and was left out.`);
  }

  note(line: number, message: string): void {
    this.sheet.translation.report({ file: this.sheet.file, line, message });
  }

  private item(item: GodotResource, depth: number): Block[] {
    const { properties } = item;
    switch (kindOfItem(item)) {
      case 'comment':
        return [{ comment: textOf(properties.get('text')) ?? '' }];
      case 'group':
        return [
          {
            group: textOf(properties.get('title')) || 'Group',
            events: this.items(this.listed(item, 'children'), depth + 1),
          },
        ];
      case 'condition':
        return [{ ...this.head([item]), do: this.steps(item, 'actions', depth + 1) }];
      case 'event':
        return this.event(item, depth);
    }
  }

  private event(event: GodotResource, depth: number): Block[] {
    const unit = unitOf('event', event);
    const found = this.translate(unit, (reader) => ({
      occasions: translateEvent(reader),
      destructible: this.destructibleOwnerOf(reader),
    }));
    const head = this.headOf(event, 'conditions');
    const steps = this.steps(event, 'actions', depth + 2);
    if (!found) return [{ on: switchedOff(quoteUnit(unit)), ...head, disabled: true, do: steps }];
    return found.occasions.map(({ on, while: during, once, first }: Firing): EventBlock => {
      const lifetime = found.destructible && !on ? [call('any', 'boolean', nodeCode(found.destructible)).text] : [];
      const own = [...lifetime, ...(during ? [during] : [])];
      const body = structuredClone(steps);
      if (!once && !first) return tidy({ on, ...head, if: [...own, ...(head.if ?? [])], do: body });
      const inner = head.if || head.once ? [{ ...head, do: body }] : body;
      return tidy({
        ...(head.disabled && { disabled: true }),
        if: own,
        once,
        do: [...(first ? [first] : []), ...inner],
      });
    });
  }

  /** Finds a node whose destruction would also destroy the target. The event or condition must be false after that. */
  private destructibleOwnerOf({ scope: { target, root, translation } }: UnitReader): ImportedNode | undefined {
    return ancestryOf(target ?? root).find((node) => translation.freed.has(node));
  }

  /** Translates an event's conditions. If one is lost, the event is disabled, or it would run too often. */
  private headOf(holder: GodotResource, field: string): Head {
    const head = this.head(this.listed(holder, field));
    return externalEntriesIn(asList(holder.properties.get(field))).length > 0 ? { ...head, disabled: true } : head;
  }

  private head(conditions: readonly GodotResource[]): Head {
    const head: Head = {};
    const lines = alternativesOf(conditions).flatMap((alternatives) => {
      if (alternatives.length === 1 && alternatives.every(isOnce)) {
        head.once = true;
        return [];
      }
      const tests = alternatives.map((condition) => ({ condition, test: this.condition(condition) }));
      const live = tests.filter(({ condition }) => !isDisabled(condition));
      if (live.some(({ test }) => !test)) head.disabled = true;
      const [first, ...others] = live.flatMap(({ test }) => test ?? []);
      const off = tests.filter(({ condition, test }) => isDisabled(condition) || !test);
      return [
        ...(first ? [others.reduce((all, next) => binary(all, 'or', next, 'boolean'), first).text] : []),
        ...off.map(({ condition, test }) => switchedOff(test?.text ?? quoteCondition(condition))),
      ];
    });
    return lines.length > 0 ? { ...head, if: lines } : head;
  }

  private condition(condition: GodotResource): Code | undefined {
    this.parts++;
    return this.translate(unitOf('condition', condition), (reader) => {
      const plain = translateCondition(reader);
      const test = condition.properties.get('negated') === true ? negated(plain) : plain;
      const destructible = this.destructibleOwnerOf(reader);
      // Inside "any" the event does not loop over the node, so its "else" still runs once the node is destroyed.
      const whole = destructible ? call('any', 'boolean', nodeCode(reader.scope.target ?? destructible), test) : test;
      requireReadable(whole.text);
      return whole;
    });
  }

  private action(action: GodotResource): Step[] {
    const unit = unitOf('action', action);
    const steps = this.translate(unit, (reader) => {
      const translated = translateAction(reader);
      translated.forEach(requireReadable);
      return translated;
    });
    if (!steps) return [switchedOff(quoteUnit(unit))];
    return isDisabled(action) ? steps.map(switchOff) : steps;
  }

  /** An "else if" is an event within the "else" of the one before. */
  private chain([branch, ...rest]: readonly GodotResource[], depth: number): Step[] {
    if (!branch) return [];
    const cut = this.cutShort(branch, depth);
    if (cut) return cut;
    const isElse = branchTypeOf(branch) === 'else';
    const hasCondition = (branch.properties.get('branch_condition') ?? null) !== null;
    const test = (): Head => (hasCondition ? this.headOf(branch, 'branch_condition') : { if: ['false'] });
    const head = isElse ? {} : isConditional(branch) ? test() : this.loop(branch);
    const block = { ...head, do: this.steps(branch, 'branch_actions', depth + 1) };
    if (isDisabled(branch)) return [switchOff(block), ...this.chain(rest, depth + 1)];
    if (isElse) return block.do;
    return [rest.length > 0 ? { ...block, else: this.chain(rest, depth + 1) } : block];
  }

  private loop(branch: GodotResource): { repeat: string } | Head {
    const unit = { ...unitOf('branch', branch), target: '.' };
    const repeat = this.translate(unit, (reader) => {
      if (spellingOf(unit.id) !== 'repeat') throw new NoCounterpart("It is not one of FlowKit's own branches.");
      return toInt(reader.expression('Times')).text;
    });
    return repeat === undefined ? { disabled: true, if: [switchedOff(quoteUnit(unit))] } : { repeat };
  }

  private strayBranch(branch: GodotResource, depth: number): Step[] {
    this.note(branch.line, 'An "else" that follows no "if" never runs in FlowKit, so it is switched off.');
    return [{ disabled: true, do: this.chain([branch], depth + 1) }];
  }

  /** Returns the placeholder for a block that exceeds the limits on size or depth. */
  private cutShort({ line }: GodotResource, depth: number): Block[] | undefined {
    if (++this.parts > GODOT_LIMITS.parts) throw new SheetTooLong();
    if (depth <= GODOT_LIMITS.depth) return undefined;
    const comment = `Groups, branches and "else if"s more than ${GODOT_LIMITS.depth} deep were left out.`;
    this.note(line, comment);
    return [{ comment }];
  }

  private translate<Result>(unit: Unit, translate: (reader: UnitReader) => Result): Result | undefined {
    const result = attempt(() => {
      const reader = new UnitReader(this.sheet, unit);
      const translated = translate(reader);
      for (const remark of reader.remarks()) this.note(unit.line, `${titleOf(unit)} differs. ${remark}`);
      return translated;
    });
    if (!(result instanceof NoCounterpart)) return result;
    this.note(unit.line, `${titleOf(unit)} ${LOSSES[unit.role]}. ${result.message}`);
    return undefined;
  }
}

/** Stops a sheet that grows too long. A resource can be reused, so a small file can expand without practical bound. */
export class SheetTooLong extends Error {}

function quoteCondition(condition: GodotResource): string {
  return (condition.properties.get('negated') === true ? 'not ' : '') + quoteUnit(unitOf('condition', condition));
}

/** Removes an event's empty fields. */
function tidy({ on, if: conditions, once, ...rest }: EventBlock): EventBlock {
  return { ...(on && { on }), ...(conditions?.length ? { if: conditions } : {}), ...(once && { once }), ...rest };
}
