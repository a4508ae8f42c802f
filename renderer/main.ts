import '@fontsource-variable/inter/wght.css';
import { mount } from 'svelte';
import { call } from './api/index.ts';
import App from './app/App.svelte';
import { messageOf, toastError } from './controls/toasts.svelte.ts';
import { run } from './nesting/run.svelte.ts';
import { loadSettings } from './state/settings.svelte.ts';
import { work } from './state/work.svelte.ts';
import './theme/tokens.css';
import './theme/base.css';

try {
  await loadSettings();
  const last = await call('jobs.last').catch(toastError);
  if (last) work.open(last);
  else work.start();
  mount(App, { target: document.body });
  run.resume().catch(toastError);
} catch (error) {
  document.body.append(
    Object.assign(document.createElement('p'), { className: 'note danger', textContent: messageOf(error) }),
  );
}
