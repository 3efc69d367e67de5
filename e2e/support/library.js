import { build } from 'vite';

let scripts;

/** The built library as two plain scripts, which define `playsheet_index` and `playsheet_canvas`. */
export function libraryScripts() {
  return (scripts ??= Promise.all(
    ['index', 'canvas'].map(async (name) => {
      const lib = { entry: `dist/lib/${name}.js`, formats: ['iife'], name: `playsheet_${name}` };
      const [{ output }] = await build({ configFile: false, logLevel: 'silent', build: { write: false, lib } });
      return output[0].code;
    }),
  ));
}
