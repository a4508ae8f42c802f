import type { MenuItemConstructorOptions } from 'electron';
import type { MenuCommand } from '../host/api/index.ts';

const LINE = { type: 'separator' } as const;

export function menuTemplate(send: (command: MenuCommand) => void): MenuItemConstructorOptions[] {
  const mac = process.platform === 'darwin';
  // The page answers the keys itself, as it does in a browser; the menu only shows them.
  const item = (label: string, command: MenuCommand, accelerator?: string): MenuItemConstructorOptions => ({
    label,
    accelerator,
    registerAccelerator: false,
    click: () => send(command),
  });
  return [
    ...(mac ? [{ role: 'appMenu' } as const] : []),
    {
      label: '&File',
      submenu: [
        item('New job', 'new'),
        item('Add drawings…', 'import', 'CmdOrCtrl+I'),
        LINE,
        item('Open job file…', 'open-job', 'CmdOrCtrl+O'),
        item('Save job file…', 'save-job', 'CmdOrCtrl+S'),
        item('Export…', 'export', 'CmdOrCtrl+E'),
        LINE,
        item('Settings…', 'settings', 'CmdOrCtrl+,'),
        LINE,
        { role: mac ? 'close' : 'quit' },
      ],
    },
    {
      label: '&Edit',
      submenu: [
        item('Undo', 'undo', 'CmdOrCtrl+Z'),
        item('Redo', 'redo', mac ? 'Cmd+Shift+Z' : 'Ctrl+Y'),
        LINE,
        { role: 'cut' },
        { role: 'copy' },
        { role: 'paste' },
        { role: 'selectAll' },
      ],
    },
    {
      label: '&Job',
      submenu: [
        item('Nest or stop', 'nest', 'CmdOrCtrl+Enter'),
        LINE,
        item('Rack…', 'rack'),
        item('History…', 'history'),
      ],
    },
    {
      label: '&View',
      submenu: [{ role: 'zoomIn' }, { role: 'zoomOut' }, { role: 'resetZoom' }, LINE, { role: 'togglefullscreen' }],
    },
    mac ? { role: 'windowMenu' } : { label: '&Help', submenu: [{ role: 'about' }] },
  ];
}
