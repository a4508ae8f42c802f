import { decimal, type Units } from '../numbers.ts';
import type { Size } from './report.ts';

export type Wording = ReturnType<typeof wordingIn>;

/** Figures as the job sheet prints them. What is not known is a dash. */
export function wordingIn(units: Units, currency: string) {
  const metric = units === 'mm';
  const known = (say: (value: number) => string) => (value?: number) => (value === undefined ? '–' : say(value));
  const plain = (mm: number, places = 1) => (metric ? decimal(mm, places) : decimal(mm / 25.4, places + 1));
  const unit = metric ? 'mm' : 'in';
  return {
    length: (mm: number) => `${plain(mm, 3)} ${unit}`,
    size: ({ length, width }: Size) => `${plain(length)} × ${plain(width)} ${unit}`,
    distance: (mm: number) => (metric ? `${(mm / 1000).toFixed(2)} m` : `${(mm / 304.8).toFixed(1)} ft`),
    share: (share: number) => `${(100 * share).toFixed(1)} %`,
    weight: known((kg) => `${(metric ? kg : kg / 0.45359237).toFixed(kg < 100 ? 2 : 1)} ${metric ? 'kg' : 'lb'}`),
    money: known((amount) => `${amount.toFixed(2)} ${currency}`.trim()),
    time: known((exact) => {
      const [seconds, minutes] = [Math.round(exact), Math.round(exact / 60)];
      if (seconds >= 3600) return `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
      return seconds < 60 ? `${seconds} s` : `${Math.floor(seconds / 60)} min ${seconds % 60} s`;
    }),
  };
}
