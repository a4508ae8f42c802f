import type { Job } from '../model/job.ts';
import type { CutSetting, Machine } from './machine.ts';
import { sameMaterial } from './materials.ts';

/** A machine set up for one job's material. */
export interface Cutter extends CutSetting {
  machine: Machine;
  /** Says so when the profile has no setting for the job's material and thickness. */
  note?: string;
}

type Plate = Pick<Job, 'material' | 'thickness'>;

/** The thinnest setting that still cuts through; failing that, the thickest. */
function settingFor({ settings }: Machine, { material, thickness }: Plate): CutSetting {
  const named = settings.filter((setting) => material && sameMaterial(setting.material, material));
  const choices = named.length ? named : settings.filter((setting) => setting.material === settings[0].material);
  if (!thickness) return choices[0];
  const rising = choices.toSorted((a, b) => a.thickness - b.thickness);
  return rising.find((setting) => setting.thickness > thickness - 0.05) ?? rising[rising.length - 1];
}

/** The job's material and thickness, or else its stock's. */
export function plateOf(job: Plate & Partial<Pick<Job, 'stock'>>): Plate {
  return {
    material: job.material || job.stock?.find((stock) => stock.material)?.material,
    thickness: job.thickness ?? job.stock?.find((stock) => stock.thickness)?.thickness,
  };
}

/** The kerf is the one given here, else the job's own, else the gap of a common-line job, else the profile's. */
export function cutterFor(job: Partial<Job>, machine: Machine, kerf?: number): Cutter {
  const plate = plateOf(job);
  const setting = settingFor(machine, plate);
  const matches =
    sameMaterial(setting.material, plate.material ?? '') && Math.abs(setting.thickness - (plate.thickness ?? 0)) < 0.05;
  const asked = [plate.thickness && `${plate.thickness} mm`, plate.material].filter(Boolean).join(' ');
  const used = `the setting for ${setting.thickness} mm ${setting.material} is used`;
  const reason = asked ? `${machine.name} has no setting for ${asked}` : 'The job names no material or thickness';
  return {
    ...setting,
    machine,
    kerf: kerf ?? job.cutting?.kerf ?? ((job.commonLines && job.spacing) || setting.kerf),
    note: matches ? undefined : `${reason}: ${used}.`,
  };
}

/** A gap and a margin, in half millimetres, that leave room to pierce and lead in beside any part. */
export function proposeSpacing({ kerf, leadIn }: Cutter): Pick<Job, 'spacing' | 'margin'> {
  const roundUp = (length: number) => Math.ceil(length * 2 - 1e-9) / 2;
  return { spacing: roundUp(leadIn + 2 * kerf), margin: roundUp(leadIn + 3 * kerf) };
}
