// Turns each PO file into functions, so that no parser is loaded at run time.

import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { BuildOptions } from 'esbuild';
import { po } from 'gettext-parser';
import { LANGUAGES } from '../src/language/translate.ts';

// The library's types describe a default export, which its CommonJS files do not have.
const require = createRequire(import.meta.url);
const MessageFormat: typeof import('@messageformat/core').default = require('@messageformat/core');
const compileModule: (
  format: object,
  messages: object,
) => string = require('@messageformat/core/lib/compile-module.js');

export const TRANSLATED: readonly string[] = Object.keys(LANGUAGES).filter((language) => language !== 'en');

export const catalogueFile = (language: string): string => `src/language/${language}.po`;

export interface Entry {
  readonly msgid: string;
  readonly msgstr: string[];
  readonly comments?: { readonly flag?: string };
}

export function entriesOf(language: string): Entry[] {
  const entries: Entry[] = Object.values(po.parse(readFileSync(catalogueFile(language))).translations['']);
  return entries.filter(({ msgid }) => msgid !== '');
}

/** As in gettext, an entry that is empty or marked as fuzzy is not used. */
export const isTranslated = ({ msgstr, comments }: Entry): boolean =>
  msgstr[0] !== '' && !comments?.flag?.includes('fuzzy');

/** What esbuild needs to bundle a module whose export `catalogue` is a language's. */
export function catalogueModule(language: string, entries: readonly Entry[] = entriesOf(language)): BuildOptions {
  const texts = entries.filter(isTranslated).map(({ msgid, msgstr }) => [msgid, msgstr[0]]);
  const compiled = compileModule(new MessageFormat(language), Object.fromEntries(texts));
  const messages = compiled.replace(/^export default/m, 'const messages =');
  const contents = `${messages};\nexport const catalogue = { language: ${JSON.stringify(language)}, messages };`;
  return { stdin: { contents, resolveDir: '.' }, bundle: true, minify: true, charset: 'utf8' };
}
