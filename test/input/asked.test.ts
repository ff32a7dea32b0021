import { expect, test } from 'vitest';
import { resultOrRefusal } from '../../src/engine/errors.ts';
import { family, findGenerators, parseGenerators, parseWithTarget, represent } from '../../src/index.ts';
import { entriesOf } from '../../src/input/files/file.ts';
import { parseStock } from '../../src/input/readers/stock.ts';
import { gcd, numbers } from '../support/oracle.ts';
import { vectors } from '../support/vectors.ts';

const rows = ['asked', 'read', 'words'].flatMap(vectors);
const scaled = (values) => numbers(values).map((value) => value / gcd(...numbers(values)));

const READERS = {
  list: (text, { target }) => (target ? parseWithTarget(text, target) : parseGenerators(text)),
  message: findGenerators,
  family: (text) => ({ sets: [...family(text, 3, 6)].map(({ generators }) => generators) }),
};

test.each(rows.filter(({ via }) => via in READERS))('as asked in public: $text', (row) => {
  const read = (text) => resultOrRefusal(() => READERS[row.via](text, row));
  const wanted = row.sets?.map((set) => scaled(row.target ? [...set, row.amount] : set));
  const setsOf = ({ sets, generators, target }) =>
    (sets ?? [target ? [...generators, target] : generators]).map(scaled);
  const result = read(row.text);
  const isTold = result instanceof Error || result.unused?.length > 0;
  if (row.mustTell) return expect(isTold).toBe(true);
  if (row.orTell && isTold) return expect(result.name ?? 'InputError').toBe('InputError');
  const offered =
    row.orOffer && isTold ? (result.suggestions?.map(read) ?? result.alternatives?.slice(0, 3) ?? []) : [];
  expect([result, ...offered].filter((one) => !(one instanceof Error)).map(setsOf)).toContainEqual(wanted);
});

test.each(rows.filter(({ via }) => via === 'stock'))(
  'a stock as told in public: $stock',
  ({ text, target, stock, pays }) => {
    const set = parseWithTarget(text, target);
    const counts = parseStock(stock, text, set).named.flatMap((count, i) =>
      typeof count === 'bigint' ? [[set.generators[i], count]] : [],
    );
    expect(numbers(represent(set.generators, set.target, { stock: counts }).minimal)).toEqual(pays);
  },
);

test.each(rows.filter(({ via }) => via === 'file'))('as saved in public: $text', async ({ text, sets, orWarn }) => {
  const entries = [];
  for await (const lot of entriesOf([Buffer.from(text)])) entries.push(...lot);
  if (orWarn) expect(entries.flatMap(({ warning }) => warning ?? [])).toEqual([expect.stringContaining(orWarn[0])]);
  else expect(entries.flatMap(({ set }) => (set ? [numbers(set.generators)] : []))).toEqual(sets);
});
