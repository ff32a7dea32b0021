import { expect, test } from 'vitest';
import { Detail } from '../../src/replies/format.ts';
import { present } from '../../src/replies/view.ts';
import { answerTo } from '../support/questions.ts';

const filesOf = (name, values) => present(answerTo(name, values).view(new Detail(40)).files);

test.each([
  ['50p £1', '£2', '\ufeffcoins,50p,£1'],
  ['1 2', '4', 'coins,1,2\n'],
])('the CSV for %s has a byte order mark only if Excel needs one', (generators, target, start) => {
  const [{ text }] = filesOf('ways', { generators, target });
  expect(text.slice(0, start.length)).toBe(start);
});
