import { Standby } from '../host/solvers/standby.ts';

/** The command's waiting solvers. It loads next to nothing, so that they can start before the rest is loaded. */
export const standby = new Standby();
