/** Runs a dialogue, block by block. */
import {
  defineState,
  didYouMean,
  entryOf,
  Fault,
  graphBlockPointer,
  graphFieldText,
  input,
  namesOf,
  startNodeOf,
  toPointer,
  trigger,
  type GameContext,
  type GameNode,
  type GraphBlock,
  type RunningGraph,
} from '../../engine/index.ts';
import { asLiteral, plainTextOf } from '../typography/service.ts';

export const KIND = 'dialogue';
/** The most blocks in a row that may show nothing. More than that means an endless loop of jumps. */
const MAX_SILENT_BLOCKS = 10_000;

interface Choice {
  text: string;
  /** The index of the choice's block in its passage. */
  place: number;
}

export interface Conversation {
  graph: string;
  self: GameNode | undefined;
  passage: string;
  /** The index of the next block to run. */
  next: number;
  speaker: string;
  text: string;
  choices: Choice[];
  highlighted: number;
  /** What it is waiting for: the player, or the steps of the block at `at`, after which it goes to `goesTo`. */
  awaits: 'player' | 'steps' | 'nothing';
  at: string;
  goesTo: string;
  cameThrough: string;
  shownAtTick: number;
  /** Set once the player has hurried the typewriter on. */
  isRevealed?: boolean;
}

export const dialogues = defineState('dialogues', 'scene', (): { talk: Conversation | undefined } => ({
  talk: undefined,
}));

export const dialogueInput = input.text('dialogue', { refers: 'graphs', graphKind: KIND });

export const ended = trigger({
  id: 'dialogueEnded',
  title: 'On the end of a dialogue',
  help: 'When this dialogue, or with no name any, ends. event.passage is the passage that it ended in.',
  sentence: 'When a dialogue[ named {dialogue}] ends',
  inputs: [input.optional(dialogueInput)],
  gives: [input.text('passage')],
});

export const shown = trigger({
  id: 'dialogueLine',
  title: 'On a line of dialogue',
  help: 'When a line or a set of choices is shown. It gives event.speaker and event.text.',
  sentence: 'When a line of dialogue is shown',
  inputs: [],
  gives: [input.text('speaker'), input.text('text')],
});

export function isTalking(game: GameContext): boolean {
  return dialogues.of(game).talk !== undefined;
}

export function endTalk(game: GameContext): void {
  const state = dialogues.of(game);
  const { talk } = state;
  state.talk = undefined;
  if (talk) game.fire(ended, talk.graph, talk.passage);
}

/** Where lines may hold markup, the values that are filled into them are fenced in, so that they stay text. */
function quoteIn({ project }: GameContext): typeof asLiteral | undefined {
  return project.dialogueBox?.markup ? asLiteral : undefined;
}

/** A line, a speaker or a choice as sheets and hosts read it: without its markup. */
export function wordsOf(game: GameContext, text: string): string {
  return quoteIn(game) ? plainTextOf(text) : text;
}

function jump(talk: Conversation, passage: string, through: string): void {
  if (passage === '') return;
  talk.passage = passage;
  talk.next = 0;
  talk.cameThrough = through;
}

function blocksIn(running: RunningGraph, { passage }: Conversation): readonly GraphBlock[] {
  return entryOf(running.graph.nodes, passage)?.blocks ?? [];
}

/** Collects the consecutive choices that come next, and keeps those whose conditions hold. */
function takeChoices(game: GameContext, running: RunningGraph, talk: Conversation): Choice[] {
  const blocks = blocksIn(running, talk);
  const choices: Choice[] = [];
  for (let block = blocks[talk.next]; block?.type === 'choice' || block?.disabled; block = blocks[++talk.next]) {
    const at = graphBlockPointer(talk.passage, talk.next);
    if (!block.disabled && running.holds(at, talk.self))
      choices.push({ text: running.text(at, 'text', talk.self, quoteIn(game)), place: talk.next });
  }
  return choices;
}

function show(game: GameContext, talk: Conversation, choices: Choice[]): void {
  talk.choices = choices;
  talk.highlighted = 0;
  talk.awaits = 'player';
  talk.shownAtTick = game.clock.tick;
  game.fire(shown, wordsOf(game, talk.speaker), wordsOf(game, talk.text));
}

