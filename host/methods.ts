import type { z } from 'zod';
import type { ExportedFile } from '../cad/export/index.ts';
import { InputError } from '../cad/model/input-error.ts';
import type { Stock } from '../cad/model/job.ts';
import { stockFault } from '../cad/remnant/stock-fault.ts';
import type { Machine } from '../cad/toolpath/machine.ts';
import { allMachines, BUILT_IN_MACHINES, findMachine } from '../cad/toolpath/machines.ts';
import type { HostEvent, MachineEntry, Method, OutFile, Results } from './api/index.ts';
import type { inputs } from './api/inputs.ts';
import { exportPlan } from './export.ts';
import { readJobFile, writeJobFile } from './job-file.ts';
import type { Nesting } from './nesting.ts';
import { markCut, previewCut, undoCut } from './store/cuts.ts';
import { whenWritable, type Database } from './store/database.ts';
import { createJob, lastJob, readJob, rememberJob, saveJob, searchJobs, setDeleted } from './store/jobs.ts';
import {
  readPreferences,
  readSettings,
  removePreference,
  writePreference,
  writeSettings,
} from './store/preferences.ts';
import { addToRack, listRack, setRemoved, updateRackItem } from './store/rack.ts';
import { listRuns, readRun } from './store/runs.ts';

type Answer<M extends Method> = Results[M] extends null ? void : Results[M];
export type Methods = { [M in Method]: (input: z.output<(typeof inputs)[M]>) => Answer<M> | Promise<Answer<M>> };

const outFile = ({ name, content }: ExportedFile): OutFile => ({
  name,
  base64: Buffer.from(content).toString('base64'),
});

function sound<T extends { stock: Stock }>(entry: T): T {
  const fault = stockFault(entry.stock);
  if (fault) throw new InputError(fault.message);
  return entry;
}

/** What each method of the API does, once its input has been checked. */
export function methodsOf(db: Database, nesting: Nesting, emit: (event: HostEvent) => void): Methods {
  const ownMachines = () => [...readPreferences<Machine>(db, 'machine').values()];
  const machines = (): MachineEntry[] =>
    allMachines(ownMachines()).map((machine) => {
      const original = BUILT_IN_MACHINES.find(({ id }) => id === machine.id);
      return { machine, builtIn: original !== undefined, edited: original !== machine };
    });
  const rackChanged = <T>(result: T): T => {
    emit({ name: 'rack.changed', data: null });
    return result;
  };

  return {
    'jobs.create': (document) => ({ id: createJob(db, document) }),
    'jobs.save': ({ id, ...changes }) => saveJob(db, id, changes),
    'jobs.open': ({ id, peek }) => {
      const saved = readJob(db, id);
      if (!peek) whenWritable(() => rememberJob(db, id));
      return saved;
    },
    'jobs.last': () => lastJob(db),
    'jobs.search': (query) => searchJobs(db, query),
    'jobs.duplicate': ({ id }) => {
      const { job, plan, state } = readJob(db, id);
      return readJob(db, createJob(db, { job: { ...job, name: `${job.name} (copy)` }, plan, state }));
    },
    'jobs.delete': ({ id }) => {
      setDeleted(db, id, true);
      nesting.stop(id);
    },
    'jobs.restore': ({ id }) => setDeleted(db, id, false),
    'jobs.toFile': (document) => outFile(writeJobFile(document)),
    'jobs.fromFile': ({ name, text }) => readJob(db, createJob(db, readJobFile(name, text))),

    'runs.list': ({ jobId }) => listRuns(db, jobId).map((run) => nesting.asItStands(run)),
    'runs.open': ({ id }) => nesting.asItStands(readRun(db, id)),
    'nest.start': async (order) => ({ runId: await nesting.start(order) }),
    'nest.stop': ({ jobId }) => nesting.stop(jobId),

    'export.files': async ({ job, plan, ...options }) => {
      const { leftover, currency, machine: usual } = readSettings(db);
      const id = options.machine ?? job.cutting?.machine ?? usual;
      // A drawing can be written without the machine, so a job from another shop still exports.
      const find = options.format === 'gcode' || options.machine ? findMachine : machineIfAny;
      const machine = id ? find(id, ownMachines()) : undefined;
      const { files, warnings } = await exportPlan(job, plan, { ...options, machine, leftover, currency });
      return { files: files.map(outFile), warnings };
    },

    'rack.list': () => listRack(db),
    'rack.add': (entry) => rackChanged(addToRack(db, sound(entry))),
    'rack.update': ({ key, ...entry }) => rackChanged(updateRackItem(db, key, sound(entry))),
    'rack.remove': ({ key }) => rackChanged(setRemoved(db, key, true)),
    'rack.restore': ({ key }) => rackChanged(setRemoved(db, key, false)),
    'rack.previewCut': ({ job, plan, rule }) => previewCut(db, job, plan, rule ?? readSettings(db).leftover),
    'rack.markCut': (order) => rackChanged(markCut(db, { ...order, rule: order.rule ?? readSettings(db).leftover })),
    'rack.undoCut': ({ jobId }) => rackChanged(undoCut(db, jobId)),

    'settings.get': () => readSettings(db),
    'settings.set': (changes) => writeSettings(db, changes),

    'machines.list': machines,
    'machines.save': ({ machine }) => {
      writePreference(db, 'machine', machine.id, machine);
      return machines();
    },
    'machines.remove': ({ id }) => {
      removePreference(db, 'machine', id);
      return machines();
    },
  };
}

const machineIfAny = (id: string, own: Machine[]) => allMachines(own).find((machine) => machine.id === id);
