/** `playsheet/link`: the host's own objects as nodes. A game that does not import it carries none of it. */
import type { Game } from '../game.ts';
import type { NodeHandle } from '../node-handle.ts';
import type { Checked, FieldsOf, NodeName, ProjectTypes, TypedHandle, TYPES } from '../typed-game.ts';
import { Link } from './link.ts';
import type { AnyFields, LinkOptions } from './option-types.ts';

/** TypeScript infers all type arguments or none. So `link<Sprite>` would check nothing of a typed game, and says this. */
type Untyped = 'For a typed game, write link<Item, Types>(…)';

type NamesOf<Types> = Types extends ProjectTypes ? NodeName<Types> : string;

/** What any of the nodes of these names stores. */
type Fields<Types, Name> = [Types] extends [ProjectTypes]
  ? [Name] extends [NodeName<Types>]
    ? { [Key in KeyAmong<Types, Name>]: ValueAmong<Types, Name, Key> }
    : AnyFields
  : AnyFields;

type KeyAmong<Types extends ProjectTypes, Name> = Name extends NodeName<Types> ? keyof FieldsOf<Types, Name> : never;

type ValueAmong<Types extends ProjectTypes, Name, Key> =
  Name extends NodeName<Types> ? FieldsOf<Types, Name>[Key & keyof FieldsOf<Types, Name>] : never;

type Handle<Types, Name extends string> = Types extends ProjectTypes ? TypedHandle<Types, Name> : NodeHandle;

/**
 * Links objects of the host to the nodes of a type, group or node name. Chosen properties are copied in before each
 * tick and out after it. Throws a `TypeError` for a name or a property that the project lacks.
 * @example
 * const enemies = link(game, 'Enemy', { both: ['x', 'y'], out: { hp: 'health' } });
 * enemies.add({ x: 0, y: 0, health: 0 });
 */
export function link<Item = object, Types = Untyped, Name extends string = NamesOf<Types>>(
  game: Game & { readonly [TYPES]?: Types },
  name: Checked<Name, NamesOf<Types>>,
  options?: LinkOptions<Item, Fields<Types, Name>, Handle<Types, Name>>,
): Link<Item>;
export function link<Item>(game: Game, name: string, options: LinkOptions<Item> = {}): Link<Item> {
  return new Link(game, name, options);
}

export type { Link, LinkOptions };
