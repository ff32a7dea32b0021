import { createContext, Script } from 'node:vm';
import { type Known, known, OUT_OF_TIME } from './known.ts';

let sandbox: { work?: () => unknown } | undefined;
const callWork = new Script('work()');

/** Has V8 stop the work. */
export function interruptInNode<T>(ms: number, work: () => T): Known<T> {
  sandbox ??= createContext({});
  sandbox.work = work;
  try {
    return known(callWork.runInContext(sandbox, { timeout: Math.ceil(ms) }));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') return OUT_OF_TIME;
    throw error;
  } finally {
    sandbox.work = undefined;
  }
}
