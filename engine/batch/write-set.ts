import {
  operandsOf,
  type EventStatement,
  type LoopLevel,
  type Local,
  type Statement,
  type Term,
} from '../check/program.ts';
import { isBounded, isSwitch } from '../world/fields.ts';
import { isSubjectField } from './vectors.ts';

/**
 * A write set lists what an event writes. It exists only for an event that writes nothing but its subject's fields and
 * running totals, which is what lets the event run as a batch.
 */
export class WriteSet {
  readonly fields = new Set<string>();
  /** Variables that one line each adds to or takes from. */
  readonly totals = new Set<string>();
  movesNodes = false;
  /**
   * Other names through which a written field is read. The batch is correct only while their nodes are not among its
   * lanes.
   */
  readonly bystanders = new Set<Local>();
  /** The sets of the names that read their first instances. */
  readonly firsts = new Map<Local, string>();

  /** Returns `undefined` if the event might write anything else. */
  static of(event: EventStatement, subject: LoopLevel): WriteSet | undefined {
    const writes = new WriteSet();
    return writes.addBranches(event, subject.local) ? writes : undefined;
  }

  /** Whether the event's writes leave this term's value alone. */
  leaveAlone(term: Term): boolean {
    if (term.op === 'variable') return !this.totals.has(term.name);
    if (term.op === 'field') {
      if (term.node.op !== 'local') return false;
      if (this.fields.has(term.field.key)) this.bystanders.add(term.node.local);
      return true;
    }
    if (term.op === 'call') {
      const { instruction, inputs } = term;
      if ((instruction.reads ?? 'world') === 'world' || inputs.some(({ form }) => form === 'perNode')) return false;
    }
    // Code that is given a node, or a value that may be one, may read any of the node's fields.
    const isOpaque = ({ type }: Term): boolean => type === 'node' || type === 'any';
    const staysShallow = term.op === 'convert' && (term.type === 'number' || term.type === 'boolean');
    return operandsOf(term).every((operand) => (staysShallow || !isOpaque(operand)) && this.leaveAlone(operand));
  }

  private addBranches({ once, body, otherwise }: EventStatement, subject: Local): boolean {
    return !once && [...body, ...otherwise].every((statement) => this.add(statement, subject));
  }

  private add(statement: Statement, subject: Local): boolean {
    if (statement.op === 'event') return statement.query.levels.length === 0 && this.addBranches(statement, subject);
    if (statement.op !== 'line') return false;
    const { operation, firsts } = statement;
    for (const { local, set } of firsts) this.firsts.set(local, set);
    if (operation.op !== 'assign') return operation.op === 'let' && operation.value.type === 'number';

    const { place, operator } = operation;
    if (isSubjectField({ subject }, place)) {
      this.fields.add(place.field.key);
      this.movesNodes ||= place.field.geometric ?? false;
      return !isBounded(place.field) && !isSwitch(place.field);
    }
    const isTotal = place.op === 'variable' && place.type === 'number' && (operator === '+=' || operator === '-=');
    if (!isTotal || this.totals.has(place.name)) return false;
    this.totals.add(place.name);
    return true;
  }
}
