import fc from 'fast-check';
import { expect, test } from 'vitest';
import { QUESTIONS as DECLARED } from '../../commands/questions.ts';
import { viewMessage } from '../../src/bot/message.ts';
import { leavesOf } from '../../src/playground/command-line.ts';
import { EPHEMERAL } from '../../src/playground/discord/types.ts';
import { drawPicture } from '../../src/replies/pictures/draw.ts';
import { openPlayground } from '../support/browser.ts';
import { OPTIONS, replyTo } from '../support/questions.ts';
import { hopeless } from '../support/sets.ts';
import { solve } from '../support/solve.ts';

const TALLEST = 600;
/** For the line that says that only the asker can see a reply. */
const PRIVATE_LINE = 23;
/** For the harder questions, whose digits are wider than most letters. */
const TWO_LINES = 39;
const LONG = [10n ** 39n + 7n, 3n * 10n ** 39n + 11n, 7n * 10n ** 39n + 1n].join(', ');
const HUGE = '10^999+7, 7^1183, 3^2095';
const MANY = Array.from({ length: 200 }, (_, i) => 100_000 + i * i).join(' ');

/** For each command, first its usual questions, which must have room for their picture, and then harder ones. */
const QUESTIONS = {
  check: [
    [
      '1, 3, 4',
      '3, 7, 10',
      '5, 7',
      'usd',
      'predecimal',
      '729 784 841',
      '3, 7, 10 private: True',
      'Is {5, 8, 9} greedy?',
      'Is {1, 3, 4} greedy for 6?',
    ],
    [
      LONG,
      HUGE,
      MANY,
      hopeless(),
      'Is {5, 8, 9} greedy for 24?',
      'On day 12 of 365 we paid $99 with {$3, $7, $10, $10, $21...$25}, not 5, 6 and 8',
    ],
  ],
  why: [
    ['usd', '3, 7, 11', '1, 2, 4, 5, 8', '1, 10, 25', '3, 7, 10', '5, 7'],
    ['gbp', '1..12', '100..200', '2^(20+i)-1 for i = 0..19', LONG, HUGE, MANY, hopeless()],
  ],
  represent: [
    ['3, 7, 10 target: 28', 'usd target: $4.20', 'usd target: 99¢ change: True'],
    [
      '3, 7, 10 target: 28 steps: subtraction',
      'usd target: $4.20 steps: table',
      '6, 9, 20 target: 43 steps: table',
      '1 3 4 5 target: 6 stock: 2×1, 2×3, 1×4 steps: subtraction',
      '20, 50 target: 130 stock: 3×20, 10×50',
      `${LONG} target: 10^90+1 steps: division`,
      `${HUGE} target: 10^999`,
      '1..200 target: 10^999 stock: 10^997 of each',
    ],
  ],
  ways: [
    ['usd target: $1 coins: 50', 'usd target: $1 private: True', 'usd target: $1 coins: 77', '3, 7, 10 target: 58'],
    [
      '6, 9, 20 target: 10^30',
      'gbp target: £2 from: 5000',
      `${HUGE} target: 10^999`,
      `${MANY} target: 10^7 coins: 90..95`,
    ],
  ],
  reach: [
    ['1, 4, 7, 8 coins: at most 3', '6, 9, 20', '1¢ 10¢ 25¢ stock: 3 quarters, 2 dimes, 4 pennies'],
    [`${LONG} stock: 3 of each`, HUGE, `${MANY} coins: 2`, 'usd stock: 3 quarters'],
  ],
  repair: [[], ['3, 7, 10', 'usd', LONG, HUGE, '1, 2, 3, 4, 5, 6, 7, 9000, 9001']],
  semigroup: [['6, 9, 20'], ['6, 9, 20 element: 600', LONG, `${HUGE} element: 10^999`, MANY]],
  transform: [
    [],
    [
      '6, 7, 9 operation: quotient by: 2',
      `${LONG} operation: shift by: 10^50`,
      `${MANY} operation: duplicate by: 100001`,
    ],
  ],
  family: [
    ['squares from: 2 to: 100', '1, a, b ranges: a = 2..20, b = 2..40'],
    [
      'a, h*a+d, h*a+2d ranges: a = 2..14, h = 1..4, d = 1..8',
      'a, a+d ranges: a = 1..10^20, d = 1..9',
      'sexy-primes from: 1 to: 9999',
      `n, n+2, ${LONG} from: 10^60 to: 10^61`,
    ],
  ],
  prove: [
    [],
    [
      'usd',
      'fib(i) for i = 2..n',
      'c(n) = 10c(n-3), c(1) = 1, c(2) = 2, c(3) = 5',
      '1^2, 2^2, ..., n^2',
      LONG,
      'squares',
      'n, n+1, n+2',
      'n^4, (n+1)^4, (n+2)^4',
      'prime(n), 7',
      'n, 10^300*n+1 from: 10^99',
    ],
  ],
  design: [['size: 4 up-to: 99'], ['size: 9 up-to: 999', 'size: 12 up-to: 20', `size: 6 up-to: 99 keep: ${LONG}`]],
  'census sets': [
    ['size: 3 min: 2 max: 15'],
    [
      'size: 3 min: 999999 max: 1000000000 minimal: True coprime: True',
      'size: 6 min: 1 max: 30 keep: 1 where: pattern = +++--+',
      'size: 9 min: 1 max: 900 where: not greedy by: pattern',
    ],
  ],
  'census genus': [
    ['max: 10', 'max: 12 by: type'],
    ['max: 60', 'max: 16 where: not greedy'],
  ],
  help: [[], ['', 'private: True']],
  'puzzle start': [['kind: beat difficulty: hard'], []],
  'puzzle end': [[''], []],
  'puzzle results': [[], ['']],
  'puzzle settings': [[], ['hosts: @Puzzlers longest: 90']],
  'puzzle daily': [['', 'date: 2026-01-02'], []],
  'puzzle schedule': [[], ['at: 09:00 timezone: America/Argentina/Buenos_Aires role: @Puzzlers']],
  'puzzle unschedule': [[], ['']],
  'puzzle leaderboard': [[], ['']],
  'puzzle stats': [[], ['']],
  'puzzle forget-me': [[], ['']],
  'puzzle forget-server': [[], ['']],
};

