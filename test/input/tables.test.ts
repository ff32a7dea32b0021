import { expect, test } from 'vitest';
import { entriesOf } from '../../src/input/files/file.ts';
import { vectors } from '../support/vectors.ts';

async function read(text) {
  const entries = [];
  for await (const entry of entriesOf([Buffer.from(text)])) entries.push(entry);
  return entries;
}
const setsIn = async (text) =>
  (await read(text)).flatMap(({ set, label, error }) =>
    error ? 'error' : set ? `${label && `${label}: `}${set.generators.join(' ')}` : [],
  );

test.each(vectors('asked').filter(({ via }) => via === 'file'))('as saved in public: $text', async ({ text, sets }) => {
  expect((await read(text)).flatMap(({ set }) => (set ? [set.generators.map(Number)] : []))).toEqual(sets);
});

test.each([
  ['1,1,5,10\n2,1,3,4\n', ['1: 1 5 10', '2: 1 3 4']],
  ['1,5,10\n2,5,9\n', ['1 5 10', '2 5 9']],
  [',a,b\n0,3,5\n1,3,4\n', ['0: 3 5', '1: 3 4']],
  ['Land;Münze 1;Münze 2\nNord;0,05;0,10\n', ['Nord: 5 10']],
  ['country,value\nA,1\nA,5\nB,3\nB,4\n', ['A: 1 5', 'B: 3 4']],
  ['name,value\npenny,1\ndime,10\n', ['1 10']],
  ['coin\nNaN\n5\n', ['error']],
  ['coin\n1.0E+00\n2.5E+03\n', ['10 25000']],
  ['A,3,5\nTotal,3,5\n', ['A: 3 5']],
  ['Euro\t0.01\t0.02\n', ['Euro: 1 2']],
  ['1,3,4,old set\n3,7,1O\n3,x,5\n3,7,ten\n', ['old set: 1 3 4', 'error', 'error', 'error']],
  ['Northland 1,5,10\nSet 1,3,7\n', ['error', 'Set 1: 3 7']],
  ['name,year,a,b\n"Old,\nland",1971,3,5\n', ['Old, land, 1971: 3 5']],
  ['n,generators,greedy,counterexample,skipped\n1,,,,zero\n2,4,true,,\n3,4 9,true,,\n', ['2: 4', '3: 4 9']],
])('%j', async (text, sets) => {
  expect(await setsIn(text)).toEqual(sets);
});

test('the columns are named once', async () => {
  const remarks = (await read('id,c1,c2\n1,3,5\n2,4,7\n')).flatMap(({ remark }) => remark ?? []);
  expect(remarks).toEqual(['Columns taken as coins: `c1`, `c2`. Taken as labels: `id`.']);
});
