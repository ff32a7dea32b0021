// What a page keeps in the browser. If the browser refuses, it is kept until the page closes.

/** Other pages may share the origin. */
const PREFIX = 'greedybot:';

const refused = new Map<string, string>();

export const hasBeenRefused = (): boolean => refused.size > 0;

export function keep(key: string, text: string): void {
  try {
    localStorage.setItem(PREFIX + key, text);
    refused.delete(key);
  } catch {
    refused.set(key, text);
  }
}

function stored(): [key: string, text: string][] {
  try {
    const ours = Object.entries(localStorage).filter(([key]) => key.startsWith(PREFIX));
    return ours.map(([key, text]) => [key.slice(PREFIX.length), text]);
  } catch {
    return [];
  }
}

/** It is read afresh, since another tab may have changed it. */
export const allKept = (): ReadonlyMap<string, string> => new Map([...stored(), ...refused]);
