import { InputError } from '../../model/input-error.ts';
import type { Job } from '../../model/job.ts';
import { parseJob } from '../../model/schema.ts';
import { naming } from '../messages.ts';
import { decodeText } from '../text.ts';
import { opening, parseXml } from '../xml.ts';
import { esicupJob } from './esicup.ts';
import { isJagua, jaguaJob } from './jagua.ts';

export function parseJson(name: string, bytes: Uint8Array): unknown {
  try {
    return JSON.parse(decodeText(bytes));
  } catch (error) {
    throw new InputError(`${name} is not JSON: ${(error as Error).message}`);
  }
}

/** Reads an Offcut job, a jagua-rs instance or an ESICUP problem, told apart by content. */
export function readJobFile(name: string, bytes: Uint8Array): Job {
  if (opening(bytes).startsWith('<'))
    return parseJob(
      naming(name, () => esicupJob(parseXml(bytes))),
      name,
    );
  const data = parseJson(name, bytes);
  return parseJob(isJagua(data) ? jaguaJob(data, name) : data, name);
}
