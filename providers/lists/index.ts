import { action, checkIndex, defineProvider, equals, input, weightOf } from '../../engine/index.ts';
import { questionInstructions } from './questions.ts';

const list = input.listVariable('list');
const item = input.any('item');
const index = input.number('index', { example: '0', help: 'The first item is 0.' });

export const lists = defineProvider({
  id: 'lists',
  title: 'Lists and records',
  help: 'Lists and records are values: assigning one makes a copy. "list += item" adds to the end.',
  icon: 'list',
  instructions: [
    action({
      id: 'insert',
      title: 'Insert into a list',
      help: 'Puts an item at a place, and moves the later ones along.',
      sentence: 'Insert {item} into {list} at {index}',
      inputs: [list, index, item],
      run(game, items, place, value) {
        game.visit(items.length);
        return items.toSpliced(checkIndex(place, items.length + 1), 0, value);
      },
    }),
    action({
      id: 'removeAt',
      title: 'Remove from a list by place',
      help: 'Takes out the item at a place.',
      sentence: 'Remove item {index} from {list}',
      inputs: [list, index],
      run(game, items, place) {
        game.visit(items.length);
        return items.toSpliced(checkIndex(place, items.length), 1);
      },
    }),
    action({
      id: 'remove',
      title: 'Remove from a list',
      help: 'Takes out the first item that equals this one, if there is any.',
      sentence: 'Remove {item} from {list}',
      inputs: [list, item],
      run(game, items, value) {
        game.visit(weightOf(items));
        const place = items.findIndex((each) => equals(each, value));
        return place < 0 ? items : items.toSpliced(place, 1);
      },
    }),
    action({
      id: 'removeField',
      title: 'Remove a field from a record',
      help: 'Takes out the field of this name, if there is one.',
      sentence: 'Remove the field {name} from {record}',
      inputs: [input.recordVariable('record'), input.text('name')],
      run(game, fields, name) {
        game.visit(fields.size);
        return new Map([...fields].filter(([key]) => key !== name));
      },
    }),
    ...questionInstructions,
  ],
});
