// Shares a pass between this thread and workers, once it is clear that they will pay.
import { availableParallelism } from 'node:os';
import { setImmediate } from 'node:timers/promises';
import type { FileState, RemoteOutcome, WorkerSetup } from './batch.js';
import type { Document } from './document.js';

/** A worker must warm up its parsers and learn the project anew. Less work does not repay that. */
const WORK_PER_WORKER_MS = 15_000;
const WARM_UP_MS = 1500;
const BATCH_SIZE = 12;
const BATCHES_IN_FLIGHT = 3;
const SLICE_MS = 10;

export interface Work {
  /** The costly ones first. */
  documents: Document[];
  setup: WorkerSetup | undefined;
  here: (document: Document) => void | Promise<void>;
  arrived: (document: Document, outcome: RemoteOutcome) => void;
}

/** Says how many workers the files that are left would repay, going by the pace so far. */
function paceWatcher(total: number): (done: number) => number {
  const start = performance.now();
  let warm: { time: number; done: number } | undefined;
  return (done) => {
    const time = performance.now();
    // The first files pay for warming up and for learning the project, so they do not count.
    if (time - start >= WARM_UP_MS) warm ??= { time, done };
    if (!warm || time - warm.time < WARM_UP_MS || done === warm.done) return 0;
    const workLeft = ((time - warm.time) / (done - warm.done)) * (total - done);
    return Math.min(availableParallelism() - 1, Math.floor(workLeft / WORK_PER_WORKER_MS));
  };
}

export async function shareWork({ documents, setup, here, arrived }: Work): Promise<void> {
  const jobs = setup?.options.jobs;
  const workersWorthIt = paceWatcher(documents.length);
  let next = 0;
  let helpers: Promise<void> | undefined;
  const take = (count: number): Document[] =>
    documents.slice(next, (next = Math.min(documents.length, next + count)));

  async function help(threads: number, workerData: WorkerSetup): Promise<void> {
    const { Tinypool } = await import('tinypool');
    const filename = new URL('worker.js', import.meta.url).href;
    const pool = new Tinypool({
      filename,
      workerData,
      minThreads: threads,
      maxThreads: threads,
      concurrentTasksPerWorker: BATCHES_IN_FLIGHT,
    });
    const lane = async (): Promise<void> => {
      for (let batch = take(BATCH_SIZE); batch.length > 0; batch = take(BATCH_SIZE)) {
        // A small Buffer shares its memory with others, and all of that would be sent.
        const states = batch.map(({ path, originalBytes, steps }): FileState => ({
          path,
          originalBytes: originalBytes && new Uint8Array(originalBytes),
          steps,
        }));
        const outcomes = (await pool.run(states).catch(() => [])) as RemoteOutcome[];
        // Where a worker failed, this thread does the work, and meets any real error itself.
        // So it does for a moved file, whose findings only this thread can trace to the old place.
        for (const [index, document] of batch.entries()) {
          const outcome = outcomes[index];
          if (outcome && !document.movedFrom) arrived(document, outcome);
          else await here(document);
        }
      }
    };
    await Promise.all(Array.from({ length: threads * BATCHES_IN_FLIGHT }, lane)).finally(() =>
      pool.destroy(),
    );
  }

  try {
    while (next < documents.length) {
      const threads =
        jobs === undefined ? workersWorthIt(next) : Math.min(jobs - 1, documents.length - next);
      if (setup && !helpers && threads > 0) helpers = help(threads, setup);
      if (helpers) await setImmediate();
      const sliceEnd = performance.now() + SLICE_MS;
      do for (const document of take(1)) await here(document);
      while (next < documents.length && performance.now() < sliceEnd);
    }
  } finally {
    next = documents.length;
    await helpers;
  }
}
