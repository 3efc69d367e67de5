import { defineBehavior, setting } from '../../engine/index.ts';

const value = setting.number('value', { default: 100 });
const max = setting.number('max', { default: 100, min: 0, title: 'Full at' });
const fillColor = setting.text('fillColor', { default: '#4ade80', control: 'color', title: 'Fill colour' });
const direction = setting.text('direction', {
  default: 'right',
  choices: ['right', 'left', 'up', 'down'],
  help: 'The way it fills.',
});
const padding = setting.number('padding', { default: 0, unit: 'px', min: 0, help: 'Between the fill and the edge.' });

export const bar = defineBehavior({
  id: 'bar',
  title: 'Bar',
  help: "Fills a share of the node's box, for health, time or progress. The node's own colour or image is the empty bar.",
  settings: [value, max, fillColor, direction, padding],
  starter: { width: 160, height: 16, color: '#334155' },
  draw(brush, look) {
    const share = Math.max(0, Math.min(1, look.get(value) / look.get(max) || 0));
    const width = Math.max(0, Math.abs(look.width) - 2 * look.get(padding));
    const height = Math.max(0, Math.abs(look.height) - 2 * look.get(padding));
    const way = look.get(direction);
    const [across, down] = way === 'up' || way === 'down' ? [width, height * share] : [width * share, height];
    const left = way === 'left' ? width / 2 - across : -width / 2;
    const top = way === 'up' ? height / 2 - down : -height / 2;
    brush.node({ text: '' });
    if (across * down > 0) brush.box(left, top, across, down, look.get(fillColor));
    if (look.text !== '') brush.node({ shape: 'none', image: '' });
  },
});
