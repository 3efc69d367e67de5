import type { Json } from '../project.ts';
import { PRECEDENCE, precedenceOf, type CallInput, type Expression, type Line } from './syntax.ts';
import { isPlainName } from './tokens.ts';

function quoted(text: string, quote: string): string {
  const escaped = text
    .replaceAll('\\', '\\\\')
    .replaceAll(quote, `\\${quote}`)
    .replaceAll('\n', '\\n')
    .replaceAll('\r', '\\r')
    .replaceAll('\t', '\\t');
  return quote + escaped + quote;
}

/**
 * A text as a line would write it. It is put in single quotes, which need no escaping inside a JSON string.
 *
 * @example
 * `emit(${quoteText('won')})`; // emit('won')
 */
export function printText(text: string): string {
  return quoted(text, "'");
}

export function printName(name: string): string {
  return isPlainName(name) ? name : quoted(name, '`');
}

/** The expression that has this value. */
export function printValue(value: Json): string {
  if (value === null) return 'none';
  if (typeof value === 'string') return printText(value);
  if (typeof value !== 'object') return String(value);
  if (Array.isArray(value)) return `[${value.map(printValue).join(', ')}]`;
  const fields = Object.entries(value).map(([key, field]) => `${printName(key)}: ${printValue(field)}`);
  return `{${fields.join(', ')}}`;
}

export function tightnessOf(expression: Expression): number {
  switch (expression.kind) {
    case 'conditional':
      return PRECEDENCE.conditional;
    case 'binary':
      return precedenceOf(expression.operator);
    case 'unary':
      return expression.operator === 'not' ? PRECEDENCE.not : PRECEDENCE.negation;
    case 'alias':
      return PRECEDENCE.negation;
    default:
      return PRECEDENCE.postfix;
  }
}

function operand(expression: Expression, loosest: number): string {
  const text = printLine(expression);
  return tightnessOf(expression) < loosest ? `(${text})` : text;
}

function printInput({ name, value }: CallInput): string {
  return name ? `${printName(name.name)}: ${printLine(value)}` : printLine(value);
}

/** The canonical text of a line, with no more brackets than its meaning needs. */
export function printLine(line: Line): string {
  switch (line.kind) {
    case 'number':
    case 'boolean':
    case 'text':
      return printValue(line.value);
    case 'none':
      return 'none';
    case 'list':
      return `[${line.items.map(printLine).join(', ')}]`;
    case 'record':
      return `{${line.fields.map(({ key, value }) => printInput({ name: key, value })).join(', ')}}`;
    case 'name':
      return printName(line.name);
    case 'alias':
      return `${printName(line.set.name)} as ${printName(line.alias.name)}`;
    case 'member':
      return `${operand(line.target, PRECEDENCE.postfix)}.${printName(line.member.name)}`;
    case 'index':
      return `${operand(line.target, PRECEDENCE.postfix)}[${printLine(line.index)}]`;
    case 'call': {
      const target = line.target ? `${operand(line.target, PRECEDENCE.postfix)}.` : '';
      return `${target}${printName(line.id.name)}(${line.inputs.map(printInput).join(', ')})`;
    }
    case 'unary':
      return (line.operator === 'not' ? 'not ' : '-') + operand(line.operand, tightnessOf(line));
    case 'binary': {
      const own = precedenceOf(line.operator);
      const left = operand(line.left, own === PRECEDENCE.comparison ? own + 1 : own);
      return `${left} ${line.operator} ${operand(line.right, own + 1)}`;
    }
    case 'conditional':
      return `${operand(line.test, PRECEDENCE.or)} ? ${printLine(line.whenTrue)} : ${printLine(line.whenFalse)}`;
    case 'assignment':
      return `${printLine(line.place)} ${line.operator} ${printLine(line.value)}`;
    case 'let':
      return `let ${printName(line.name.name)} = ${printLine(line.value)}`;
    case 'return':
      return line.value ? `return ${printLine(line.value)}` : 'return';
  }
}
