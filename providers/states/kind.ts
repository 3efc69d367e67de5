import {
  ANY_GRAPH_NODE,
  entryOf,
  graphBlocksOf,
  graphFieldText,
  type GraphBlockType,
  type GraphEvent,
  type GraphKind,
  type GraphNode,
  type PlacedGraphBlock,
} from '../../engine/index.ts';
import { cameThrough, code, codeOf, entries, graphNameOf, KIND, readyCode, state } from './behavior.ts';
import { changeState } from './changes.ts';

function stepsBlock(id: string, title: string, help: string, icon: string): GraphBlockType {
  return { id, title, help, icon, fields: [{ kind: 'steps', name: 'do', title }] };
}

function transitionEvent({ node, block, at }: PlacedGraphBlock): GraphEvent {
  const to = graphFieldText(block, 'to');
  const guards: GraphEvent['guards'] =
    node === ANY_GRAPH_NODE
      ? [
          { setting: readyCode, is: '!=', value: 0 },
          { setting: code, is: '!=', value: codeOf(to) },
        ]
      : [{ setting: readyCode, is: '==', value: codeOf(node) }];
  return {
    at,
    when: 'everyTick',
    guards,
    ...(to !== '' && { finish: (game, self) => changeState(game, self, to, at) }),
  };
}

function stepsEvent({ node, block, at }: PlacedGraphBlock): GraphEvent {
  if (block.type === 'leave') return { at, when: 'called' };
  if (block.type === 'enter') return { at, when: 'called', lastsWhileUnchanged: entries };
  return {
    at,
    when: 'everyTick',
    guards: [{ setting: code, is: '==', value: codeOf(node) }],
    lastsWhileUnchanged: entries,
  };
}

function hasWayOut(from: string, { blocks = [] }: GraphNode = {}): boolean {
  return blocks.some(
    (block) => block.type === 'transition' && !block.disabled && ![from, ''].includes(graphFieldText(block, 'to')),
  );
}

export const stateMachineKind: GraphKind = {
  id: KIND,
  title: 'State machine',
  help: 'Each node that runs it is in one state at a time, and transitions take it to the next.',
  icon: 'workflow',
  nodeTitle: 'State',
  self: 'runner',
  blockTypes: [
    stepsBlock(
      'enter',
      'On entering',
      'Runs when the node enters this state. Its waits end when the node leaves.',
      'log-in',
    ),
    stepsBlock('during', 'While in it', 'Runs on every tick on which the node is in this state.', 'repeat'),
    stepsBlock('leave', 'On leaving', 'Runs when the node leaves this state.', 'log-out'),
    {
      id: 'transition',
      title: 'Transition',
      help: 'Takes the node to another state. Of several that could, the first does.',
      icon: 'arrow-right',
      fields: [
        {
          kind: 'trigger',
          name: 'on',
          title: 'Trigger',
          help: 'Without one, it is tried every tick. "every" counts from entering the state.',
        },
        { kind: 'conditions', name: 'if', title: 'Conditions' },
        { kind: 'slot', name: 'to', title: 'Go to' },
      ],
    },
  ],
  anyNode: { title: 'Any state', blockTypes: ['transition'] },
  example: { Idle: {} },

  events(_, graph) {
    const blocks = graphBlocksOf(graph);
    const transitions = blocks.filter(({ block }) => block.type === 'transition');
    const anyFirst = transitions.toSorted(
      (first, second) => Number(second.node === ANY_GRAPH_NODE) - Number(first.node === ANY_GRAPH_NODE),
    );
    return [
      ...anyFirst.map(transitionEvent),
      ...blocks.filter(({ block }) => block.type !== 'transition').map(stepsEvent),
    ];
  },

  deadEnd(name, node, graph) {
    const doesSomething = node.blocks?.some((block) => !block.disabled && block.do?.length);
    if (hasWayOut(name, node) || hasWayOut(name, entryOf(graph.nodes, ANY_GRAPH_NODE)) || doesSomething)
      return undefined;
    return `"${name}" is a dead end: it has no steps, and no transition leads out of it.`;
  },

  position(_, name, node) {
    if (!node || graphNameOf(node) !== name || state.get(node) === '') return undefined;
    return { node: state.get(node), cameThrough: cameThrough.get(node) || undefined };
  },
};