function runSteps(running: RunningGraph, talk: Conversation, at: string, goesTo: string): void {
  Object.assign(talk, { at, goesTo, awaits: 'steps', choices: [] });
  running.run(at, talk.self);
}

function takeBlock(game: GameContext, running: RunningGraph, talk: Conversation, block: GraphBlock): void {
  const at = graphBlockPointer(talk.passage, talk.next);
  if (block.type === 'choice') {
    const choices = takeChoices(game, running, talk);
    talk.at = at;
    // The last line stays above these choices, and is not typed out again.
    if (game.project.dialogueBox?.speed) talk.isRevealed = true;
    if (choices.length > 0) show(game, talk, choices);
    return;
  }
  talk.next++;
  if (block.disabled || !running.holds(at, talk.self)) return;
  if (block.type === 'action') runSteps(running, talk, at, '');
  if (block.type === 'jump') jump(talk, graphFieldText(block, 'to'), at);
  if (block.type === 'end') endTalk(game);
  if (block.type !== 'say') return;
  talk.at = at;
  delete talk.isRevealed;
  talk.speaker = running.text(at, 'speaker', talk.self, quoteIn(game));
  talk.text = running.text(at, 'text', talk.self, quoteIn(game));
  show(game, talk, takeChoices(game, running, talk));
}

/** Goes on until there is something to show or to wait for. Steps may end the dialogue, or start another. */
export function proceed(game: GameContext): void {
  const state = dialogues.of(game);
  const { talk } = state;
  if (!talk) return;
  const running = game.graph(talk.graph);
  if (!running) return endTalk(game);
  for (let count = 0; state.talk === talk && talk.awaits !== 'player'; count++) {
    if (talk.awaits === 'steps') {
      if (running.isWaiting(talk.at)) return;
      talk.awaits = 'nothing';
      jump(talk, talk.goesTo, talk.at);
    }
    const block = blocksIn(running, talk)[talk.next];
    if (block && count >= MAX_SILENT_BLOCKS) {
      game.report(
        'This dialogue jumps round and round with nothing to show, so it was ended.',
        toPointer(['graphs', talk.graph]),
      );
    }
    if (!block || count >= MAX_SILENT_BLOCKS) return endTalk(game);
    takeBlock(game, running, talk, block);
  }
}

export function startTalk(game: GameContext, name: string, self: GameNode | undefined, from: string | undefined): void {
  const graph = game.graph(name)?.graph;
  if (graph?.kind !== KIND) throw new Fault(`There is no dialogue "${name}" that can run in this scene.`);
  const passage = from ?? startNodeOf(graph) ?? '';
  if (from !== undefined && !entryOf(graph.nodes, from))
    throw new Fault(`"${name}" has no passage "${from}".${didYouMean(from, namesOf(graph.nodes))}`);
  endTalk(game);
  dialogues.of(game).talk = {
    graph: name,
    self,
    passage,
    next: 0,
    speaker: '',
    text: '',
    choices: [],
    highlighted: 0,
    awaits: 'nothing',
    at: '',
    goesTo: '',
    cameThrough: '',
    shownAtTick: 0,
  };
  proceed(game);
}

/** Goes past a line that has no choices. */
export function advance(game: GameContext): void {
  const { talk } = dialogues.of(game);
  if (talk?.awaits !== 'player' || talk.choices.length > 0) return;
  talk.awaits = 'nothing';
  proceed(game);
}

export function choose(game: GameContext, index: number): void {
  const { talk } = dialogues.of(game);
  const choice = talk?.choices[index];
  const running = talk && game.graph(talk.graph);
  if (!talk || !choice || !running) throw new Fault(`There is no choice ${index} to take. The first is 0.`);
  const block = blocksIn(running, talk)[choice.place];
  const at = graphBlockPointer(talk.passage, choice.place);
  // Offer the choices again if this one's condition no longer holds, or a reload has removed it.
  if (block?.type !== 'choice' || !running.holds(at, talk.self)) {
    Object.assign(talk, { next: talk.choices[0]?.place ?? 0, awaits: 'nothing', choices: [] });
  } else {
    runSteps(running, talk, at, graphFieldText(block, 'to'));
  }
  if (dialogues.of(game).talk === talk) proceed(game);
}
