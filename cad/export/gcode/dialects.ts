import type { Cutter } from '../../toolpath/cutter.ts';
import { decimal, type Units } from '../numbers.ts';

/** A controller's words for everything but the moves. Each entry is whole lines. */
export interface Dialect {
  preamble: string[];
  postamble: string[];
  torchOn: string[];
  torchOff: string[];
  markOn: string[];
  markOff: string[];
  /** Between the torch coming on and the first move. */
  pierce: string[];
  /** Before and after all the marks. */
  pickMarker: string[];
  pickTorch: string[];
  /** Before the first move of a small hole, and after its last. */
  slowDown: string[];
  speedUp: string[];
  /** False where the controller sets the feed itself. */
  writesFeed: boolean;
  longestLine: number;
}

const PLAIN = { pickMarker: [], pickTorch: [], slowDown: [], speedUp: [], writesFeed: true, longestLine: 250 };

const dwell = (seconds: number) => (seconds ? [`G4 P${decimal(seconds, 3)}`] : []);

/** Heights, pierce delay and feed come from QtPlasmaC's own material file, so there is no Z, G4 or numeric F. */
function qtplasmac({ machine, materialNumber }: Cutter, units: Units): Dialect {
  const modes =
    units === 'mm' ? 'G21 G40 G49 G64 P0.1 G80 G90 G92.1 G94 G97' : 'G20 G40 G49 G64 P0.004 G80 G90 G92.1 G94 G97';
  const material = materialNumber === undefined ? [] : [`M190 P${materialNumber}`, 'M66 P3 L3 Q1'];
  return {
    ...PLAIN,
    preamble: [modes, 'M52 P1', 'M65 P2', 'M68 E3 Q0', ...material, 'F#<_hal[plasmac.cut-feed-rate]>'],
    // M63 and M67 wait for a move, which may never come after the last hole; M65 and M68 act at once.
    postamble: [modes, 'M65 P2', 'M68 E3 Q0', 'M2'],
    torchOn: ['M3 $0 S1'],
    torchOff: ['M5 $0'],
    markOn: ['M3 $1 S1'],
    markOff: ['M5 $1'],
    pierce: [],
    pickMarker: ['T1 M6', 'G43 H0'],
    pickTorch: ['T0 M6', 'G43 H0'],
    slowDown: ['M62 P2', `M67 E3 Q${Math.round(100 * (machine.smallHoles?.feedShare ?? 1))}`],
    speedUp: ['M63 P2', 'M67 E3 Q0'],
    writesFeed: false,
  };
}

/** M4 scales the power with the speed and is dark at rest, so a pierce needs M3, and G1 as the motion mode. */
function grbl({ machine, power = 1000, pierceTime }: Cutter, feedWord: string): Dialect {
  const beam = `S${decimal(power, 0)}`;
  return {
    ...PLAIN,
    preamble: ['G17 G40 G54 G94'],
    postamble: ['M2'],
    torchOn: pierceTime ? [`G1 ${feedWord}`, `M3 ${beam}`] : [`M4 ${beam}`],
    torchOff: ['M5'],
    markOn: [`M4 S${decimal(machine.marking?.power ?? power / 10, 0)}`],
    markOff: ['M5'],
    pierce: pierceTime ? [...dwell(pierceTime), ...(machine.codes?.torchOn?.length ? [] : [`M4 ${beam}`])] : [],
    longestLine: 79,
  };
}

/** With no marker codes of its own it cannot mark: firing the torch along a bend line would cut the part in two. */
function generic({ pierceTime }: Cutter): Dialect {
  const codes = { preamble: ['G17 G40 G94'], postamble: ['M30'], torchOn: ['M3'], torchOff: ['M5'] };
  return { ...PLAIN, ...codes, markOn: [], markOff: [], pierce: dwell(pierceTime) };
}

/** The post's own words, with the profile's in their place wherever it has some. */
export function dialectOf(cutter: Cutter, units: Units, feedWord: string): Dialect {
  const { post, codes = {} } = cutter.machine;
  const usual =
    post === 'qtplasmac' ? qtplasmac(cutter, units) : post === 'grbl' ? grbl(cutter, feedWord) : generic(cutter);
  const own = Object.entries(codes)
    .map(([name, lines]) => [name, (lines ?? []).map((text) => text.trim()).filter(Boolean)] as const)
    .filter(([, lines]) => lines.length);
  return { ...usual, ...Object.fromEntries(own) };
}
