import type { MethodName } from '../../cad/model/plan.ts';
import type { Method } from '../run/run.ts';
import { edgeMatch } from './edge-match/edge-match.ts';
import { lattice } from './lattice/lattice.ts';
import { onePass } from './one-pass/one-pass.ts';
import { sqp } from './sqp/sqp.ts';
import { valueCorrection } from './value-correction/value-correction.ts';

export const methods: Partial<Record<MethodName, Method>> = {
  // One line each, in the order of METHODS.
  'one-pass': onePass,
  'edge-match': edgeMatch,
  'value-correction': valueCorrection,
  sqp,
  lattice,
};
