/** Instructions that change what keys mean. */
import {
  action,
  asFields,
  asList,
  asText,
  condition,
  didYouMean,
  expression,
  Fault,
  input,
  MAX_PLAYERS,
  property,
  requireKey,
  type Fields,
  type GameContext,
} from '../../engine/index.ts';
import { actionMap, bind, setOf } from './bindings.ts';
import { anAction, anyPlayer, known, onePlayer } from './inputs.ts';
import { modes, playerMeant, players, playersMeant } from './state.ts';

function bindingsOf(game: GameContext): Fields {
  const changed = players.of(game).all.filter(({ rebound }) => rebound.size > 0);
  return new Map(
    changed.map(({ number, rebound }) => [
      `player${number}`,
      new Map(Array.from(rebound, ([name, keys]) => [name, [...keys]])),
    ]),
  );
}

function setBindings(game: GameContext, bindings: Fields): void {
  const wanted = players.of(game).all.map((player) => {
    const actions = [...asFields(bindings.get(`player${player.number}`) ?? new Map())];
    const keys = actions.map(([name, list]) => [name, asList(list).map((key) => requireKey(asText(key)))] as const);
    return { player, keys };
  });
  for (const { player, keys } of wanted) {
    player.rebound.clear();
    for (const [name, list] of keys) player.rebound.set(name, list);
  }
}

export const setupInstructions = [
  action({
    id: 'useInputSet',
    title: 'Switch to an input set',
    help: 'From now on only its actions work, and those that are in no set. Each scene starts in the first set.',
    sentence: 'Switch[ player {player}] to the input set {set}',
    inputs: [input.text('set', { refers: 'inputSets' }), anyPlayer],
    run(game, set, player) {
      const { sets } = actionMap.of(game);
      if (!sets.includes(set)) throw new Fault(`There is no "${set}" among the input sets.${didYouMean(set, sets)}`);
      for (const { number } of playersMeant(game, player)) modes.of(game).sets.set(number, set);
    },
  }),
  expression({
    id: 'inputSet',
    title: 'Input set in use',
    help: "The name of the player's input set.",
    sentence: 'the input set[ of player {player}]',
    inputs: [onePlayer],
    returns: 'text',
    refers: 'inputSets',
    run(game, number) {
      const player = playerMeant(game, number);
      return player ? setOf(game, player) : '';
    },
  }),
  action({
    id: 'rebind',
    title: 'Let the player choose a key',
    help: "The next key or button pressed becomes the action's on that device. Escape gives up. No action works meanwhile.",
    sentence: 'Let the player[ {player}] choose a key for {action}',
    inputs: [anAction, onePlayer],
    run(game, name, player) {
      for (const { number } of playersMeant(game, player)) modes.of(game).rebinding.set(number, known(game, name));
    },
  }),
  condition({
    id: 'isRebinding',
    title: 'A key is being chosen',
    help: 'Holds while a player has yet to press the new key for an action.',
    sentence: 'a key is being chosen[ by player {player}]',
    inputs: [anyPlayer],
    run: (game, player) => playersMeant(game, player).some(({ number }) => modes.of(game).rebinding.has(number)),
  }),
  action({
    id: 'bindKey',
    title: 'Bind a key',
    help: "Makes a key the action's only one on that device. An action that had the key gets the old one in exchange.",
    sentence: 'Bind {action} to {key}[ for player {player}]',
    inputs: [anAction, input.text('key', { control: 'key', normalize: requireKey, example: "'Space'" }), onePlayer],
    run(game, name, key, number) {
      for (const player of playersMeant(game, number)) bind(game, known(game, name), key, player);
    },
  }),
  action({
    id: 'resetKeys',
    title: 'Reset the keys',
    help: "Goes back to the project's own keys.",
    sentence: 'Reset the keys[ of player {player}]',
    inputs: [anyPlayer],
    run(game, player) {
      for (const { rebound } of playersMeant(game, player)) rebound.clear();
    },
  }),
  property({
    id: 'keyBindings',
    title: 'Keys chosen in play',
    help: 'A record of all that was rebound. Store it, and assign it back in the next game.',
    sentence: 'the keys chosen in play',
    inputs: [],
    returns: 'record',
    run: bindingsOf,
    set: setBindings,
  }),
  action({
    id: 'assignPad',
    title: 'Give a player a gamepad',
    help: 'At first each player has the pad of their own number. Whoever had this one is left with none.',
    sentence: 'Give gamepad {pad} to the player[ {player}]',
    inputs: [input.number('pad', { min: 1, max: MAX_PLAYERS, example: '1' }), onePlayer],
    run(game, pad, number) {
      for (const player of players.of(game).all) {
        if (player.number === number) player.pad = pad;
        else if (player.pad === pad) player.pad = 0;
      }
    },
  }),
];
