const MILLISECONDS = 1000;

/** What the window provider's channel asks of a browser. */
export const WINDOW_SERVICES = {
  openLink(url: string): void {
    // A page that may open pop-ups could otherwise open one in every tick.
    if (!navigator.userActivation.isActive) throw new Error('A link can be opened only just after a click or a key.');
    open(url, '_blank', 'noopener,noreferrer');
  },
  vibrate(seconds: number, strength: number): void {
    const duration = seconds * MILLISECONDS;
    if (!navigator.userActivation.hasBeenActive && !navigator.getGamepads?.().some(Boolean)) return;
    navigator.vibrate?.(strength > 0 ? duration : 0);
    const rumble = { duration, strongMagnitude: strength, weakMagnitude: strength };
    for (const pad of navigator.getGamepads?.() ?? [])
      pad?.vibrationActuator?.playEffect('dual-rumble', rumble).catch(() => {});
  },
};