async function openPhone(locale) {
  const { page, send, click, problems } = await openPlayground(390, { TIME_LIMIT_MS: '2000' }, locale);
  const latest = page.locator('article').last();
  const tooTall = [];
  async function measure(name, ask, { needsPicture = false, isRefused = false } = {}) {
    await ask();
    await expect
      .poll(() => latest.innerText())
      .toMatch(/^(?![\s\S]*(?:thinking…|still working|sigo calculando))[\s\S]*greedybot APP/);
    await latest.evaluate((reply) => Promise.all([...reply.querySelectorAll('img')].map((image) => image.decode())));
    // A bare refusal would be short enough, but is not what should be measured.
    if (name !== '/puzzle unschedule ') expect(await latest.locator('h3').allInnerTexts(), name).not.toEqual([]);
    expect(/you typed|escribiste/i.test(await latest.innerText()), name).toBe(isRefused);
    if (needsPicture) expect(await latest.locator('img').count(), name).toBe(1);
    const { height } = await latest.boundingBox();
    const isPrivate = (await latest.innerText()).includes('Only you can see this');
    if (height > TALLEST + (isPrivate ? PRIVATE_LINE : 0) + (needsPicture ? 0 : TWO_LINES))
      tooTall.push(`${height}: ${name.slice(0, 80)}`);
  }

  return { page, send, click, latest, measure, faults: () => [...tooTall, ...problems] };
}

// Each command has a bot of its own, since nobody may ask more than twenty questions in a row.
const GROUPS = [...new Set(Object.keys(QUESTIONS).map((name) => name.split(' ')[0]))];
test.each(GROUPS.flatMap((group) => ['en-US', 'es-ES'].map((locale) => [group, locale])))(
  'the first reply to /%s in %s is about one screen of a phone',
  async (group, locale) => {
    const { page, send, latest, measure, faults } = await openPhone(locale);
    await page.getByLabel('Play as').selectOption('Moderator');
    let turn = 0;
    for (const [command, [usual, others]] of Object.entries(QUESTIONS).filter(([name]) => name.startsWith(group))) {
      for (const options of [...usual, ...others]) {
        await send(`Next: ${++turn} ${command}`);
        await expect.poll(() => latest.innerText()).toContain(`Next: ${turn} ${command}`);
        await measure(`/${command} ${options}`, () => send(`/${command} ${options}`), {
          needsPicture: usual.includes(options),
        });
      }
    }
    expect(faults()).toEqual([]);
  },
);

test("those are all the commands, and a refusal and a message's menu are one screen too", async () => {
  const { page, send, click, latest, measure, faults } = await openPhone();
  const { commands } = await page.evaluate(async () => (await fetch('/api/server')).json());
  expect(Object.keys(QUESTIONS).sort()).toEqual(
    leavesOf(commands)
      .map(({ name }) => name)
      .sort(),
  );
  await send(`Is {${LONG}} greedy?`);
  await measure('the menu of a message', () => click('Check these coins'));
  for (const unread of ['1, 5, 2,500', `${LONG}, 2,500`, `${LONG}, ${LONG}, 2,500`, `${MANY}, 2,500`]) {
    await send('Next');
    await expect.poll(() => latest.innerText()).toContain('Next');
    await measure(unread, () => send(`/represent ${unread} target: 10^99 stock: 5 of each`), { isRefused: true });
  }
  expect(faults()).toEqual([]);
});

