/** All that a sheet, a rule list or a graph can say, a fact a line. Titles, sentences and help are free to change. */
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { HEAVY_PROVIDERS } from '../../../providers/heavy-list.ts';

const json = (value: unknown) => JSON.stringify(value);

function describeInput({ name, type, form, optional, rest, behavior, default: usual, min, max }: any): string {
  const words = [
    `${rest ? '...' : ''}${name}${optional ? '?' : ''}: ${type}`,
    form !== 'value' && form !== 'target' && `as ${form}`,
    behavior && `with ${behavior.id}`,
    min !== undefined && `from ${min}`,
    max !== undefined && `to ${max}`,
    usual !== undefined && `= ${json(usual)}`,
  ];
  return words.filter(Boolean).join(' ');
}

const choicesOf = (owner: string, { name, choices = [] }: any): string[] =>
  choices.map((choice: string) => `  ${owner} › ${name} may be ${json(choice)}`);

function describeInstruction({ role, id, inputs, returns, gives = [], set, command }: any): string[] {
  const owner = `${role} ${id}`;
  return [
    `${owner}(${inputs.map(describeInput).join(', ')})${returns ? `: ${returns}` : ''}`,
    ...inputs.flatMap((input: any) => choicesOf(owner, input)),
    ...gives.map((given: any) => `  ${owner} › gives ${describeInput(given)}`),
    ...(set ? [`  ${owner} › can be set`] : []),
    ...(command ? [`  ${owner} › is the console's ${command.name}`] : []),
  ];
}

function describeBehavior({ id, settings, state = [] }: any): string[] {
  const owner = `behavior ${id}`;
  const describe = (kind: string) => (field: any) => [
    `  ${owner} › ${kind} ${describeInput({ ...field.options, name: field.name, type: field.type, form: 'value' })}`,
    ...choicesOf(owner, field),
  ];
  return [owner, ...settings.flatMap(describe('setting')), ...state.flatMap(describe('state'))];
}

function describeRulePart(owner: string, { members }: any): string[] {
  const described = members.map(({ name, kind, optional }: any) => `${name}${optional ? '?' : ''}: ${kind}`);
  return [`${owner}(${described.join(', ')})`, ...members.flatMap((member: any) => choicesOf(owner, member))];
}

function describeGraphKind({ id, blockTypes }: any): string[] {
  const blocks = blockTypes.flatMap((block: any) => [
    `  graph ${id} › ${block.id}`,
    ...block.fields.map(({ name, kind }: any) => `  graph ${id} › ${block.id} › ${name}: ${kind}`),
  ]);
  return [`graph ${id}`, ...blocks];
}

function describeProvider(provider: any): string[] {
  const all = (key: string, describe: (part: any) => string | string[]) => (provider[key] ?? []).flatMap(describe);
  return [
    '',
    `provider ${provider.id}`,
    ...all('behaviors', describeBehavior),
    ...all('instructions', describeInstruction),
    ...all('ruleMatches', (match) => describeRulePart(`rule match ${match.id}`, match)),
    ...all('ruleActions', (action) => describeRulePart(`rule action ${action.id}`, action)),
    ...all('arbiters', ({ id }) => `arbiter ${id}`),
    ...all('graphKinds', describeGraphKind),
    ...all('commands', ({ name, inputs }) => `console ${name}(${inputs.map(describeInput).join(', ')})`),
  ];
}

export async function listLines(root: string): Promise<string[]> {
  const load = (file: string) => import(/* @vite-ignore */ pathToFileURL(join(root, file)).href);
  const { standardProviders, createGame, KEY_NAMES } = await load('dist/lib/index.js');
  const heavy = await Promise.all(
    HEAVY_PROVIDERS.map(async ({ id }) => (await load(`dist/lib/providers/${id}.js`))[id]),
  );
  const { createConsole } = await load('dist/lib/debug.js');
  const game = createGame({ playsheet: 1, scenes: { Main: {} } });
  return [
    ...[...standardProviders, ...heavy].flatMap(describeProvider),
    '',
    ...createConsole(game).commands.map(({ name }: any) => `console ${name}`),
    '',
    ...KEY_NAMES.map((name: string) => `key ${name}`),
  ];
}
