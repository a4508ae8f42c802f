import { ipcMain, type BrowserWindow } from 'electron';
import type { HostEvent, Reply } from '../host/api/index.ts';
import type { Host } from '../host/host.ts';
import { CHANNELS } from './channels.ts';
import { pickFiles, saveFiles } from './dialogs.ts';
import { HOME } from './window.ts';

export function sendEvent(window: BrowserWindow, event: HostEvent): void {
  if (!window.isDestroyed()) window.webContents.send(CHANNELS.event, event);
}

/** Answers the window's own page, and nothing else. */
export function carryApi(host: Host, window: BrowserWindow): void {
  const page = window.webContents;
  const handle = (channel: string, answer: (...values: unknown[]) => Promise<Reply>) =>
    ipcMain.handle(channel, async ({ sender, senderFrame }, ...values): Promise<Reply> => {
      if (sender !== page || senderFrame?.parent || !senderFrame?.url.startsWith(HOME)) {
        return { error: 'Offcut answers only its own window.' };
      }
      return answer(...values).catch((error: Error) => ({ error: error.message }));
    });

  handle(CHANNELS.call, (method, input) => host.reply(String(method), input));
  handle(CHANNELS.pickFiles, async (extensions, many) => ({ result: await pickFiles(window, extensions, many) }));
  handle(CHANNELS.saveFiles, async (files) => ({ result: await saveFiles(window, files) }));
  host.listen((event) => sendEvent(window, event));
}
