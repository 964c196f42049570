// Spreads a layout's runs over threads. The engine waits for the answer, so nothing here may need the event loop.
import * as os from 'node:os';
import { MessageChannel, receiveMessageOnPort, Worker } from 'node:worker_threads';

/**
 * @typedef {object} Work
 * @property {Bytes} problem
 * @property {number} count
 * @property {Int32Array} counters Shared by all threads: the next run to take, how many are done, and the sum of
 *   their progress in steps.
 */
const [NEXT, DONE, PROGRESS] = [0, 1, 2];
const STEPS_IN_A_RUN = 1000;
const REPORT_INTERVAL_MS = 50;

/**
 * @param {Calls} calls
 * @param {Work} work
 * @param {(run: number, outcome: Bytes | Failure) => void} deliver
 * @param {() => void} [onProgress]
 */
export function takeRuns(calls, { problem, count, counters }, deliver, onProgress) {
  for (let run; (run = Atomics.add(counters, NEXT, 1)) < count; ) {
    let steps = 0;
    const advance = (/** @type {number} */ share) => {
      const more = Math.max(0, Math.floor(share * STEPS_IN_A_RUN) - steps);
      steps += more;
      Atomics.add(counters, PROGRESS, more);
      onProgress?.();
    };
    try {
      deliver(run, calls.runLayout(problem, run, advance));
      advance(1);
    } catch (error) {
      deliver(run, { name: 'Error', message: `The layout crashed: ${error}` });
    }
    Atomics.add(counters, DONE, 1);
    Atomics.notify(counters, DONE);
  }
}

/**
 * This thread takes runs too, so one that is slow to start, or never starts, holds nothing up.
 * @param {WebAssembly.Module} code
 * @param {Calls} calls
 * @param {Bytes} problem
 * @param {number} count
 * @param {number} threads 0 for one a core.
 */
export function runOnThreads(code, calls, problem, count, threads) {
  const counters = new Int32Array(new SharedArrayBuffer(12));
  const work = { problem, count, counters };
  const cores = os.availableParallelism?.() ?? os.cpus().length;
  const others = Array.from({ length: Math.min(threads || cores, count) - 1 }, () => {
    const { port1: inbox, port2: port } = new MessageChannel();
    const options = { workerData: { code, work, port }, transferList: [port], execArgv: [] };
    return { inbox, worker: new Worker(new URL('./thread.js', import.meta.url), options).on('error', () => {}) };
  });

  /** @type {(Bytes | Failure)[]} */
  const outcomes = [];
  const report = () => calls.reportProgress(Atomics.load(counters, PROGRESS) / (count * STEPS_IN_A_RUN));
  takeRuns(calls, work, (run, outcome) => (outcomes[run] = outcome), report);
  for (let done; (done = Atomics.load(counters, DONE)) < count; ) {
    Atomics.wait(counters, DONE, done, REPORT_INTERVAL_MS);
    report();
  }
  report();
  for (const { inbox, worker } of others) {
    for (let mail; (mail = receiveMessageOnPort(inbox)); ) outcomes[mail.message.run] = mail.message.outcome;
    inbox.close();
    worker.terminate();
  }
  return outcomes;
}
