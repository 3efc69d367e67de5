import { shapeOfAction, shapeOfMatch } from '../../engine/rules/shapes.ts';
import { printValue } from '../../sheets/lines/print.ts';

const SECTIONS = [
  ['Trigger', ['trigger']],
  ['Condition', ['condition']],
  ['Action', ['action', 'wait']],
  ['Expression', ['expression', 'property']],
];

const code = (text) => `\`${text}\``;

function table(headings, rows) {
  const line = (cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  return rows.length === 0 ? [] : [[headings, headings.map(() => '-'), ...rows].map(line).join('\n')];
}

function inputText({ name, rest, optional, default: fallback }) {
  if (rest) return `${name}…`;
  return fallback === undefined ? name + (optional ? '?' : '') : `${name} = ${printValue(fallback)}`;
}

function instructionRow({ id, role, inputs, help, returns, gives, set }) {
  const [target] = inputs.filter(({ form }) => form === 'target');
  const call =
    role === 'property'
      ? ''
      : `(${inputs
          .filter((input) => input !== target)
          .map(inputText)
          .join(', ')})`;
  const notes = [
    help,
    ...inputs.flatMap(({ name, choices }) =>
      choices ? `${code(name)} is one of ${choices.map(code).join(', ')}.` : [],
    ),
    role !== 'condition' && returns && `Gives ${returns}${set ? ', and can be set' : ''}.`,
    gives?.length > 0 && `Gives ${gives.map(({ name }) => code(`event.${name}`)).join(', ')}.`,
    target?.behavior && `Needs ${code(target.behavior.id)}.`,
  ];
  return [code(`${target ? 'Node.' : ''}${id}${call}`), notes.filter(Boolean).join(' ')];
}

function settingRow({ name, choices, options }) {
  const notes = [options.help ?? options.title, choices && `One of ${choices.map(code).join(', ')}.`];
  return [
    code(name),
    `${code(JSON.stringify(options.default))} ${options.unit ?? ''}`,
    notes.filter(Boolean).join(' '),
  ];
}

function providerText({
  title,
  help,
  instructions = [],
  behaviors = [],
  ruleMatches = [],
  ruleActions = [],
  arbiters = [],
}) {
  return [
    `## ${title}`,
    help,
    ...SECTIONS.flatMap(([heading, roles]) =>
      table([heading, 'Meaning'], instructions.filter(({ role }) => roles.includes(role)).map(instructionRow)),
    ),
    ...table(
      ['Rule match', 'Meaning'],
      ruleMatches.map((match) => [code(shapeOfMatch(match)), match.help]),
    ),
    ...table(
      ['Rule action', 'Meaning'],
      ruleActions.map((action) => [code(shapeOfAction(action)), action.help]),
    ),
    ...table(
      ['Arbiter', 'Meaning'],
      arbiters.map((arbiter) => [code(arbiter.id), arbiter.help]),
    ),
    ...behaviors.flatMap(({ id, help: about, settings }) => [
      `### The behavior ${code(id)}`,
      about,
      ...table(['Setting', 'Default', 'Meaning'], settings.map(settingRow)),
    ]),
  ];
}

export function referenceOf(providers) {
  const introduction =
    'All that Playsheet’s own providers let a [sheet](sheets.md) say. `npm run docs` makes this page from their declarations.';
  return ['# Reference', introduction, ...providers.flatMap(providerText)].join('\n\n');
}
