import { readdirSync, readFileSync } from 'node:fs';

function licenceOf(library: string): string {
  const folder = `node_modules/${library}`;
  const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
  return `${library}\n\n${readFileSync(`${folder}/${file}`, 'utf8')}`;
}

/** The notice that must go with a bundle into which these libraries were copied. */
export const licencesOf = (libraries: readonly string[]): string => libraries.map(licenceOf).join('\n\n');
