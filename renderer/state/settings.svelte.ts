import { MediaQuery } from 'svelte/reactivity';
import { call, type Settings } from '../api/index.ts';
import { toastError } from '../controls/toasts.svelte.ts';

const systemDark = new MediaQuery('prefers-color-scheme: dark');

/** Filled before the application is mounted. Change it through `changeSettings`. */
export const settings: Readonly<Settings> = $state({} as Settings);

export async function loadSettings(): Promise<void> {
  Object.assign(settings, await call('settings.get'));
}

export function changeSettings(change: Partial<Settings>): void {
  Object.assign(settings, change);
  call('settings.set', change).catch(toastError);
}

export const isDark = (): boolean => (settings.theme === 'system' ? systemDark.current : settings.theme === 'dark');
