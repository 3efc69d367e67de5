import { create } from 'zustand';

export const CONNECTIONS_TAB = '/connections';

/** The id of the thing to which the map is narrowed. */
export const useFocus = create<{ focus: string | undefined }>(() => ({ focus: undefined }));

export function narrowTo(focus: string | undefined): void {
  useFocus.setState({ focus });
}
