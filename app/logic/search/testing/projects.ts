import { createChecker } from '../../../../index.ts';
import { valueAt, fromPointer } from '../../../../sheets/pointer.ts';
import { rename } from '../names/rename.ts';
import { mentionAt } from '../names/uses.ts';

export const check = (project, options) => createChecker(options).check(project);

/** Uses every kind of name in every kind of place, and has a namesake for most. */
export const ARENA = {
  playsheet: 1,
  variables: { score: 0, speed: 2, log: [], label: 'score' },
  types: {
    Player: { image: 'hero', variables: { hp: 50 }, children: [{ type: 'Bar' }] },
    Enemy: { groups: ['Hostile'], variables: { hp: 3 } },
    Bat: { groups: ['Hostile'], variables: { hp: 1 } },
    Bar: {},
  },
  scenes: {
    Main: {
      variables: { wave: 1 },
      nodes: [
        { type: 'Player', x: 100 },
        { type: 'Enemy', x: 110 },
        { type: 'Enemy', name: 'Boss', x: 300, variables: { hp: 20 } },
        { type: 'Bat', x: 500 },
      ],
    },
    End: { sheet: 'Ending', variables: { wave: 9 }, nodes: [{ type: 'Player' }] },
  },
  sheets: {
    Main: {
      events: [
        { include: 'Common' },
        { on: 'Player.collides(Enemy as Foe)', do: ['Foe.hp -= 1', 'Player.hp -= speed', "emit('hit', Foe)"] },
        { on: "signal('hit')", do: ['heal(amount: wave, who: Boss)', "label = 'score ' + score"] },
        {
          group: 'Waves',
          events: [
            { repeat: 'wave + count(Bat)', as: 'i', do: ['score += i * random(3)'] },
            {
              each: 'Hostile',
              orderBy: 'Hostile.hp',
              limit: 'speed',
              do: ['Hostile.x += speed', "log += Hostile['hp']"],
            },
            { while: 'wave < 3', do: ['let speed = wave + 1', 'wave = speed'] },
          ],
        },
        {
          if: ['tick == 5', "Player.image == 'hero'"],
          do: ['deactivate("Waves")', 'create(Bat as Young, 0, 0)', 'Young.hp = 7'],
        },
        { if: ['tick == 8', '// score > 1'], do: ["goToScene(score > 0 ? 'End' : 'Main')", '// Boss.hp = score'] },
        { disabled: true, if: ['Enemy.hp < score'], do: ['// let rest = Enemy.hp', '// heal(Enemy, rest)'] },
        { group: 'Old', disabled: true, events: [{ function: 'cheer()' }, { do: ['cheer()'] }] },
        { comment: 'Enemy score' },
      ],
    },
    Common: { events: [{ function: 'heal(who: Enemy, amount: number)', do: ['who.hp += amount', 'score += amount'] }] },
    Ending: { events: [{ function: 'heal()', do: ['wave += 1'] }, { do: ['heal()', 'score += wave + Player.hp'] }] },
  },
  assets: { hero: { kind: 'image', data: 'data:image/png;base64,' } },
};

/** A place is a pointer, or a pointer and a word of the line that it leads to. */
export function placeIn(project, place) {
  const [path, word] = [place].flat();
  if (word === undefined) return { path };
  const start = valueAt(project, fromPointer(path)).indexOf(word);
  return { path, span: { start, end: start + word.length } };
}

export function tryRename(project, place, name, options) {
  const checked = check(project, options);
  return rename(checked, mentionAt(checked, placeIn(project, place)), name);
}
