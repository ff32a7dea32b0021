import { expect, test } from 'vitest';
import * as library from '../../src/index.ts';
import { captures, codeBlocks, codeSpans, filesIn, PAGES, read, section, tableRows } from '../support/docs.ts';

/** Runs an example, in which a comment after a statement gives that statement's value. */
function runExample(example) {
  const imports = example.match(/^import \{ (.*) \} from 'greedybot';/)?.[1] ?? Object.keys(library);
  const checks = example.replace(/^import .*/, '').replace(/^(.+);\s\/\/ (.+)$/gm, 'expect($1).toEqual($2);');
  expect.hasAssertions();
  new Function(`{ ${imports} }`, 'expect', checks)(library, expect);
}

const documented = filesIn('src', '.ts').flatMap((file) =>
  [...read(file).matchAll(/@example\s(.*?)\*\/\s+(?:export (?:function|const) )?(\w+)/gs)].map(([, example, name]) => [
    name,
    example.replace(/^ *\* /gm, ''),
  ]),
);

test.each(documented)('the example in the doc comment of %s is right', (name, example) => {
  expect(example).toContain(`${name}(`);
  runExample(example);
});

test('every public function has an example, and so has every method of a semigroup', () => {
  const members = [...Object.entries(library), ...Object.entries(library.semigroup([2, 3]))];
  const functions = members.filter(([name, value]) => typeof value === 'function' && !name.endsWith('Error'));
  expect(documented.map(([name]) => name).sort()).toEqual(functions.map(([name]) => name).sort());
});

test.each(PAGES.flatMap((page) => codeBlocks(read(page), 'ts').map((code) => [page, code])))(
  'the TypeScript in %s is right',
  (_, code) => runExample(code),
);

test('the certificate that the methods show is valid', () => {
  const [certificate] = codeBlocks(read('docs/methods.md'), 'json');
  expect(library.verify(JSON.parse(certificate)).valid).toBe(true);
});

test('every form of a set that the docs list is read', () => {
  const lists = captures(section('docs/input.md', 'Sets'), /\| (`[^`]+`(?: · `[^`]+`)+)/g);
  expect(lists.length).toBeGreaterThan(5);
  for (const text of lists.flatMap(codeSpans)) expect(() => library.parseGenerators(text), text).not.toThrow();
});

test.each(tableRows(section('docs/input.md', 'What is refused')))(
  '%s is refused as the docs say',
  (typed, _, offered) => {
    const [set, target] = codeSpans(typed);
    expect(() => (target ? library.parseWithTarget(set, target) : library.parseGenerators(set))).toThrow(
      expect.objectContaining({ name: 'InputError', suggestions: expect.arrayContaining(codeSpans(offered)) }),
    );
  },
);

test.each([
  { call: library.checkGreedy, given: [[3, 7, 10]] },
  { call: library.countPayments, given: [[3, 7, 10], 28] },
  { call: library.exchange, given: [[3, 7, 10], 28] },
  { call: library.payments, given: [[3, 7, 10], 28] },
  { call: library.prove, given: ['n, n+1'] },
  { call: library.reach, given: [[3, 7, 10]] },
  { call: library.repair, given: [[3, 7, 10]] },
  { call: library.represent, given: [[3, 7, 10], 28] },
])('$call.name takes null for no options', ({ call, given }) => {
  const whole = (result) => (result.next ? [...result] : result);
  expect(whole(call(...given, null))).toEqual(whole(call(...given)));
});

test('null is bad input where a value is required', () => {
  const { bestCoins, censusSets, parseWithTarget, InputError } = library;
  for (const call of [bestCoins, censusSets, (target) => parseWithTarget('1 2', target)])
    expect(() => call(null)).toThrow(InputError);
});
