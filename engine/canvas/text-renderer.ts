import type { TextBlock, TextImage, TextLine, TextRun } from '../provider/text-block.ts';
import { Fonts } from './fonts.ts';
import type { Images, PaintListeners } from './images.ts';
import type { Pen } from './pen.ts';

const ANCHORS = { left: 0, center: 0.5, right: 1 };
/** A canvas blurs a shadow only along with what casts it, so that is drawn this far off the canvas. */
const FAR = 20_000;
const SLANT = 0.2;
/** A bitmap has no path to stroke, so its outline is its silhouette, moved each of these ways. Translucent copies would add up, so of those one is drawn. */
const AROUND = [-1, 0, 1].flatMap((x) => [-1, 0, 1].map((y) => ({ x, y })));
const IN_PLACE = [{ x: 0, y: 0 }];

/** One coat of paint: the shadow, the outline or the letters themselves. */
interface Coat {
  /** If empty, each run has its own. */
  readonly color: string;
  /** How far it reaches beyond the letters. */
  readonly spread: number;
}

/** Draws text that has been laid out. Lines break where the layout says, and runs are spaced by the host's own widths. */
export class TextRenderer {
  private readonly pen: Pen;
  private readonly images: Images;
  private readonly fonts: Fonts;
  private readonly measured = new WeakMap<TextRun, { font: string; width: number }>();
  private font = '';

  constructor(pen: Pen, images: Images, listeners: PaintListeners) {
    this.pen = pen;
    this.images = images;
    this.fonts = new Fonts(listeners);
  }

  /** The pen must be turned so that its origin is the block's. Nothing is drawn until the block's fonts have loaded. */
  draw(block: TextBlock, opacity: number, flash = ''): void {
    const { context, scale } = this.pen;
    const { lines, outline, shadow } = block;
    if (lines.some(({ runs }) => runs.some(({ files }) => this.fonts.familiesOf(files) === undefined))) return;
    const spread = outline?.width ?? 0;
    // All is put back afterwards, since the pen keeps track of the context's state.
    context.save();
    context.scale(scale, scale);
    context.globalAlpha = opacity;
    context.textBaseline = 'alphabetic';
    // Without this, some hosts round each letter's width to whole pixels.
    context.textRendering = 'geometricPrecision';
    context.lineJoin = 'round';
    if (shadow) {
      context.save();
      context.translate(shadow.x, shadow.y);
      if (shadow.blur > 0) {
        context.setTransform(new DOMMatrix().translate(-FAR).multiply(context.getTransform()));
        Object.assign(context, { shadowOffsetX: FAR, shadowBlur: shadow.blur * scale, shadowColor: shadow.color });
      }
      this.coat(block, { color: shadow.blur > 0 ? '#000000' : shadow.color, spread });
      context.restore();
    }
    if (outline) this.coat(block, { color: flash || outline.color, spread });
    this.coat(block, { color: flash, spread: 0 });
    context.restore();
  }

  private coat(block: TextBlock, coat: Coat): void {
    this.font = '';
    for (const line of block.lines) this.line(line, coat, block.color);
  }

  private line({ x, align, baseline, room, runs }: TextLine, coat: Coat, color: string): void {
    const { context } = this.pen;
    const natural = runs.reduce((sum, run) => sum + this.measure(run).width, 0);
    const squeeze = natural > room ? room / natural : 1;
    let left = x - natural * squeeze * ANCHORS[align];
    for (const run of runs) {
      const width = this.measure(run).width * squeeze;
      const ink = coat.color || run.color || color;
      // A context ignores an invalid colour and would keep the last run's.
      context.fillStyle = '#ffffff';
      context.strokeStyle = context.fillStyle = ink;
      if (run.images && !this.lacksGlyphs(run.images)) {
        for (const image of run.images) this.image(image, run, left, baseline, coat, ink);
      } else if (width > 0) {
        const text = run.shown ?? run.text;
        const start = run.isRightToLeft ? left + width : left;
        this.use(this.measure(run).font);
        context.direction = run.isRightToLeft ? 'rtl' : 'ltr';
        context.textAlign = 'start';
        context.lineWidth = 2 * coat.spread;
        if (coat.spread > 0) context.strokeText(text, start, baseline, width);
        context.fillText(text, start, baseline, width);
      }
      left += width;
    }
  }

  /** Text in a bitmap font whose image is missing or damaged is drawn in a plain font. */
  private lacksGlyphs([first]: readonly TextImage[]): boolean {
    return first?.source !== undefined && this.images.get(first.asset) === 'missing';
  }

  private use(font: string): void {
    if (font !== this.font) this.pen.context.font = this.font = font;
  }

  private measure(run: TextRun): { font: string; width: number } {
    let measured = this.measured.get(run);
    if (!measured) {
      const font = `${run.italic ? 'italic ' : ''}${run.bold ? 'bold ' : ''}${run.size}px ${this.fonts.familiesOf(run.files)}`;
      this.use(font);
      measured = { font, width: run.images ? run.width : this.pen.context.measureText(run.text).width };
      this.measured.set(run, measured);
    }
    return measured;
  }

  private image(image: TextImage, run: TextRun, x: number, y: number, coat: Coat, ink: string): void {
    const picture = this.images.get(image.asset);
    if (typeof picture === 'string') return;
    const { context, scale } = this.pen;
    const isGlyph = image.source !== undefined;
    const from = image.source ?? { left: 0, top: 0, width: picture.frameWidth, height: picture.frameHeight };
    const zoom = Math.min(image.width / from.width, image.height / from.height);
    const [width, height] = [from.width * zoom, from.height * zoom];
    const [left, top] = [image.left + (image.width - width) / 2, image.top + (image.height - height) / 2];
    // A silhouette is painted over the image, so it must be opaque. The context gives any colour back in one of two forms.
    const [, rgb, alpha = 1] =
      /^rgba\((.+), (.+)\)$/.exec(typeof context.fillStyle === 'string' ? context.fillStyle : '') ?? [];
    const opaque = rgb === undefined ? ink : `rgb(${rgb})`;
    const source = coat.color === '' ? picture.colored(isGlyph ? opaque : '', '') : picture.colored('', opaque);
    context.save();
    if (isGlyph || coat.color !== '') context.globalAlpha *= Number(alpha);
    context.translate(x, y);
    context.imageSmoothingEnabled = zoom * scale < (isGlyph ? 1 : 2);
    if (isGlyph && run.italic) context.transform(1, 0, -SLANT, 1, 0, 0);
    for (const way of coat.spread > 0 && rgb === undefined ? AROUND : IN_PLACE) {
      for (const shift of isGlyph && run.bold ? [0, zoom] : [0]) {
        const [across, down] = [left + shift + way.x * coat.spread, top + way.y * coat.spread];
        context.drawImage(source, from.left, from.top, from.width, from.height, across, down, width, height);
      }
    }
    context.restore();
  }
}
