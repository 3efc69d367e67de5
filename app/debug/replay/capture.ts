/** Stretches of the running game's history as tests, and what is worth expecting of them. */
import { stepsFromHistory } from '../../../engine/debug/index.ts';
import type { CheckedProject, Game, Snapshot } from '../../../engine/index.ts';
import { runtimeOf, snapshotAtStartOf, type History } from '../../../engine/internal.ts';
import { namesOf } from '../../../sheets/dictionary.ts';
import { printName, printText } from '../../../sheets/lines/print.ts';
import { startSceneOf, type Json } from '../../../sheets/project.ts';
import type { GameTest, TestStep } from '../../../sheets/tests.ts';
import { isJson } from '../../core/document/literal.ts';

/**
 * The input between two ticks as test steps. They begin by pressing the keys that were held at `from`, so they need no
 * snapshot.
 */
export function recordingOf(history: History, from: number, to: number): TestStep[] {
  const steps = stepsFromHistory(history, from, to);
  const { held = [], pointer = [0, 0] } = (from < to && history.inputBefore(from + 1)?.input) || {};
  const before = {
    ...(pointer.some((coordinate) => coordinate !== 0) && { pointer }),
    ...(held.length > 0 && { press: held }),
  };
  return before.pointer || before.press ? [before, ...steps] : steps;
}

/** Removes the input that is queued for the next tick, since the test's steps give that input again. */
function withoutWaitingInput(snapshot: Snapshot): Snapshot {
  const { held, pointer, pads, touches } = snapshot.input;
  const input = {
    held,
    waiting: [],
    pointer,
    waitingPointer: pointer,
    ...(pads && { pads }),
    ...(touches && { touches }),
  };
  return { ...snapshot, input };
}

export function sceneStart({ project }: CheckedProject, scene: string | undefined): GameTest {
  return scene === startSceneOf(project) ? {} : { scene };
}

/** A test that begins with the game as it is. A scene that has yet to run needs no snapshot, and then follows edits to it. */
export function startHere(game: Game): GameTest {
  const { checked } = runtimeOf(game);
  const moment = withoutWaitingInput(game.snapshot());
  const fresh = sceneStart(checked, game.scene);
  const isFresh = game.tick === 0 && JSON.stringify(snapshotAtStartOf(checked, fresh)) === JSON.stringify(moment);
  return isFresh || !isJson(moment) ? fresh : { moment };
}

export interface Reading {
  readonly expression: string;
  readonly value: Json;
  /**
   * Whether it is a position. Positions change with any tuning of the game, so they are offered as expectations but not
   * ticked.
   */
  readonly isPlace: boolean;
}

/** The values by which a game's progress shows: its scene, variables, numbers of nodes, and those nodes that are one of a kind. */
export function readingsOf(game: Game): Reading[] {
  const runtime = runtimeOf(game);
  const names = [...runtime.checked.symbols.names.keys()];
  const singles = names.flatMap((name) => {
    const nodes = runtime.world.named(name);
    const node = nodes.count === 1 ? nodes.first() : undefined;
    return node && (node.kind.name ?? node.kind.type) === name ? [{ name: printName(name), node }] : [];
  });
  const facts = [
    'scene',
    ...Array.from(runtime.declaredVariables().keys(), printName),
    ...names.map((name) => `count(${printName(name)})`),
    ...singles.flatMap(({ name, node }) =>
      Array.from(node.kind.variables.keys(), (each) => `${name}.${printName(each)}`),
    ),
    ...singles
      .filter(({ node }) => node.kind.behaviors.has('inventory'))
      .flatMap(({ name }) => namesOf(game.project.items).map((item) => `${name}.itemCount(${printText(item)})`)),
  ];
  const places = singles.flatMap(({ name }) => [`round(${name}.x)`, `round(${name}.y)`]);
  return [...facts, ...places].flatMap((expression) => {
    try {
      const value = game.get(expression);
      return isJson(value) ? [{ expression, value, isPlace: places.includes(expression) }] : [];
    } catch {
      // A name of another scene means nothing here.
      return [];
    }
  });
}

/** The readings that differ from earlier ones, each with what it was. */
export function changesBetween(before: readonly Reading[], after: readonly Reading[]): (Reading & { was: Json })[] {
  const earlier = new Map(before.map(({ expression, value }) => [expression, value]));
  return after.flatMap((reading) => {
    const was = earlier.get(reading.expression);
    return was === undefined || JSON.stringify(was) === JSON.stringify(reading.value) ? [] : [{ ...reading, was }];
  });
}
