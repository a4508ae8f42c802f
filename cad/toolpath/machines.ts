import genericPlasma from '../../resources/machines/generic-plasma.json' with { type: 'json' };
import grblLaser from '../../resources/machines/grbl-laser.json' with { type: 'json' };
import qtplasmac from '../../resources/machines/qtplasmac.json' with { type: 'json' };
import { InputError } from '../model/input-error.ts';
import { parseMachine, type Machine } from './machine.ts';

export const BUILT_IN_MACHINES: readonly Machine[] = [qtplasmac, grblLaser, genericPlasma].map((data) =>
  parseMachine(data),
);

/** The shop's own profiles and the built-in ones. An own profile hides the built-in one of its id. */
export function allMachines(own: readonly Machine[] = []): Machine[] {
  return [...new Map([...BUILT_IN_MACHINES, ...own].map((machine) => [machine.id, machine])).values()];
}

export function findMachine(id: string, own: readonly Machine[] = []): Machine {
  const machines = allMachines(own);
  const found = machines.find((machine) => machine.id === id);
  if (!found) throw new InputError(`There is no machine "${id}". Choose from ${machines.map((m) => m.id).join(', ')}.`);
  return found;
}
