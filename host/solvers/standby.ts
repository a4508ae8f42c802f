import { defaultWorkers, forkNode, SOLVER_ENTRY, type ChildEvents, type Fork, type SolverChild } from './fork.ts';

interface Spare {
  child: SolverChild;
  events: ChildEvents;
}

/** Solver processes that are started ahead of their run, so that they load while the job is still being read. */
export class Standby {
  private readonly spares = new Set<Spare>();
  private readonly start: Fork;

  constructor(start = forkNode) {
    this.start = start;
  }

  /** Has so many waiting, but no more than one a core. */
  keep(count = Infinity): void {
    const wanted = Math.min(count, defaultWorkers());
    for (const spare of [...this.spares].slice(wanted)) {
      this.spares.delete(spare);
      spare.child.kill();
    }
    while (this.spares.size < wanted) {
      const spare: Spare = {
        events: { message() {}, exit: () => this.spares.delete(spare) },
        child: this.start(SOLVER_ENTRY, {
          message: (message) => spare.events.message(message),
          exit: (how) => spare.events.exit(how),
        }),
      };
      this.spares.add(spare);
    }
  }

  /** Hands over a waiting process, or starts one. */
  readonly fork: Fork = (entry, events) => {
    const [spare] = this.spares;
    if (!spare) return this.start(entry, events);
    this.spares.delete(spare);
    spare.events = events;
    return spare.child;
  };
}
