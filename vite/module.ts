import { FOLLOW_KEY } from '../engine/internal.ts';
import type { Problem } from './reading.ts';

/** What the dev server sends when a project file changes. */
export const EDIT_EVENT = 'playsheet:edit';
export type Edit = { readonly file: string } & ({ readonly json: string } | { readonly problem: Problem });

/** The code that applies edits is a separate module, since Vite gives no `import.meta.hot` to one made from a .json file. */
export const FOLLOWER_ID = '/@playsheet/follower';

/**
 * Edits come as events of their own, and the overlay is opened here. As a hot update, the first good edit after a bad one
 * would have Vite reload the page.
 */
export function followerOf(showsOverlay: boolean): string {
  return `
export function follow(file, first, replace) {
  const games = new Set();
  const note = (game) => games.add(new WeakRef(game));
  const followed = (project) => Object.defineProperty(project, Symbol.for(${JSON.stringify(FOLLOW_KEY)}), { value: note });
  let overlay;
  const show = (problem) => {
    console.error(problem.message);
    const Overlay = ${showsOverlay} && globalThis.customElements?.get('vite-error-overlay');
    overlay?.close();
    if (Overlay) document.body.append((overlay = new Overlay({ ...problem, plugin: 'playsheet', stack: '' })));
  };
  followed(first);
  import.meta.hot?.on(${JSON.stringify(EDIT_EVENT)}, (edit) => {
    if (edit.file !== file) return;
    if (edit.problem) return show(edit.problem);
    overlay?.close();
    const project = followed(JSON.parse(edit.json));
    replace(project);
    for (const game of games) {
      try {
        if (game.deref()) game.deref().reload(project, { followEdits: true });
        else games.delete(game);
      } catch (error) {
        const hint = 'A running game refused the edit. Has it the providers that the plugin has?';
        show({ id: file, message: hint + '\\n' + error.message });
      }
    }
  });
}
`;
}

/** The module that stands for a project file. In a dev server, games that are made of it follow its edits. */
export function moduleOf(json: string, served?: { readonly file: string; readonly base: string }): string {
  // Parsed, since in an object literal `__proto__` would set the prototype.
  const data = `let project = JSON.parse(${JSON.stringify(json)});\nexport { project as default };\n`;
  if (!served) return data;
  return `import { follow } from ${JSON.stringify(served.base + FOLLOWER_ID.slice(1))};
${data}follow(${JSON.stringify(served.file)}, project, (edited) => (project = edited));\n`;
}
