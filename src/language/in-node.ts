// One process answers in several languages at once, so the language follows each piece of work through its awaits.

import { AsyncLocalStorage } from 'node:async_hooks';
import { createRequire } from 'node:module';
import { builtFile } from '../built-file.ts';
import { type Catalogue, type Language, translateWith } from './translate.ts';

const context = new AsyncLocalStorage<Catalogue | undefined>();
translateWith(() => context.getStore());

export const withCatalogue = <Result>(catalogue: Catalogue | undefined, work: () => Result): Result =>
  context.run(catalogue, work);

/** A catalogue is loaded when it is first used. Until then, Node does not track awaits either. */
export function inLanguage<Result>(language: Language, work: () => Result): Result {
  if (language === 'en') return withCatalogue(undefined, work);
  return withCatalogue(createRequire(import.meta.url)(builtFile(`bundles/${language}.cjs`)).catalogue, work);
}
