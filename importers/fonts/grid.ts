import type { BitmapFont } from '../../providers/typography/section.ts';

/** A font of an image whose cells hold the characters of these rows. A space skips a cell. */
export function gridFont(image: string, rows: readonly string[], width: number, height: number): BitmapFont {
  const glyphs = rows.flatMap((row, down) =>
    Array.from(
      row,
      (character, across) => [character, [across * width, down * height, width, height, 0, 0, width]] as const,
    ),
  );
  return {
    size: height,
    base: Math.round(height * 0.85),
    lineHeight: height,
    pages: [image],
    glyphs: {
      ...Object.fromEntries(glyphs.map(([character, glyph]) => [character, [...glyph]])),
      ' ': [0, 0, 0, 0, 0, 0, width],
    },
  };
}
