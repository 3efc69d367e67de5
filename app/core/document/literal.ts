import { parseExpression } from '../../../sheets/lines/parse.ts';
import type { Expression } from '../../../sheets/lines/syntax.ts';
import type { Json } from '../../../sheets/project.ts';

function isPresent(value: Json | undefined): value is Json {
  return value !== undefined;
}

function valueOf(expression: Expression): Json | undefined {
  switch (expression.kind) {
    case 'number':
    case 'text':
    case 'boolean':
      return expression.value;
    case 'none':
      return null;
    case 'unary':
      return expression.operator === '-' && expression.operand.kind === 'number'
        ? 0 - expression.operand.value
        : undefined;
    case 'list': {
      const items = expression.items.map(valueOf);
      return items.every(isPresent) ? items : undefined;
    }
    case 'record': {
      const fields: [string, Json][] = [];
      for (const { key, value } of expression.fields) {
        const field = valueOf(value);
        if (field === undefined) return undefined;
        fields.push([key.name, field]);
      }
      return Object.fromEntries(fields);
    }
    default:
      return undefined;
  }
}

/**
 * A value as a sheet writes it, such as `12`, `'key'` or `[1, 2]`. Plain words are taken for text. Gives nothing for a
 * list, record or quotation that is not well formed.
 */
export function parseLiteral(text: string): Json | undefined {
  const parsed = parseExpression(text);
  const value = parsed.ok ? valueOf(parsed.syntax) : undefined;
  if (value !== undefined) return value;
  return /^\s*[[{'"]/.test(text) ? undefined : text;
}

export function isJson(value: unknown): value is Json {
  if (typeof value === 'object') return value === null || Object.values(value).every(isJson);
  return typeof value === 'string' || typeof value === 'boolean' || typeof value === 'number';
}
