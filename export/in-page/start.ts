/** Runs in every exported page, before the game's own script. */

function prepare(canvas: HTMLCanvasElement): void {
  // All games on itch.io share one origin, as do all files on a disk, so a name alone would not keep their saves apart.
  const { saveId, name } = canvas.dataset;
  canvas.dataset.storage = saveId ?? `${location.pathname.replace(/index\.html$/, '')} ${name}`;

  // In a frame, keys go to the parent page until something within has the focus.
  canvas.focus({ preventScroll: true });

  const showFailure = ({ message }: ErrorEvent): void => {
    const note = Object.assign(document.createElement('p'), { textContent: `The game could not start. ${message}` });
    note.setAttribute('role', 'alert');
    document.body.replaceChildren(note);
  };
  addEventListener('error', showFailure);
  addEventListener('DOMContentLoaded', () => removeEventListener('error', showFailure));
}

document.querySelectorAll('canvas').forEach(prepare);
