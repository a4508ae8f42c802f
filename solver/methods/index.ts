import type { MethodName } from '../../cad/model/plan.ts';
import type { Method } from '../run/run.ts';

export const methods: Partial<Record<MethodName, Method>> = {
  // One line each, in the order of METHODS.
};
