import { printName, printText } from '../../sheets/lines/print.ts';

/** Text that HTML, CSS, SVG, Markdown or `String.replace` would take for more than text. Its addresses are the test server's. */
export function markupFor(origin: string) {
  const stray = `${origin}/stray`;
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="16" height="16" data-made=""><image href="${stray}"/><script>fetch('${stray}')</script><rect width="16" height="16"/></svg>`;
  return {
    text: `<img data-made src=/stray>"'></title></script><!--$&$(x)![a](${stray})\u2028\ud800.`,
    color: `url(${stray})`,
    image: `data:image/svg+xml,${encodeURIComponent(svg)}`,
  };
}

/** A project that runs, with that markup in every kind of name and text. Each begins with a word that tells them apart. */
export function projectFullOf({ text, color, image }: ReturnType<typeof markupFor>) {
  const marked = (word: string) => word + text;
  const name = (word: string) => printName(marked(word));
  const quoted = (word: string) => printText(marked(word));
  const events = [
    { on: 'start()', do: ['print(0)', `${name('Score')} += 1`, `print(${quoted('Printed')})`] },
    { comment: marked('Comment'), [marked('Field')]: 1 },
    { on: "keyPressed('T')", do: [`setTitle(${quoted('')})`] },
    { on: `actionPressed(${quoted('Action')})`, do: [`${name('Function')}(1)`, `emit(${quoted('Signal')})`] },
    { on: `signal(${quoted('Signal')})`, do: [`${name('Type')}.color = '${color}'`], [marked('Field')]: 1 },
    { group: marked('Folder'), events: [{ function: `${name('Function')}(${name('Input')}: number)` }] },
  ];
  const hero = { type: marked('Type'), name: marked('Hero'), x: 100, y: 100, text: marked('Label') };
  const map = { name: marked('Map'), behaviors: { tileMap: { tileset: marked('Tileset'), rows: ['<'] } } };
  const speech = { type: 'say', speaker: marked('Speaker'), text: marked('Speech') };
  return {
    playsheet: 1,
    name: marked('Game'),
    version: marked('Version'),
    saveId: marked('Id'),
    screen: { background: color },
    layers: { [marked('Layer')]: {} },
    variables: { [marked('Score')]: 1, [marked('Words')]: marked('Value'), [marked('Record')]: { [text]: [text] } },
    tunables: { [marked('Score')]: { min: 0, max: 9 } },
    inputActions: { [marked('Action')]: { keys: ['Q'], sets: [marked('Set')] } },
    inputSets: { [marked('Set')]: {} },
    types: {
      [marked('Type')]: { color, textColor: color, groups: [marked('Group')], variables: { [marked('Own')]: text } },
      [marked('Pictured')]: { image: marked('Image'), tint: color, layer: marked('Layer') },
    },
    rules: {
      [marked('Rules')]: { Rules: [{ name: marked('Rule'), if: ['Expression', `${name('Score')} > 0`], then: [] }] },
    },
    graphs: {
      [marked('Machine')]: { kind: 'stateMachine', nodes: { [marked('State')]: {} } },
      [marked('Talk')]: { kind: 'dialogue', nodes: { [marked('Node')]: { blocks: [speech] } } },
    },
    items: {
      [marked('Item')]: { title: marked('Title'), description: marked('Description'), color },
      [marked('Icon')]: { image: marked('Image') },
    },
    tilesets: { [marked('Tileset')]: { tiles: { [marked('Tile')]: { symbol: '<', color } } } },
    tests: { [marked('Test')]: { comment: text, steps: [{ ticks: 1, expect: { [name('Words')]: text } }] } },
    scenes: { [marked('Scene')]: { background: color, nodes: [hero, { type: marked('Pictured') }, map] } },
    sheets: { [marked('Scene')]: { $schema: color.slice('url('.length, -1), events } },
    assets: { [marked('Image')]: { kind: 'image', data: image, animations: { [marked('Walk')]: { frames: [0] } } } },
  };
}
