import { t } from '../../language/translate.ts';
import type { View } from '../../replies/view.ts';

const loading = new Map<keyof Scripts, Promise<unknown>>();

/** Loads a script once, or resolves to null if that fails. A page that is opened from a disk may neither import nor fetch one. */
export function load<Name extends keyof Scripts>(name: Name): Promise<Scripts[Name] | null> {
  function start(resolve: (loaded: Scripts[Name] | null) => void): void {
    const script = Object.assign(document.createElement('script'), { src: `${name}.js` });
    script.onload = () => resolve(greedybot[name]);
    script.onerror = () => {
      loading.delete(name);
      resolve(null);
    };
    document.head.append(script);
  }
  if (!loading.has(name)) loading.set(name, new Promise(start));
  return loading.get(name) as Promise<Scripts[Name] | null>;
}

export const notLoadedView = (): View => ({
  tone: 'unknown',
  title: t`This part of the page could not be loaded`,
  paragraphs: [t`It needs the network once. Check your connection, and try again.`],
});
