import { InputError } from '../../cad/model/input-error.ts';
import type { Job } from '../../cad/model/job.ts';
import { jobMaterial } from '../../cad/remnant/material.ts';
import type { Cut, JobDocument, JobSummary, SavedJob } from '../api/records.ts';
import { asJson, atomically, rows, type Database } from './database.ts';
import { outcomeOf } from './outcome.ts';
import { readPreferences, writePreference } from './preferences.ts';
import { thumbnailOf } from './thumbnail.ts';

const DELETED_KEPT_MS = 30 * 24 * 3600 * 1000;

/** Without case or accents. */
const folded = (text: string) => text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();

function wordsOf(job: Job): string {
  const { material, thickness } = jobMaterial(job);
  const names = [...job.parts.flatMap(({ id, source }) => [id, source]), ...job.stock.map(({ id }) => id)];
  return folded([job.name, material, thickness && `${thickness}mm`, ...names].join('\n'));
}

/** `id` is null for a new job. */
function write(db: Database, id: number | null, { job, plan, state }: JobDocument): number {
  const { material = null, thickness = null } = jobMaterial(job);
  const listed = { id, name: job.name, material, thickness, kinds: job.parts.length, words: wordsOf(job) };
  const jobId = db
    .prepare(
      `INSERT INTO jobs VALUES (@id, @name, @material, @thickness, @kinds, @outcome, @now, @now, NULL, @words)
       ON CONFLICT DO UPDATE SET name = @name, material = @material, thickness = @thickness, part_kinds = @kinds,
         outcome = @outcome, updated_at = @now, words = @words
       RETURNING id`,
    )
    .pluck()
    .get({ ...listed, now: Date.now(), ...asJson({ outcome: outcomeOf(job, plan) }) }) as number;
  db.prepare('REPLACE INTO documents VALUES (@jobId, @thumbnail, @state, @job, @plan)').run({
    jobId,
    ...asJson({ thumbnail: thumbnailOf(job, plan), state, job, plan }),
  });
  rememberJob(db, jobId);
  return jobId;
}

export const createJob = (db: Database, document: JobDocument): number =>
  atomically(db, () => write(db, null, document));

export function saveJob(db: Database, id: number, changes: Partial<JobDocument>): void {
  atomically(db, () => {
    const before = readJob(db, id);
    const { job = before.job, plan = before.plan, state = before.state } = changes;
    // Only looking at a job must not move it to the top of the history.
    if (JSON.stringify([job, plan, state]) === JSON.stringify([before.job, before.plan, before.state])) return;
    write(db, id, { job, plan, state });
  });
}

export function readCut(db: Database, jobId: number): Cut | null {
  const sql = 'SELECT cut_at AS cutAt, taken, remnants FROM cuts WHERE job_id = ?';
  return rows<Cut>(db, sql, [jobId], ['taken', 'remnants'])[0] ?? null;
}

/** A deleted job can still be read and saved, so that an edit on its way is there when the deletion is undone. */
export function readJob(db: Database, id: number): SavedJob {
  const sql = `SELECT id, created_at AS createdAt, updated_at AS updatedAt, job, plan, state
               FROM jobs JOIN documents ON job_id = id WHERE id = ?`;
  const [saved] = rows<SavedJob>(db, sql, [id], ['job', 'plan', 'state']);
  if (!saved) throw new InputError(`There is no job ${id} in the history.`);
  return { ...saved, cut: readCut(db, id) };
}

export const rememberJob = (db: Database, id: number): void => writePreference(db, 'recent', 'job', id);

export function lastJob(db: Database): SavedJob | null {
  const id = readPreferences<number>(db, 'recent').get('job') ?? 0;
  return db.prepare('SELECT 1 FROM jobs WHERE id = ? AND deleted_at IS NULL').get(id) ? readJob(db, id) : null;
}

export function searchJobs(db: Database, { text = '', offset = 0, limit = 50 }): { total: number; jobs: JobSummary[] } {
  const words = folded(text).split(/\s+/).filter(Boolean);
  const matching = `FROM jobs WHERE deleted_at IS NULL ${words.map(() => 'AND instr(words, ?)').join(' ')}`;
  const sql = `
    SELECT id, name, material, thickness, part_kinds AS partKinds, outcome, updated_at AS updatedAt, thumbnail,
      (SELECT count(*) FROM runs WHERE runs.job_id = page.id) AS runs,
      (SELECT cut_at FROM cuts WHERE cuts.job_id = page.id) AS cutAt
    FROM (SELECT * ${matching} ORDER BY updated_at DESC, id DESC LIMIT ? OFFSET ?) AS page
    JOIN documents ON documents.job_id = page.id ORDER BY updated_at DESC, id DESC`;
  const [{ total }] = rows<{ total: number }>(db, `SELECT count(*) AS total ${matching}`, words);
  return { total, jobs: rows(db, sql, [...words, limit, offset], ['outcome', 'thumbnail']) };
}

export function setDeleted(db: Database, id: number, deleted: boolean): void {
  const { changes } = db.prepare('UPDATE jobs SET deleted_at = ? WHERE id = ?').run(deleted ? Date.now() : null, id);
  if (!changes) throw new InputError(`There is no job ${id} in the history.`);
}

/** Jobs that were cut stay, unseen, because they account for the rack. */
export function purgeDeleted(db: Database): void {
  const sql = 'DELETE FROM jobs WHERE deleted_at < ? AND id NOT IN (SELECT job_id FROM cuts)';
  db.prepare(sql).run(Date.now() - DELETED_KEPT_MS);
}
