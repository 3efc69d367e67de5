let playing: HTMLAudioElement | undefined;

export function stopListening(): void {
  playing?.pause();
}

/** Plays a sound in place of the one that was tried before. */
export function listen(data: string): void {
  stopListening();
  playing = new Audio(data);
  // It fails when the next one cuts it short, and when the sound is damaged, of which the inspector tells.
  playing.play().catch(() => {});
}
