import { readFileSync } from 'node:fs';

export const vectorFile = (name) => readFileSync(new URL(`../vectors/${name}`, import.meta.url), 'utf8');
export const vectors = (name) =>
  vectorFile(`${name}.jsonl`)
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

/** The same data with each integer as text, so that it does not matter whether it was a number or a `bigint`. */
export const inDigits = (data) =>
  JSON.parse(JSON.stringify(data, (_, value) => (['bigint', 'number'].includes(typeof value) ? String(value) : value)));
