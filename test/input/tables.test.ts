import { expect, test } from 'vitest';
import { entriesOf } from '../../src/input/files/file.ts';

async function read(text) {
  const entries = [];
  for await (const lot of entriesOf([Buffer.from(text)])) entries.push(...lot);
  return entries;
}
const setsIn = async (text) =>
  (await read(text)).flatMap(({ set, label, error }) =>
    error ? 'error' : set ? `${label && `${label}: `}${set.generators.join(' ')}` : [],
  );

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
  ['Country,Value\nCôte d Or,1\nCO\u0302TE  D OR,6\nCôte\u00A0d\u00A0Or,8\n', ['Côte d Or: 1 6 8']],
  ['North,Bit-1,Groat-4,Tanner-6\n', ['North: 1 4 6']],
  ['1,3,4\nGenerated on 3 and 4 May\n', ['1 3 4', 'error']],
  ['Results for 2020 and 2021\n1,3,4\n', ['1 3 4']],
  [
    '| # | Coins |\n|--|:-:|\n| 1 | 1, 7 |\n\n| Name | Mean | Coins |\n|-|-|-|\n| B | 2.5 | **3, 4** |\n',
    ['1: 1 7', 'B, 2.5: 3 4'],
  ],
  ['[[1, 3, 4], [1, 100, 250]]', ['1 3 4', '1 100 250']],
  ['[\n  9007199254740993,\n  2\n]\n', ['2 9007199254740993']],
  ['{"penny": {"value": 1}, "dime": {"value": 10}}', ['1 10']],
  ['Coin | Value\n---|---\nbit | 1\ngroat | 4\n', ['1 4']],
  ['[1.0, 3.00]', ['1 3']],
  ['[ [ 2, 5 ], [ 4 .. 7 ], [ 3, 5 .. 9 ] ]', ['2 5', '4 5 6 7', '3 5 7 9']],
  ['{"input": {"coins": [1, 3]}, "expected": [3, 4]}', ['input: 1 3']],
  ['[{"coins": [1, 3]}, {"answer": [3, 4]}, [5, 6]]', ['1 3']],
  ['{"sets": [{"input": {"coins": [1, 3]}, "expected": [3, 4]}]}', ['input: 1 3']],
  ['{"coins": {"old": [1, 3], "new": [1, 4]}, "x": {"y": [5, 6]}}', ['old: 1 3', 'new: 1 4']],
  ['{"A": ["n/a", 3, 4], "B": ["old", 3, 4]}', ['error', 'error']],
  ['{"value": "n/a"}\n{"value": 3}\n', ['error']],
  ['[1.125, 2.375]', ['1125 2375']],
  [
    '```json\n{\n "A": {"coins": [1, 3], "banknotes": [5, 7], "counts": [9, 9]}, // old\n}\n```',
    ['A, coins: 1 3', 'A, banknotes: 5 7'],
  ],
  ['{"id": 7, "name": "A", "coins": "1, 3", "amount": 6}\n{"coins": [2, 5]}\n', ['A: 1 3', '2 5']],
  ['{"country": "A", "value": 1}\n{"country": "B", "value": 3}\n{"country": "a", "value": 5}\n', ['A: 1 5', 'B: 3']],
  ['{"A": [{"name": "bit", "value": 1}, {"name": "groat", "value": 4}]}', ['A: 1 4']],
  ['{"A": {"penny": 1, "dime": 10}, "B": ["1,3,4", "1 5"]}', ['A: 1 10', 'B: 1 3 4', 'B: 1 5']],
  ['[["id", "c1", "c2"], [1, 3, 5], [2, 4, 7]]', ['3 5', '4 7']],
  ['[["A", 3, 5], [3, "x", 5], [3, null]]', ['A: 3 5', 'error', 'error']],
  ['{\n "A": [1, 3]\n "B": [1, 4]\n}\n1 5\n', ['error', '1 5']],
  ['{\n "A": [1, 3],\n', ['error']],
  ['{3, 7}\n[1, 3\n{\n1,\n5\n}\n', ['3 7', '1 3', '1 5']],
  ['['.repeat(50_000), ['error']],
  ['n,generators,greedy,counterexample,skipped\n1,,,,zero\n2,4,true,,\n3,4 9,true,,\n', ['2: 4', '3: 4 9']],
])('%j', async (text, sets) => {
  expect(await setsIn(text)).toEqual(sets);
});

test('the columns are named once', async () => {
  const remarks = (await read('id,c1,c2\n1,3,5\n2,4,7\n')).flatMap(({ remark }) => remark ?? []);
  expect(remarks).toEqual(['Columns taken as coins: `c1`, `c2`. Taken as labels: `id`.']);
});

const noticesIn = async (text) => (await read(text)).flatMap(({ warning, remark }) => warning ?? remark ?? []);

test('the keys that are left out of JSON are named once', async () => {
  expect(await noticesIn('{"coins": [1, 3], "amount": 6}\n'.repeat(3))).toEqual(['Not taken as coins: `amount`.']);
});

test('a fault in JSON is reported with its own line', async () => {
  expect(await read('1 3\n{\n "A": [1, 3]\n "B": [4]\n}')).toMatchObject([
    { line: 1 },
    { line: 4, error: { message: expect.stringContaining('"B"') } },
  ]);
});

test.each([
  ['40,8\n30,8\n7,8\n', /coin and its count/],
  ['1,9\n5,12\n25,31\n', /coin and its count/],
  ['[1, 6, 8]\n12\n[1, 4, 9]\n21\n', /line 2 has one number.*amount/],
  ['[{"set": "A", "coin": 1}, {"set": "A", "coin": 5}, {"set": "A.", "coin": 7}]', /only line 1 has the label `A.`/],
  ['{"A": [1, 3], "about": {"version": 2}}', /line 1 has one number/],
  ['1\n5\n10\n', /put a header above it/],
])('%j gets one warning', async (text, warning) => {
  expect(await noticesIn(text)).toEqual([expect.stringMatching(warning)]);
});

test.each(['3,5\n4,7\n', '3,5\n3,6\n', '40,8\n1,3,4\n'])('%j gets none', async (text) => {
  expect(await noticesIn(text)).toEqual([]);
});

test('the arrays of a JSON file that are not taken are named', async () => {
  const [{ remark }] = await read('{"input": {"coins": [1, 3]}, "expected": [3, 4]}');
  expect(remark).toBe('Not taken as coins: `expected`.');
});
