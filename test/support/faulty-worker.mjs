import { parentPort } from 'node:worker_threads';
import work from '../../dist/commands/worker.js';

/** The real worker, except for sets whose smallest coin is one of these. */
const FAULTS = {
  101: () => process.exit(1),
  102() {
    for (const hoard = []; ; ) hoard.push(new Array(100_000).fill(0.5));
  },
  103({ id }) {
    parentPort.postMessage({ id });
    for (;;);
  },
  /** No heap limit covers typed arrays. */
  104({ id, limitMs }) {
    if (limitMs < 1000) return { isComplete: false, isSettled: false };
    parentPort.postMessage({ id });
    const hoard = Array.from({ length: 100 }, () => new Uint8Array(4 * 2 ** 20).fill(1));
    while (hoard.length > 0);
  },
};

export default (task) => (FAULTS[Number.parseInt(task.work?.input.texts?.generators, 10)] ?? work)(task);
