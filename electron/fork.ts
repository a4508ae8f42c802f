import { utilityProcess } from 'electron';
import type { Fork } from '../host/solvers/index.ts';

export const forkUtility: Fork = (entry, events) => {
  const child = utilityProcess.fork(entry, [], { serviceName: 'Offcut solver' });
  child.on('message', events.message);
  child.on('exit', (status) => events.exit(`status ${status}`));
  return {
    send: (message) => child.postMessage(message),
    // It has no id, and cannot be ended, until it has started.
    kill: () => void (child.pid === undefined ? child.once('spawn', () => child.kill()) : child.kill()),
  };
};
