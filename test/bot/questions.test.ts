import { expect, test } from 'vitest';
import { verify } from '../../src/index.ts';
import { startBot } from '../support/bot.ts';
import { isPrivate, labelsOf, textOf } from '../support/chat.ts';
import { hopeless } from '../support/sets.ts';

test('the Details of /check have the whole answer and a chart, and the buttons lead on', async () => {
  const { askAll, press, fileOf, discord } = await startBot();
  const reply = await askAll('/check generators: 3, 7, 10');
  for (const part of [
    '{3, 7, 10} is not greedy',
    '**28**',
    'Greedy · 7 coins\n1×10 + 6×3',
    'Minimal · 4 coins\n4×7',
    'one more 7 makes 28',
    '{3, 7}, is greedy',
    'The Frobenius number is 11. The critical range is 15 to 28.',
  ]) {
    expect(textOf(reply)).toContain(part);
  }
  expect(isPrivate(reply)).toBe(false);
  expect(fileOf(reply, reply.attachments[0].filename).subarray(1, 4).toString()).toBe('PNG');
  expect(reply.attachments[0].description).toMatch(/^Bar chart.*28/);
  expect(textOf((await press(reply, 'Show steps')).message)).toMatch(/28 +10 +1 +18\n +18 +7 +0 +18\n +18 +3 +6 +0/);
  expect(textOf((await press(reply, 'Repair')).message)).toContain('Repairing {3, 7, 10}');
  expect(textOf((await press(reply, 'Semigroup')).message)).toContain('(genus): **6**');
  expect([discord.refusals, discord.gateway.sessions[0].intents]).toEqual([[], 0]);
});

test('every other question, in a server and in a direct message', async () => {
  const { ask, fileOf, discord } = await startBot();
  const expected = {
    '/check 1 2 6 12 24 48 60 120 480': '**96**',
    '/represent 1¢ 5¢ 10¢ 25¢ target: $4.2': /\$4\.20.*\n.*18 coins/,
    '/represent 6 9 20 target: 43': '**42** = 4×9 + 1×6\n**44** = 1×20 + 2×9 + 1×6',
    '/represent 3 7 10 target: 28 steps: subtraction': /18 +10 +8 +no/,
    '/semigroup 12 18 40 element: 120': /divided by 2[\s\S]*lengths are 3, 7, 8, 9, 10/,
    '/transform 6 7 9 operation: quotient by: 2': /\{3, 7, 8\}\n❌ It first fails at \*\*14/,
    '/family squares from: 2 to: 100': 'n ≡ 2 (mod 4)**, as observed for n from 2 to 100',
    '/census sets size: 3 min: 2 max: 15 minimal: true': /Of 148 sets.* and 40 \(27.0%\) are not/,
    '/help': 'generators: 1, 3, 4',
  };
  for (const guild of [undefined, null]) {
    for (const [line, part] of Object.entries(expected)) expect(textOf(await ask(line, { guild })), line).toMatch(part);
  }
  expect(String(fileOf(await ask('/census genus max: 4'), 'census.csv'))).toMatch(
    /^genus,semigroups,greedy,not_greedy\n[\s\S]*4,7,6,1\n$/,
  );
  expect(discord.refusals).toEqual([]);
});

