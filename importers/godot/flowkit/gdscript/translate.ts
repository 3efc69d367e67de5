/** Translates a GDScript expression, which may use the names that FlowKit adds, to Playsheet code. */
import { printName } from '../../../../sheets/lines/print.ts';
import { call, choice, code, int, isNumber, member, nodeCode, number, text, TYPE_PHRASES, type Code } from '../code.ts';
import { coordinatesOf, mismatch, requireType, toBoolean, toInt } from '../conversions.ts';
import { NoCounterpart, NoExpression } from '../no-counterpart.ts';
import { describeNode } from '../node-kinds.ts';
import { hasProperty, readProperty } from '../properties.ts';
import { findNode, type Scope } from '../translation.ts';
import { nodeCall, singletonCall, writtenOut } from './engine-calls.ts';
import { formatByKey, formatByPlace } from './format.ts';
import { constantNamed, FUNCTIONS, invoke } from './functions.ts';
import { itemOf, METHODS } from './methods.ts';
import { applyBinary, applyUnary, numberTypeOf } from './operators.ts';
import { parseGdScript, type Syntax } from './parse.ts';

type Form<Kind> = Extract<Syntax, { kind: Kind }>;

const BBCODE =
  /\[\/?(?:[bius]|code|center|left|right|fill|indent|url|color|bgcolor|fgcolor|font|font_size|outline_size|outline_color|wave|tornado|shake|fade|rainbow|pulse)(?:[= ][^[\]]*)?\]/g;

export function plainText(scope: Scope, rich: string): Code {
  const plain = rich.replace(BBCODE, '');
  if (plain !== rich) scope.note('Text here has no styles, so its BBCode tags were left out.');
  return text(plain);
}

function listCode(items: readonly Code[]): Code {
  const [first] = items;
  const itemType = items.every(isNumber) ? numberTypeOf(...items) : first?.type;
  const areAlike = first && (items.every(isNumber) || items.every(({ type }) => type === itemType));
  return {
    ...code(`[${items.map((item) => item.text).join(', ')}]`, 'list'),
    itemType: areAlike ? itemType : undefined,
  };
}

function recordCode(entries: ReadonlyMap<string, Code>): Code {
  return code(`{${[...entries].map(([key, value]) => `${printName(key)}: ${value.text}`).join(', ')}}`, 'record');
}

class Translator {
  private readonly scope: Scope;
  /** The value that the expression is compared with. It suggests the type of a variable that is never assigned. */
  private readonly like: Code | undefined;

  constructor(scope: Scope, like: Code | undefined) {
    this.scope = scope;
    this.like = like;
  }

  readonly code = (syntax: Syntax): Code => {
    switch (syntax.kind) {
      case 'number':
        return syntax.isInteger ? int(syntax.value) : number(syntax.value);
      case 'text':
        return plainText(this.scope, syntax.value);
      case 'name':
        return this.name(syntax.name);
      case 'path':
        return nodeCode(findNode(this.scope, syntax.path, this.scope.self));
      case 'list':
        return listCode(syntax.items.map(this.code));
      case 'dictionary':
        return recordCode(this.entries(syntax));
      case 'member':
        return this.member(syntax);
      case 'index':
        return this.index(this.code(syntax.target), this.code(syntax.index));
      case 'call':
        return this.call(syntax);
      case 'unary':
        return applyUnary(syntax.operator, this.code(syntax.operand));
      case 'binary':
        return this.binary(syntax);
      case 'conditional':
        return this.conditional(syntax);
    }
  };

  private name(name: string): Code {
    const { scope, like } = this;
    const { translation, target, self, root } = scope;
    const constant = constantNamed(name);
    if (constant) return constant;
    if (name === 'delta') return translation.builtIn('dt', 'float');
    if (name === 'scene_root') return nodeCode(root);
    if (name === 'self') return nodeCode(self);
    if (name === 'node' && target) return nodeCode(target);
    if (translation.system.has(name)) return translation.system.read(name, { like });
    if (name.startsWith('n_') && target) {
      const [variables, own] = [translation.variablesOf(target), name.slice('n_'.length)];
      const isProperty = !variables.has(own) && hasProperty(scope, target, own);
      return isProperty ? readProperty(scope, target, own) : variables.read(own, { like });
    }
    // Early FlowKit versions looked only at the target's properties, so `velocity` rarely means the root's.
    const owners = name === 'velocity' && self.kind !== 'character' ? [target] : [self, target];
    const owner = owners.find((node) => node && hasProperty(scope, node, name));
    if (owner) return readProperty(scope, owner, name);
    throw new NoExpression(`"${name}" is neither a variable that a sheet sets nor a property with a counterpart.`);
  }

