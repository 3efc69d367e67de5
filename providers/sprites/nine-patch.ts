import { defineBehavior, entryOf, marginsOf, setting, type Look, type Margins } from '../../engine/index.ts';

const help = "In the image's pixels. While all four are 0, the image's own margins count.";
const side = (name: string) => setting.number(name, { default: 0, unit: 'px', min: 0, title: `Margin ${name}`, help });
const [left, top, right, bottom] = [side('left'), side('top'), side('right'), side('bottom')];
const scale = setting.number('scale', {
  default: 1,
  unit: '×',
  min: 0,
  title: 'Border scale',
  help: 'Enlarges the border, as pixel art needs, or shrinks that of a large image.',
});

function marginsFor(look: Look): Margins | undefined {
  const own = [look.get(left), look.get(top), look.get(right), look.get(bottom)] as const;
  return own.some((margin) => margin > 0) ? own : marginsOf(entryOf(look.project.assets, look.image));
}

export const ninePatch = defineBehavior({
  id: 'ninePatch',
  title: 'Nine-patch',
  help: "Scales the border of a nine-patch image, or gives this node margins other than the image's own.",
  settings: [scale, left, top, right, bottom],
  drawsStill: true,
  draw(brush, look) {
    const { image, frame } = look;
    const [flipX, flipY] = [look.flipX !== look.width < 0, look.flipY !== look.height < 0];
    if (image === '') return brush.node();
    const [width, height] = [Math.abs(look.width), Math.abs(look.height)];
    const options = { frame, flipX, flipY, margins: marginsFor(look), marginScale: look.get(scale) };
    brush.image(image, -width / 2, -height / 2, width, height, options);
    brush.node({ image: '', shape: 'none' });
  },
});
