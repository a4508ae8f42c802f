import type { MethodName } from '../../cad/model/plan.ts';
import type { Method } from '../run/run.ts';
import { auto } from './auto/auto.ts';
import { edgeMatch } from './edge-match/edge-match.ts';
import { lattice } from './lattice/lattice.ts';
import { onePass } from './one-pass/one-pass.ts';
import { search } from './search/search.ts';
import { sqp } from './sqp/sqp.ts';
import { valueCorrection } from './value-correction/value-correction.ts';

export const methods: Record<MethodName, Method> = {
  auto,
  search,
  'one-pass': onePass,
  'edge-match': edgeMatch,
  'value-correction': valueCorrection,
  sqp,
  lattice,
};
