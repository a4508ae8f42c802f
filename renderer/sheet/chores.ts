/** Of each frame, the share that painting may take. */
const BUDGET_MS = 10;

const queue: Iterator<void>[] = [];
let waiting = false;

function work(): void {
  const end = performance.now() + BUDGET_MS;
  waiting = false;
  try {
    while (queue.length && performance.now() < end) {
      const [chore] = queue;
      if (chore.next().done) drop(chore);
    }
  } finally {
    wake();
  }
}

function wake(): void {
  if (queue.length && !waiting) requestAnimationFrame(work);
  waiting ||= queue.length > 0;
}

function drop(chore: Iterator<void>): void {
  const index = queue.indexOf(chore);
  if (index >= 0) queue.splice(index, 1);
}

/** Works through a long job a little in each frame, so that the page stays quick. Returns a way to give it up. */
export function startChore(chore: Iterator<void>, urgent = false): () => void {
  if (urgent) queue.unshift(chore);
  else queue.push(chore);
  wake();
  return () => drop(chore);
}
