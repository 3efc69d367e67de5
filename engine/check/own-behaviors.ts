/** Declares the behaviors that a project makes of events, so that the rest of the engine takes them for any other. */
import { behaviorsOf, ENABLED } from '../../sheets/behaviors.ts';
import type { Diagnostic } from '../../sheets/diagnostic.ts';
import { entriesOf, entryOf, namesOf } from '../../sheets/dictionary.ts';
import { toPointer, type Path } from '../../sheets/pointer.ts';
import type { EventBehavior, EventBehaviorOptions, Json, Project } from '../../sheets/project.ts';
import { messageOf } from '../fault.ts';
import { Hash } from '../math/hash.ts';
import { Setting, type Behavior } from '../provider/behavior.ts';
import type { Vocabulary } from '../provider/vocabulary.ts';
import { fromPlain } from '../values/plain.ts';
import { CONVERSIONS, typeOf } from '../values/value.ts';
import { withinBounds } from '../world/fields.ts';
import { entryNames, noSuchEntry } from './prefabs.ts';

type Report = (path: Path, message: string) => void;

function settingOf(name: string, first: Json, given: EventBehaviorOptions = {}): Setting {
  const type = first === null ? 'node' : typeOf(fromPlain(first));
  const { help, unit, min, max, choices, refers, control } = given;
  const ofType = type === 'number' ? { unit, min, max } : type === 'text' ? { choices, refers } : {};
  const narrow = first === null ? CONVERSIONS.any : CONVERSIONS[type];
  const field = new Setting(name, type, narrow, { default: first, help, control, ...ofType });
  withinBounds(field, field.initial);
  return field;
}

function declare(id: string, declared: EventBehavior, revision: string, report: Report): Omit<Behavior, 'title'> {
  const fieldsIn = (part: 'settings' | 'state'): Setting[] =>
    entriesOf(declared[part]).flatMap(([name, first]) => {
      if (name === ENABLED) {
        if (part === 'state' || typeof first !== 'boolean')
          report([part, name], `Every behavior has the setting "${ENABLED}", which is true or false.`);
      } else if (part === 'state' && Object.hasOwn(declared.settings ?? {}, name)) {
        report([part, name], `"${name}" is also a setting of this behavior. Rename one of them.`);
      } else {
        try {
          return settingOf(name, first, entryOf(declared.options, name));
        } catch (error) {
          report([part, name], messageOf(error));
          // Without its range the setting still exists, so that one mistake gives one message.
          return typeof first === 'object' ? [] : settingOf(name, first);
        }
      }
      return [];
    });
  const enabled = settingOf(ENABLED, entryOf(declared.settings, ENABLED) !== false, {
    help: 'While it is off, its events do not run for this node.',
  });
  const [settings, state] = [[...fieldsIn('settings'), enabled], fieldsIn('state')];
  for (const field of [...settings, ...state]) {
    // An edit may change a field's type, and a column holds only one.
    field.key = `${field.type} setting ${id}.${field.name}`;
    field.revision = revision;
  }
  return { id, help: declared.help ?? '', settings, state };
}

/** Gives each version of a project its vocabulary, which stays the same object while only events are edited. */
export class OwnBehaviors {
  vocabulary: Vocabulary;
  /** A key that is equal for projects whose behaviors have the same fields. */
  key = '[]';
  private problems: Diagnostic[] = [];

  constructor(provided: Vocabulary) {
    this.vocabulary = provided;
  }

  /** Takes a version of the project, and returns what is wrong with the declarations of its behaviors. */
  read(project: Project): Diagnostic[] {
    const { provided } = this.vocabulary;
    const isTaken = provided.sections.some(({ key }) => key === 'behaviors');
    const declared = isTaken ? [] : entriesOf(behaviorsOf(project));
    const keys = declared.map(([name, { help, settings, options, state }]) =>
      JSON.stringify([name, help, settings, options, state]),
    );
    const key = JSON.stringify(keys);
    if (key !== this.key) {
      this.key = key;
      this.problems = [];
      const own = declared.map(([name, behavior], place): [string, Behavior] => {
        // The provider whose behavior is hidden must not take these nodes for its own.
        const id = provided.behaviors.has(name) ? `${name} of the project` : name;
        const report: Report = (path, message) =>
          this.problems.push({ severity: 'error', message, path: toPointer(['behaviors', name, ...path]) });
        return [name, { ...declare(id, behavior, new Hash().add(keys[place] ?? '').hex(), report), title: name }];
      });
      this.vocabulary = provided.withBehaviors(new Map(own));
    }
    return [...this.problems, ...declared.flatMap(([name, behavior]) => this.checkNames(project, name, behavior))];
  }

  /** Checks what the options are for, and what the defaults name. */
  private checkNames(
    project: Project,
    id: string,
    { settings = {}, state = {}, options }: EventBehavior,
  ): Diagnostic[] {
    return entriesOf(options).flatMap(([name, { refers }]): Diagnostic[] => {
      const at = (part: string): string => toPointer(['behaviors', id, part, name]);
      if (!Object.hasOwn(settings, name) && !Object.hasOwn(state, name))
        return [
          { severity: 'warning', message: noSuchEntry('settings', name, namesOf(settings)), path: at('options') },
        ];
      const first = entryOf(settings, name);
      if (refers === undefined || refers === 'signals' || typeof first !== 'string' || first === '') return [];
      const known = entryNames(project, refers, this.vocabulary);
      return known.includes(first)
        ? []
        : [{ severity: 'error', message: noSuchEntry(refers, first, known), path: at('settings') }];
    });
  }
}