  /** Returns the name of a singleton such as `system` or `Input`, unless a variable hides it. */
  private singletonIn(target: Syntax | undefined): string | undefined {
    if (target?.kind !== 'name') return undefined;
    const { name } = target;
    if (name === 'system' || name === 'FlowKitSystem' || (name === 'node' && !this.scope.target)) return 'system';
    return /^[A-Z]/.test(name) && !this.scope.translation.system.has(name) ? name : undefined;
  }

  private member({ target, name }: Form<'member'>): Code {
    const singleton = this.singletonIn(target);
    if (singleton !== undefined) {
      const fullName = `${singleton}.${name}`;
      if (fullName === 'system.delta') return this.name('delta');
      if (fullName === 'Engine.time_scale') return this.scope.translation.builtIn('timeScale', 'float');
      const constant = constantNamed(fullName);
      if (!constant) throw new NoCounterpart(`${fullName} has no counterpart.`);
      return constant;
    }
    const whole = this.code(target);
    if (whole.node) return readProperty(this.scope, whole.node, name);
    if (whole.type === 'point' && (name === 'x' || name === 'y'))
      return { ...coordinatesOf(whole)[name === 'x' ? 0 : 1], type: 'float' };
    if (whole.paint && name === 'a') return { ...whole.paint.alpha, type: 'float' };
    if (whole.type === 'record' || whole.type === 'any') return member(whole, name, 'any');
    throw new NoCounterpart(`"${name}" of ${TYPE_PHRASES[whole.type]} has no counterpart.`);
  }

  private index(whole: Code, key: Code): Code {
    if (whole.type === 'list' || whole.type === 'text') return itemOf(whole, toInt(key));
    if (whole.type === 'record') return itemOf(whole, requireType(key, 'text'));
    if (whole.type === 'any') return itemOf(whole, key);
    throw mismatch(whole, 'list');
  }

  private call({ target, name, inputs }: Form<'call'>): Code {
    const { scope } = this;
    const singleton = this.singletonIn(target);
    if (!target || singleton !== undefined) {
      const fullName = singleton === undefined ? name : `${singleton}.${name}`;
      const callable =
        FUNCTIONS.get(fullName) ??
        singletonCall(scope, fullName, this.like) ??
        (target ? undefined : nodeCall(scope, scope.self, name));
      if (!callable) throw new NoCounterpart(`${fullName}() has no counterpart.`);
      return invoke(fullName, callable, inputs.map(this.code));
    }
    const whole = this.code(target);
    const [values] = inputs;
    if (whole.type === 'text' && name === 'format' && values && inputs.length === 1)
      return formatByKey(whole, this.entries(values));
    const callable = whole.node ? nodeCall(scope, whole.node, name) : METHODS[whole.type]?.get(name);
    if (!callable)
      throw new NoCounterpart(
        `${name}() of ${whole.node ? describeNode(whole.node) : TYPE_PHRASES[whole.type]} has no counterpart.`,
      );
    return invoke(name, callable, [...(whole.node ? [] : [whole]), ...inputs.map(this.code)]);
  }

  private entries(syntax: Syntax): Map<string, Code> {
    if (syntax.kind === 'list') return new Map(syntax.items.map((item, place) => [String(place), this.code(item)]));
    if (syntax.kind !== 'dictionary')
      throw new NoCounterpart('The values of a format must be written out to be translated.');
    return new Map(syntax.entries.map(([key, value]) => [writtenOut(this.code(key), 'A key'), this.code(value)]));
  }

  private binary({ left, operator, right }: Form<'binary'>): Code {
    if (operator === '%' && left.kind === 'call' && left.name === 'randi' && !left.target)
      return call('randomInt', 'int', int(0), toInt(applyBinary(this.code(right), '-', int(1))));
    const first = this.code(left);
    if (operator === '%' && first.type === 'text')
      return formatByPlace(first, (right.kind === 'list' ? right.items : [right]).map(this.code));
    return applyBinary(first, operator, this.code(right));
  }

  private conditional({ test, whenTrue, whenFalse }: Form<'conditional'>): Code {
    const [first, second] = [this.code(whenTrue), this.code(whenFalse)];
    const areNumbers = isNumber(first) && isNumber(second);
    const type = areNumbers ? numberTypeOf(first, second) : first.type === second.type ? first.type : 'any';
    return choice(toBoolean(this.code(test)), first, second, type);
  }
}

export function translateExpression(scope: Scope, source: string, like?: Code): Code {
  return new Translator(scope, like).code(parseGdScript(source));
}