test("the help's examples all work", async () => {
  const { ask, askAll } = await startBot();
  const examples = [...textOf(await askAll('/help')).matchAll(/<(\/[a-z ]+):\d+>(?: `([^`]+)`)?/g)].map(
    ([, name, options = '']) => `${name} ${options}`,
  );
  expect(examples.length).toBeGreaterThan(8);
  for (const line of examples) expect((await ask(line, { manager: true })).embeds, line).toHaveLength(1);
});

test('a long answer is shortened, and attached whole', async () => {
  const { ask, fileOf } = await startBot();
  const reply = await ask('/check 2, 10^999, 10^999+1');
  expect(textOf(reply)).toMatch(/\*\*30+…0+ \(1000 digits\)\*\*/);
  expect(String(fileOf(reply, 'answer.txt'))).toContain(String(3n * 10n ** 999n));
});

test('bad input is told privately, and cannot ping or format', async () => {
  const { ask } = await startBot();
  const causes = {
    '3, @everyone': /`＠everyone` is not a number/,
    '1, 5, 2,500': /ambiguous/,
    '9^9^9': /too many digits/,
    '3 [x](https://example.org)': /`/,
    '0': /zero/,
  };
  for (const [text, cause] of Object.entries(causes)) {
    const reply = await ask(`/check ${text}`);
    expect([isPrivate(reply), reply.content]).toEqual([true, expect.stringMatching(cause)]);
    expect(reply.content.replace(/`[^`]*`/g, '')).not.toMatch(/@|https|\]\(/);
  }
  const fromWorker = await ask('/transform 3 7 operation: duplicate by: 6');
  expect([isPrivate(fromWorker), fromWorker.content]).toEqual([true, expect.stringMatching(/odd/)]);
});

test('a private answer, and the answers that its buttons lead to, stay private', async () => {
  const { ask, press } = await startBot();
  const reply = await ask('/check 1 3 4 private: true');
  expect([isPrivate(reply), isPrivate((await press(reply, 'Repair')).message)]).toEqual([true, true]);
});

test('a slow question is deferred, times out honestly, is not cached, and the next one works', async () => {
  const { begin, answered, ask, press, bot } = await startBot({ TIME_LIMIT_MS: '2000' });
  const { acknowledgement, message } = await answered(begin(`/check ${hopeless()}`));
  expect(acknowledgement).toBe('defer');
  expect(textOf(message)).toMatch(/No verdict[\s\S]*not known.*Time ran out/);
  expect(textOf((await press(message, 'Details')).message)).toContain('in a terminal');
  begin(`/check ${hopeless()}`);
  await expect.poll(() => bot.services.compute.lanes.slow.load).toBe(1);
  expect(textOf(await ask('/check 5 8 9'))).toContain('**24**');
});

test('a long scan shows its progress, and then exactly what it covered', async () => {
  const { begin, ask, fileOf } = await startBot({ TIME_LIMIT_MS: '4000' });
  const exchange = begin('/census sets size: 3 min: 2 max: 100000');
  const seen = [];
  exchange.on('change', () => seen.push(textOf(exchange.message)));
  await expect.poll(() => seen.at(-1)).toMatch(/Time ran out/);
  expect(seen.some((text) => /counts cover exactly[\s\S]*still working/.test(text))).toBe(true);
  const [, covered] = seen.at(-1).match(/exactly those whose largest coin is at most (\d+)/);
  const rows = String(fileOf(exchange.message, 'census.csv')).trim().split('\n');
  expect(rows.at(-1)).toMatch(new RegExp(`^${covered},`));
  const small = String(fileOf(await ask('/census sets size: 3 min: 2 max: 30'), 'census.csv'))
    .trim()
    .split('\n');
  expect(rows.slice(0, small.length)).toEqual(small);
});

test.each([
  ['usd', '`++++++`, with a + for each that is greedy. So the set is totally greedy.'],
  [
    '1 2 5 6 10',
    '`+++-+`, with a + for each that is greedy. The shortest that is not, {1, 2, 5, 6}, first fails at 10.',
  ],
  ['1 3 4', '`++-`, with a + for each that is greedy.\nTo check it'],
])('the Details of /check %s tell of its prefixes', async (coins, sentence) => {
  const { ask, press } = await startBot();
  const reply = await ask(`/check ${coins}`);
  expect(textOf(reply)).not.toContain('prefix');
  expect(textOf((await press(reply, 'Details')).message)).toContain(sentence);
});

test.each([
  [
    '6 9 15 20',
    /presentation\n3×6 = 2×9\n6×9 \+ 1×6 = 3×20\n+Delta set\n1, 2, 3, 4\n[\s\S]*MinimalPresentation\(S\), DeltaSet\(S\)/,
  ],
  [
    '6 9 1000000001 1000000003',
    /presentation\n3×6 = 2×9\n[\s\S]*Not known[\s\S]*Delta set\. These generators are too far apart/,
  ],
  ['1000..1099', /Not known[\s\S]*Minimal presentation\. There are more than 200 to list/],
])('the Details of /semigroup %s have a presentation and the delta set, or say why not', async (coins, text) => {
  const { askAll } = await startBot();
  expect(textOf(await askAll(`/semigroup ${coins}`))).toMatch(text);
});

test('cheap invariants come out when costly ones do not', async () => {
  const { askAll } = await startBot({ TIME_LIMIT_MS: '5000' });
  const reply = await askAll(
    '/semigroup 100003, 131071, 150001, 170003, 190027, 211111, 233333, 250007, 277777 element: 10^30',
  );
  expect(textOf(reply)).toMatch(/Frobenius number: \*\*\d+[\s\S]*Not known/);
});

test('a list too long for a reply is named, not cut', async () => {
  const { askAll } = await startBot();
  expect(textOf(await askAll('/semigroup 2 3 element: 200000'))).toMatch(
    /33334[\s\S]*Lengths\. There are more than 20000/,
  );
});

test('presets are suggested after what was typed', async () => {
  const { discord, answered } = await startBot();
  const suggested = async (command, generators) =>
    (await answered(discord.act({ command, options: { generators }, focus: 'generators' }))).choices.map(
      ({ value }) => value,
    );
  expect(await suggested('check', '')).toContain('mcnuggets');
  expect(await suggested('check', 'eu')).toEqual(['eu', 'euro']);
  expect(await suggested('check', '1, 5, 10')).toEqual(['1, 5, 10']);
  expect(await suggested('check', '1 '.repeat(60))).toEqual([]);
  expect(await suggested('family', 'squ')).toEqual(['squ', 'squares']);
});

test("a message's menu finds the set in it", async () => {
  const { checkMessage } = await startBot();
  const checked = (content) => checkMessage({ content });
  expect(textOf(await checked('I bet that 1, 3 and 4 is fine'))).toContain('{1, 3, 4} is not greedy');
  expect(isPrivate(await checked('good morning'))).toBe(true);
});

test.each([
  ['usd', /^✅ Why \{1, 5, 10, 25, 50, 100\} is greedy.*`3×10 → 1×25 \+ 1×5`/s, 'Proved: the set is **greedy**'],
  ['€0.01 €0.10 €0.25', /^❌ Why .*first fails at \*\*€0\.30/s, 'It first fails at **30**'],
  ['1p 2p 5p 10p 20p 50p £1 £2 £5 £10 £20 £50 £100 £200 £500 £1000 £2000', /^✅ Why .*and so on/s, 'Proved'],
  ['1p 10p 25p', /^❌ Why .*first fails at \*\*30p/s, 'It first fails at **30**'],
])('the first button under the verdict on %s says why, and leads to a proof', async (coins, reason, theorem) => {
  const { ask, press, fileOf } = await startBot();
  const verdict = await ask(`/check ${coins}`);
  expect(labelsOf(verdict)[0]).toBe('Why?');
  const { message } = await press(verdict, 'Why?');
  expect(textOf(message)).toMatch(reason);
  const proof = (await press((await press(message, 'Details')).message, 'Certificate')).message;
  expect(textOf(proof)).toContain(theorem);
  expect(verify(JSON.parse(fileOf(proof, 'certificate.json'))).valid).toBe(true);
});

test.each(['2^20, +5', '10^9, +7, 10^12', '1..200', '2^(9+i)-1 for i = 0..8'])(
  'Why? under %s is about the same set',
  async (coins) => {
    const { ask, press } = await startBot();
    const verdict = await ask(`/check ${coins}`);
    const ends = (message) => message.embeds[0].title.match(/\{(\d+).*?(\d+)\}/).slice(1);
    expect(ends((await press(verdict, 'Why?')).message)).toEqual(ends(verdict));
  },
);
