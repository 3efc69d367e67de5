import { preferences } from '../../ui/preferences.ts';

export const START_VIEWS = ['Start', 'Your projects', 'Examples'] as const;
export type StartView = (typeof START_VIEWS)[number];

const AT_LAUNCH = 'start-page-at-launch';

export const showsAtLaunch = (): boolean => preferences.getItem(AT_LAUNCH) === 'true';
export const setShowsAtLaunch = (isOn: boolean): void => preferences.setItem(AT_LAUNCH, String(isOn));
