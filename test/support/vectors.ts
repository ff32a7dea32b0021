import { readFileSync } from 'node:fs';

export const vectorFile = (name) => readFileSync(new URL(`../vectors/${name}`, import.meta.url), 'utf8');
export const vectors = (name) =>
  vectorFile(`${name}.jsonl`)
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
