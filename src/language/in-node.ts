// One process answers in several languages at once, so the language follows each piece of work through its awaits.

import { AsyncLocalStorage } from 'node:async_hooks';
import { createRequire } from 'node:module';
import { builtFile } from '../built-file.ts';
import { type Catalogue, type Language, translateWith } from './translate.ts';

const context = new AsyncLocalStorage<Catalogue | undefined>();
translateWith(() => context.getStore());

export const withCatalogue = <Result>(catalogue: Catalogue | undefined, work: () => Result): Result =>
  context.run(catalogue, work);

/** A catalogue is loaded when it is first used. */
export function catalogueOf(language: Language): Catalogue | undefined {
  if (language === 'en') return undefined;
  return createRequire(import.meta.url)(builtFile(`bundles/${language}.cjs`)).catalogue;
}

/** From the first work that is not in English, Node tracks every await, which costs a little time. */
export const inLanguage = <Result>(language: Language, work: () => Result): Result =>
  withCatalogue(catalogueOf(language), work);