/** A view as the playground's page is sent it. Its files go into `served`. */
function messageOf(view, id, served) {
  const { files, ...message } = viewMessage(view, view.illustration ? drawPicture(view.illustration.picture) : null);
  const attachments = files.map(({ name, attachment }) => {
    served.set(`/attachments/${id}/${name}`, attachment);
    return { filename: name, size: attachment.length, url: `http://127.0.0.1/attachments/${id}/${name}` };
  });
  const origin = { user: { username: 'Member 1' }, name: '/check' };
  const author = { username: 'greedybot', bot: true };
  return { ...message, id, author, attachments, timestamp: 0, flags: EPHEMERAL, interaction_metadata: origin };
}

test.each(DECLARED.filter(({ inMenu }) => !inMenu))(
  'the budget of lines keeps every reply to $name within about one screen',
  async (question) => {
    const drawn = fc.sample(fc.record(OPTIONS[question.name]), { numRuns: 40, seed: Number(process.env.SEED ?? 1) });
    const views = drawn.map((values) => replyTo(question, values)).filter(Boolean);
    const served = new Map();
    const events = views.map((view, i) => `data: ${JSON.stringify(messageOf(view, String(i), served))}\n\n`);
    const { page } = await openPlayground(390);
    const body = `retry: 1000000\n\n${events.join('')}`;
    await page.route('**/api/messages*', (route) => route.fulfill({ contentType: 'text/event-stream', body }));
    await page.route('**/attachments/**', (route) =>
      route.fulfill({ body: served.get(new URL(route.request().url()).pathname) }),
    );
    await page.setViewportSize({ width: 390, height: 40 * TALLEST });
    await page.reload();
    await expect.poll(() => page.locator('article').count()).toBe(views.length);
    const heights = await page.evaluate(async () => {
      await Promise.all([...document.images].map((image) => image.decode()));
      return [...document.querySelectorAll('article')].map((reply) => reply.getBoundingClientRect().height);
    });
    expect(heights.length).toBeGreaterThan(3);
    expect(views.filter((_, i) => heights[i] > TALLEST + PRIVATE_LINE + TWO_LINES)).toEqual([]);
  },
);

test('each step of a match is one screen of a phone, and a tray has its coins in one row', async () => {
  const { page, send, click, latest, problems, violations } = await openPlayground(390);
  const newest = page.locator('article').last();
  async function fits(text) {
    await latest().toMatch(text);
    await newest.evaluate((reply) => Promise.all([...reply.querySelectorAll('img')].map((image) => image.decode())));
    expect((await newest.boundingBox()).height, String(text)).toBeLessThanOrEqual(TALLEST);
  }
  await page.getByLabel('Play as').selectOption('Moderator');
  await send('/puzzle start rounds: 2 difficulty: medium');
  await fits(/Round 1 of 2[\s\S]*Tap to pay/);
  const { taps } = solve({ content: await newest.innerText(), embeds: [] });
  await click('Tap to pay');
  await fits(/tray is empty/);
  const coins = newest.getByRole('button', { name: /^\d+$/ });
  const boxes = await Promise.all((await coins.all()).map((coin) => coin.boundingBox()));
  expect([new Set(boxes.map(({ y }) => y)).size, await violations()]).toEqual([1, []]);
  for (const [i, coin] of taps.entries()) {
    await newest.getByRole('button', { name: coin, exact: true }).click();
    await fits(new RegExp(`${i + 1} coins?:`));
  }
  await click('Submit');
  await fits(/Correct!/);
  await click('End round');
  await fits(/Standings|Round 2 of 2 ·/);
  await fits(/Round 2 of 2 · Find/);
  await click('Answer');
  await page.getByLabel('The smallest amount').fill('99');
  await click('Submit');
  await fits(/attempts left|Correct!/);
  await click('End round');
  await fits(/Moderator wins[\s\S]*Rematch/);
  expect(problems).toEqual([]);
});

test('the post and the solution of the kinds with the longest lessons are one screen of a phone', async () => {
  const { page, send, latest, measure, faults } = await openPhone();
  await page.getByLabel('Play as').selectOption('Moderator');
  const own = [
    'gap generators: 97, 101, 999',
    'repair generators: 3, 7, 10',
    'ways generators: 2, 3',
    'vote generators: 990..999',
  ];
  for (const options of [...['gap', 'repair', 'ways'].map((kind) => `${kind} difficulty: hard`), ...own])
    for (const [line, mark] of [
      [`/puzzle start kind: ${options}`, '🧩'],
      ['/puzzle end', '🏁'],
    ])
      await measure(`${options} ${mark}`, async () => {
        await send(line);
        await expect.poll(() => latest.innerText()).toMatch(mark === '🧩' ? /End round/ : /played/);
      });
  expect(faults()).toEqual([]);
});
