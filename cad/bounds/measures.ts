import type { Demand } from './demand.ts';
import type { Supply } from './supply.ts';

/** A way to weigh parts such that no sheet holds more than its capacity. */
export interface Measure {
  /** The weight of all the parts ordered; under `kits`, of one kit. */
  need: number;
  capacity(supply: Supply): number;
}

/** Sizes tried as the least of "the large parts". */
const THRESHOLDS = 12;

export const totalOf = (demands: readonly Demand[], each: (demand: Demand) => number = () => 1): number =>
  demands.reduce((sum, demand) => sum + each(demand) * Number(demand.part.quantity), 0);

/** By area; by the count of parts above a size; and by the count of parts of which no two share any sheet. */
export function measuresOf(demands: readonly Demand[], supplies: readonly Supply[]): Measure[] {
  const takesOne = (among: readonly Demand[], supply: Supply) =>
    among.some((demand) => demand.claim <= supply.room && demand.fits(supply));
  const claims = [...new Set(demands.map(({ claim }) => claim))].filter(Boolean).sort((a, b) => b - a);
  const bySize = claims.slice(0, THRESHOLDS).map((least) => {
    const large = demands.filter(({ claim }) => claim >= least);
    return {
      need: totalOf(large),
      capacity: (supply: Supply) => (takesOne(large, supply) ? Math.floor(supply.room / least) : 0),
    };
  });
  const central = demands.filter((demand) => supplies.every((supply) => demand.coversMiddle(supply)));
  return [
    {
      need: totalOf(demands, ({ claim }) => claim),
      capacity: (supply) => (takesOne(demands, supply) ? supply.room : 0),
    },
    { need: totalOf(central), capacity: (supply) => Number(takesOne(central, supply)) },
    ...bySize,
  ];
}
