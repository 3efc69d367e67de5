/** Hears from `playsheet edit` of changes to what it serves at `url`. Gives the function that stops listening. */
export function watchChanges(url: string, onChange: () => void): () => void {
  let changes: EventSource | undefined;
  // A hidden page lets go of its connection, since a browser has only six for one host.
  function listenWhileVisible(): void {
    changes?.close();
    changes = document.hidden ? undefined : new EventSource(`${url}/changes`);
    changes?.addEventListener('message', onChange);
  }
  listenWhileVisible();
  document.addEventListener('visibilitychange', listenWhileVisible);
  return () => {
    changes?.close();
    document.removeEventListener('visibilitychange', listenWhileVisible);
  };
}
