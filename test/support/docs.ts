import { readdirSync, readFileSync } from 'node:fs';

export const filesIn = (folder, ending) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith(ending))
    .map((name) => `${folder}/${name}`);

export const read = (file) => readFileSync(file, 'utf8');
export const PAGES = ['README.md', ...filesIn('docs', '.md')];

/** What the first group of a pattern captures, at each match. */
export const captures = (text, pattern) => [...text.matchAll(pattern)].map(([, captured]) => captured);
export const codeBlocks = (text, language) => captures(text, new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\``, 'gms'));
export const codeSpans = (text) => captures(text, /`([^`\n]+)`/g);

/** The text under a heading, up to the next one. */
export const section = (file, heading) => read(file).split(`# ${heading}\n`)[1].split(/^#/m)[0];

/** The cells of each table row that has code in it. */
export const tableRows = (text) => captures(text, /^\| (.*`.*) \|$/gm).map((row) => row.split(' | '));
