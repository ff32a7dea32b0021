// What the host allows this process, as far as Node does not say.

import { readFileSync } from 'node:fs';
import { totalmem } from 'node:os';
import { join } from 'node:path';

function textOf(file: string): string {
  try {
    return readFileSync(file, 'utf8');
  } catch {
    return '';
  }
}

/**
 * The memory limits of the process's cgroup and of all its parents, in bytes. Node reads only the first, but a systemd
 * slice or a pod sets its limit further up. `root` is that of the file system.
 */
function cgroupLimits(root: string): number[] {
  // Version 2 of cgroups has one line, which names no controller.
  const groups = textOf(join(root, 'proc/self/cgroup')).matchAll(/^\d+:(memory)?:(.*)$/gm);
  const files = [...groups].flatMap(([, controller = '', path]) => {
    const names = controller ? ['memory.limit_in_bytes'] : ['memory.max', 'memory.high'];
    const folders = path
      .split('/')
      .map((_, i, parts) => join(root, 'sys/fs/cgroup', controller, ...parts.slice(0, i + 1)));
    return folders.flatMap((folder) => names.map((name) => join(folder, name)));
  });
  return files.map((file) => Number(textOf(file)));
}

/** The lowest limit on the process, or else all that the machine has. No limit shows as 0, `max` or a huge number. */
export function availableMiB(root = '/'): number {
  const limits = [process.constrainedMemory(), ...cgroupLimits(root)].filter((bytes) => bytes > 0);
  return Math.floor(Math.min(totalmem(), ...limits) / 2 ** 20);
}

/** The first of Node's options that sets the size of every heap, and so cancels the caps of the worker threads. */
export function heapOption(): string | undefined {
  const options = [process.env.NODE_OPTIONS, ...process.execArgv].join(' ');
  return options.match(/--max[-_](?:old[-_]space|semi[-_]space|heap)[-_]size/)?.[0];
}
