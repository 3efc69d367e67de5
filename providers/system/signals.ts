import { action, input, trigger, wait, type Provider } from '../../engine/index.ts';

const name = input.text('name', { refers: 'signals', example: "'won'" });
const value = input.any('value', { default: null, help: 'Listeners read it as event.value.' });

const signal = trigger({
  id: 'signal',
  title: 'On signal',
  help: 'When a signal of this name is raised: by a sheet, by a node or by the game around it.',
  sentence: 'When {name} is signalled',
  inputs: [name],
  gives: [value],
});

const nodeSignal = trigger({
  id: 'signal',
  title: 'On signal from a node',
  help: 'When this node raises a signal of this name.',
  sentence: 'When {target} signals {name}',
  inputs: [input.target(), name],
  gives: [value],
});

export const signalled: Provider['signalled'] = (game, signalName, carried, from) => {
  game.fire(signal, signalName, carried);
  if (from) game.fire(nodeSignal, from, signalName, carried);
};

export const signalInstructions = [
  signal,
  nodeSignal,
  action({
    id: 'emit',
    title: 'Raise a signal',
    help: 'Each event that listens for it runs once: in this tick if it stands below, else in the next.',
    sentence: 'Signal {name}[ with {value}]',
    icon: 'radio',
    inputs: [name, value],
    run: (game, signalName, carried) => game.emit(signalName, carried),
  }),
  action({
    id: 'emit',
    title: 'Raise a signal from a node',
    help: 'Like raising a signal, and listeners can also tell which node it came from.',
    sentence: '{target} signals {name}[ with {value}]',
    icon: 'radio',
    inputs: [input.target(), name, value],
    run: (game, node, signalName, carried) => game.emit(signalName, carried, node),
  }),
  wait({
    id: 'waitForSignal',
    title: 'Wait for a signal',
    help: 'Pauses these steps until the tick after the signal is next raised.',
    sentence: 'Wait for the signal {name}',
    icon: 'hourglass',
    inputs: [name],
    firing: signal,
  }),
  wait({
    id: 'waitForSignal',
    title: 'Wait for a signal from a node',
    help: 'Pauses these steps until the tick after this node next raises the signal.',
    sentence: 'Wait until {target} signals {name}',
    icon: 'hourglass',
    inputs: [input.target(), name],
    firing: nodeSignal,
  }),
];
