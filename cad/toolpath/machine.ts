import { z } from 'zod';
import { parseWith } from '../model/schema.ts';

/** The G-code dialects. `generic` is spelled out by its profile's own codes. */
export const POSTS = ['qtplasmac', 'grbl', 'generic'] as const;

export const KERF_RANGE = { least: 0.05, most: 50 };

const length = z.number().min(0).max(1000);
const feed = z.number().min(1).max(1e6);
const name = z.string().trim().min(1).max(100);
/** Lines of G-code, written into the program as they are. */
const codes = z
  .array(
    z
      .string()
      .max(200)
      .regex(/^[ -~]*$/, 'must be plain ASCII on one line'),
  )
  .max(50);

const settingSchema = z.strictObject({
  material: name,
  thickness: length.positive(),
  kerf: z.number().min(KERF_RANGE.least).max(KERF_RANGE.most),
  feed,
  leadIn: length,
  leadOut: length,
  /** Seconds. */
  pierceTime: z.number().min(0).max(600),
  /** Grbl's S word. */
  power: z.number().min(0).max(1e6).optional(),
  /** QtPlasmaC's material number. Without it the program keeps the material chosen at the machine. */
  materialNumber: z.int().min(0).optional(),
});

const fieldsSchema = z.strictObject({
  version: z.literal(1).default(1),
  id: name,
  name,
  post: z.enum(POSTS),
  process: z.enum(['plasma', 'laser']),
  /** Of the program only: a profile's lengths are always mm, and its feeds mm a minute. */
  units: z.enum(['mm', 'inch']).default('mm'),
  rapidFeed: feed,
  /** What an hour on the machine costs, in the currency of the stock's prices. */
  hourlyRate: z.number().min(0).optional(),
  lead: z.enum(['arc', 'line']).default('arc'),
  /** Holes narrower than `diameter` are pierced near the centre and cut at this share of the feed. */
  smallHoles: z.strictObject({ diameter: length, feedShare: z.number().min(0.05).max(1) }).optional(),
  /** Absent on a machine that cannot mark. */
  marking: z.strictObject({ feed, power: z.number().min(0).max(1e6).optional() }).optional(),
  codes: z
    .strictObject({ preamble: codes, postamble: codes, torchOn: codes, torchOff: codes, markOn: codes, markOff: codes })
    .partial()
    .optional(),
  settings: z.array(settingSchema).min(1).max(1000),
});

const hasLines = (lines: string[] = []) => lines.some((text) => text.trim());

export const machineSchema = fieldsSchema.refine(
  ({ post, marking, codes }) => post !== 'generic' || !marking || (hasLines(codes?.markOn) && hasLines(codes?.markOff)),
  { path: ['marking'], message: 'needs codes that turn the marker on and off' },
);

/** A cutting table: its controller's dialect, and how it cuts each material and thickness. */
export type Machine = z.output<typeof machineSchema>;
export type CutSetting = z.output<typeof settingSchema>;

export function parseMachine(data: unknown, source = 'The machine profile'): Machine {
  return parseWith(machineSchema, data, source);
}
