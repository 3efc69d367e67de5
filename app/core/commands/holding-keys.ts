/** Keys pressed while a dialog's code loads are meant for that dialog, and must run no command. */
export async function holdingKeys<Loaded>(loading: Promise<Loaded>): Promise<Loaded> {
  const hold = (event: Event) => event.stopPropagation();
  addEventListener('keydown', hold, { capture: true });
  try {
    return await loading;
  } finally {
    removeEventListener('keydown', hold, { capture: true });
  }
}
