import { expect, test } from 'vitest';
import { startBot } from '../support/bot.ts';
import { isPrivate, labelsOf, textOf } from '../support/chat.ts';

test.each([
  ['/check $20 $50', /is greedy, if it looks ahead[\s\S]*gets stuck at \*\*\$60\*\*/, /Frobenius/],
  ['/check 3 7 10', /For 28 it takes 2×10 \+ 1×7, and then no coin fits the 1 /, /generating set|if it looks ahead\n/],
  ['/check 5 10', /is greedy\n/, /ahead|stuck/],
  ['/repair 5 7', /greedy already, if it looks ahead[\s\S]*can get stuck/, /Add one/],
  ['/semigroup 5 7', /is greedy, if it looks ahead.*can get stuck/, /Not known/],
  ['/transform 4 6 operation: shift by: 1', /\{5, 7\}\n✅ It is greedy, if it looks ahead[\s\S]*can get stuck/, /❌/],
  ['/repair 1 3 4', /Remove the largest coins\n.*the first greedy set is \{1, 3\}[\s\S]*looks ahead/, /bold/],
  ['/prove n, 2n-1', /If a set has no 1/, /With no 1/],
  ['/prove 1, n, 2n-1', /always greedy/, /no 1/],
  ['/check 5 7', /Any one or two coins are greedy/, /method|whole set/],
  ['/census genus max: 0', /Of 1 semigroup, .* is greedy and 0 .* are not/, /1 semigroups/],
  ['/check 1 5 10 25', /largest coin that fits/, /Frobenius|generating set|Spare|stuck/],
  ['/check predecimal', /halfpence/, /Frobenius/],
  ['/semigroup 1,5,10,25 element: 100', /every amount can be paid/, /greedy and minimal|Frobenius/],
  ['/semigroup 3,7,10 element: 20', /Only the minimal generators \{3, 7\}/, /\*\*(greedy|minimal)/],
  ['/repair 1,4,5,15,20', /No single coin, added or removed/, /Any one/],
  ['/represent 1 5 10 target: 16', /Greedy and minimal/, /(1×10[\s\S]*){2}/],
])('%s', async (line, said, unsaid) => {
  const { ask, press } = await startBot();
  const reply = await ask(line);
  const text = textOf(labelsOf(reply).includes('Details') ? (await press(reply, 'Details')).message : reply);
  expect(text).toMatch(said);
  expect(text).not.toMatch(unsaid);
});

test('the first reply to /check has the verdict, both payments, the witness and the coins, and no more', async () => {
  const { ask } = await startBot();
  const reply = await ask('/check 3, 7, 10');
  expect(textOf(reply).split('\n')).toEqual([
    '❌ {3, 7, 10} is not greedy',
    'It first fails at **28**.',
    'Greedy · 7 coins',
    '1×10 + 6×3',
    'Minimal · 4 coins',
    '4×7',
    'Witness',
    'Greedy pays 21 with 3 coins, and one more 7 makes 28 with 4.',
    'With no 1, greedy looks ahead so that it never gets stuck.',
  ]);
  expect(reply.attachments[0].description).toMatch(/^Rows of coins.*1×10 \+ 6×3.*4×7/);
  const both = await ask('/check 5, 7');
  expect(textOf(both)).toMatch(/^✅ \{5, 7\} is greedy, if it looks ahead\n.*fewest coins\.\n.*gets stuck at \*\*10/);
  expect(both.attachments[0].description).toMatch(/stuck: 1×7.*looking ahead.*2×5/);
});

test("the words are explained in private, with the reply's own set", async () => {
  const { ask, press } = await startBot();
  async function wordsUnder(line) {
    const { message } = await press(await ask(line), 'What do', { user: 'Member 2' });
    expect(isPrivate(message)).toBe(true);
    return Object.fromEntries(message.embeds[0].fields.map(({ name, value }) => [name, value]));
  }
  const ending = (text) => expect.stringMatching(new RegExp(`${text}\\.$`));
  expect(await wordsUnder('/semigroup 6 9 20')).toMatchObject({
    Multiplicity: ending(' 6'),
    Genus: ending(' 22'),
    'Type and pseudo-Frobenius numbers': ending('type is 1, which counts 43'),
    'Apéry set': ending('0, 49, 20, 9, 40, 29'),
    'Betti element': ending('18, 60'),
    'Minimal presentation': ending('3×6 = 2×9'),
    'Delta set': ending('1, 2, 3, 4'),
    Elasticity: ending('10/3'),
    'Catenary degree': ending(' 7'),
    'Tame degree': ending(' 10'),
  });
  expect(await wordsUnder('/check 1 5 8')).toEqual({
    Greedy: expect.stringMatching(/canonical, or orderly.*\{1, 5, 8\}.*10 as 1×8 \+ 2×1/),
    Minimal: ending('2×5'),
    Prefix: ending('1, 5}'),
    Witness: ending('one more 5 makes 10 with 2'),
    'Critical range': expect.stringMatching(/Here it is \d+ to \d+/),
  });
  expect(await wordsUnder('/check 5 8 9')).toMatchObject({ 'Frobenius number': ending(' 12'), Gap: ending(' 4') });
  expect(await wordsUnder('/represent 4 7 target: 8')).toMatchObject({
    'Textbook greedy': ending('the 1 that is left'),
  });
  expect(Object.keys(await wordsUnder('/prove squares'))).toEqual(expect.arrayContaining(['Genus', 'Certificate']));
  expect(textOf(await ask('/help'))).toMatch(/canonical or orderly/);
});

test('a preset keeps its unit behind a button', async () => {
  const { ask, press } = await startBot();
  expect(textOf((await press(await ask('/check predecimal'), 'Repair')).message)).toContain('halfpence');
});

test('a reading that leaves numbers out names them, and offers the other lists', async () => {
  const { checkMessage, press } = await startBot();
  const reply = await checkMessage({ content: 'Stamps of 3 and 5 cents make 8, 9, 10.' });
  expect(textOf(reply)).toMatch(/^⚠️ Read as \*\*\{3¢, 5¢\}\*\*\. Not used: `make 8, 9, 10`\./);
  expect(textOf((await press(reply, 'Use {8, 9, 10}')).message)).toContain('{8, 9, 10} is greedy');
});
