/** The role of a file in a Godot import, judged by its name alone. */
export type FileRole = 'resource' | 'settings' | 'json' | 'script' | 'media' | 'font' | 'soundSettings';

const ROLES: [FileRole, RegExp][] = [
  // Binary formats are included so that they can be refused with advice.
  ['resource', /\.(tscn|tres|escn|scn|res)$/i],
  ['settings', /(^|[/\\])project\.godot$/i],
  ['json', /\.json$/i],
  ['script', /\.gd$/i],
  ['media', /\.(png|jpe?g|webp|svg|wav|ogg|mp3)$/i],
  ['font', /\.(ttf|otf|woff2?|fnt)$/i],
  ['soundSettings', /\.(wav|ogg|mp3)\.import$/i],
];

export function roleOfFile(name: string): FileRole | undefined {
  return ROLES.find(([, ending]) => ending.test(name))?.[0];
}
