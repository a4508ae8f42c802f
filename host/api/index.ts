import type { z } from 'zod';
import type { Plan } from '../../cad/model/plan.ts';
import type { Machine } from '../../cad/toolpath/machine.ts';
import type { inputs } from './inputs.ts';
import type { Cut, CutPreview, JobSummary, OutFile, RackItem, Run, RunSummary, SavedJob } from './records.ts';
import type { Settings } from './settings.ts';

export type * from './records.ts';
export type { Settings };

export interface MachineEntry {
  machine: Machine;
  builtIn: boolean;
  edited: boolean;
}

export interface Results {
  'jobs.create': { id: number };
  'jobs.save': null;
  'jobs.open': SavedJob;
  'jobs.last': SavedJob | null;
  'jobs.search': { total: number; jobs: JobSummary[] };
  'jobs.duplicate': SavedJob;
  'jobs.delete': null;
  'jobs.restore': null;
  'jobs.toFile': OutFile;
  'jobs.fromFile': SavedJob;
  'runs.list': RunSummary[];
  'runs.open': Run;
  'nest.start': { runId: number };
  'nest.stop': null;
  'export.files': { files: OutFile[]; warnings: string[] };
  'rack.list': RackItem[];
  'rack.add': RackItem;
  'rack.update': RackItem;
  'rack.remove': null;
  'rack.restore': null;
  'rack.previewCut': CutPreview;
  'rack.markCut': Cut;
  'rack.undoCut': null;
  'settings.get': Settings;
  'settings.set': Settings;
  'machines.list': MachineEntry[];
  'machines.save': MachineEntry[];
  'machines.remove': MachineEntry[];
}

export type MenuCommand =
  'new' | 'import' | 'open-job' | 'save-job' | 'export' | 'undo' | 'redo' | 'nest' | 'history' | 'rack' | 'settings';

export interface Events {
  /** A better plan, already checked. A few a second at most. */
  'nest.plan': { jobId: number; runId: number; plan: Plan; seconds: number; yield: number };
  'nest.problem': { jobId: number; runId: number; message: string };
  'nest.done': { jobId: number; run: Run };
  'rack.changed': null;
  /** From the desktop window's menu. */
  menu: MenuCommand;
}

export type Method = keyof typeof inputs;
export type Input<M extends Method> = z.input<(typeof inputs)[M]>;
export type HostEvent = { [E in keyof Events]: { name: E; data: Events[E] } }[keyof Events];

/** How an answer travels, over HTTP and IPC alike. An error is a plain message to show. */
export type Reply<T = unknown> = { result: T } | { error: string };

/** What the desktop window's preload script puts in `window.offcut`. */
export interface Bridge {
  call(method: string, input: unknown): Promise<Reply>;
  listen(listener: (event: HostEvent) => void): void;
  pickFiles(extensions: string[], multiple: boolean): Promise<Reply<{ name: string; bytes: Uint8Array }[]>>;
  /** Where they went, or null if the planner cancelled. */
  saveFiles(files: OutFile[]): Promise<Reply<string | null>>;
}
