/**
 * Piscina first tries to load a worker with `require`. On Node 20, ending a thread while it loads an ES module that
 * way aborts the whole process. Without the feature, Piscina falls back on `import`, which can be ended safely.
 */
export const THREAD_FLAGS: string[] = ['--no-experimental-require-module'];
