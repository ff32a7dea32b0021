import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { Detail } from '../../src/replies/format.ts';
import { toText } from '../../src/replies/text.ts';
import { present } from '../../src/replies/view.ts';
import { answerTo } from '../support/questions.ts';

/** The first view that is told on the way, and the final one. */
function viewsOf(name, values) {
  const told = [];
  const final = answerTo(name, values, { progressMs: 0, onProgress: ({ view }) => told.push(view(new Detail(40))) });
  return [told[0], final.view(new Detail(40))];
}

const rowsOf = ({ files }) => parse(present(files)[0].text, { bom: true });

test.each([
  ['family', { generators: 'squares', to: '50' }, /has reached n = 1\.\n.*observed for n from 1 to 1\./],
  ['family', { generators: '1, a, b', ranges: 'a = 2..5, b = 6..9' }, /judged 1 of the 16 sets\.\nIt found 1 greedy/],
])('%s %j tells on the way what it has found, which is the start of the final list', (name, values, words) => {
  const [soFar, final] = viewsOf(name, values);
  expect([soFar.tone, toText(soFar)]).toEqual(['unknown', expect.stringMatching(words)]);
  expect(rowsOf(soFar)).toEqual(rowsOf(final).slice(0, 2));
});

test('a census tells on the way the whole census of a smaller range', () => {
  const told = [];
  const asked = { size: 3, min: 2, max: 40 };
  answerTo('census sets', asked, { progressMs: 0, onProgress: ({ view }) => told.push(view(new Detail(40))) });
  expect(told.length).toBeGreaterThan(0);
  for (const soFar of told) {
    const max = Number(toText(soFar).match(/largest coin is at most (\d+)/)?.[1] ?? 3);
    const smaller = answerTo('census sets', { ...asked, max }).view(new Detail(40));
    expect([rowsOf(soFar), soFar.illustration]).toEqual([rowsOf(smaller), smaller.illustration]);
  }
});
