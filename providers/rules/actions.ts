import { member, quoteText, ruleAction } from '../../engine/index.ts';

export const actions = [
  ruleAction({
    id: 'SetProperty',
    title: 'Set a property',
    help: "Sets a node's property, variable or behavior setting.",
    sentence: 'Set {agent} {properties}',
    icon: 'variable',
    inGodot: true,
    members: [member.assignments('properties', { visible: true })],
    lines: (agent, assignments) => assignments.map(([property, value]) => `${agent}.${property} = ${value}`),
  }),
  ruleAction({
    id: 'CallMethod',
    title: 'Call a method',
    help: "Runs a provider's action on a node, or a function of the sheet whose first input is the node.",
    sentence: 'Make {agent} {method}[ with {inputs}]',
    icon: 'square-function',
    inGodot: true,
    members: [member.method('method', 'destroy'), member.values('inputs', [])],
    lines: (agent, method, inputs) => [`${agent}.${method}(${inputs.join(', ')})`],
  }),
  ruleAction({
    id: 'EmitSignal',
    title: 'Raise a signal',
    help: 'Raises a signal from a node. Events read its first value as event.value.',
    sentence: '{agent} signals {signal}[ with {values}]',
    icon: 'radio',
    inGodot: true,
    members: [
      member.text('signal', 'alarm', { refers: 'signals' }),
      member.parameters('parameters', {}, { optional: true }),
      member.values('values', [], { optional: true }),
    ],
    lines: (agent, signal, _, [value = 'none']) => [`${agent}.emit(${quoteText(signal)}, ${value})`],
  }),
];
