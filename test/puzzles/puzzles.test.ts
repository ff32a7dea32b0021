import { createHash } from 'node:crypto';
import { parse } from 'discord-markdown-parser';
import { describe, expect, test } from 'vitest';
import { resultOrRefusal } from '../../src/engine/errors.ts';
import { dailyId, dailyOrder, dayOf, streaksOf } from '../../src/puzzles/daily.ts';
import { judgeAnswer } from '../../src/puzzles/jobs.ts';
import { KIND_NAMES, kindOf } from '../../src/puzzles/kinds.ts';
import { makePuzzle } from '../../src/puzzles/make.ts';
import { pointsFor } from '../../src/puzzles/points.ts';
import { DIFFICULTIES } from '../../src/puzzles/puzzle.ts';
import { nameOf, playersField } from '../../src/puzzles/views/players.ts';
import { roundView } from '../../src/puzzles/views/round.ts';
import { Detail } from '../../src/replies/format.ts';
import { payments, range, sum, tables } from '../support/oracle.ts';
import { spell } from '../support/solve.ts';

describe.each(DIFFICULTIES)('a vote, %s', (difficulty) => {
  const make = (seed) => makePuzzle({ kind: 'vote', difficulty, seed, avoid: [] });

  test('is an even chance, whatever the number of coins', () => {
    const bySize = new Map();
    for (const { coins, solution } of range(1, 1000).map((seed) => make(seed)))
      bySize.set(coins.length, [...(bySize.get(coins.length) ?? []), solution ? 0 : 1]);
    for (const answers of bySize.values()) expect(Math.abs(sum(answers) / answers.length - 0.5)).toBeLessThan(0.07);
  });
});

test('a post is the same whatever the answer is', () => {
  const post = (kind, solution) =>
    roundView({
      round: { id: '1', state: 'open', deadline: 0, puzzle: { kind, difficulty: 'easy', coins: [1, 3, 4], solution } },
      plays: [],
    });
  const [six, ten] = [
    { amount: 6, greedy: [2, 0, 1], minimal: [0, 2, 0] },
    { amount: 10, greedy: [2, 0, 2], minimal: [0, 2, 1] },
  ];
  expect(post('vote', six)).toEqual(post('vote', null));
  expect(post('find', six)).toEqual(post('find', ten));
  expect(post('beat', six)).toEqual(post('beat', { ...six, minimal: [9, 9, 9] }));
});

describe('judging', () => {
  const solution = { amount: 28, greedy: [6, 0, 1], minimal: [0, 4, 0] };
  const judge = (kind, answer, puzzle = { coins: [3, 7, 10], solution }) =>
    judgeAnswer({ puzzle: { kind, ...puzzle }, answer });

  test.each([
    '4×7',
    '4x7',
    '4 X 7',
    '4*7',
    '7+7+7+7',
    '7 7 7 7',
    '7,7,7,7',
    '2x7 + 7 and 7',
    '7×4',
    '4×7 = 28',
    '28 = 4×7',
    '４×７',
    '4✖️7.',
    '(2×7) + (2 times 7)',
    'four 7s',
    "Four 7's",
    '4 7s',
    'four sevens',
    'three 7s and a 7',
    'two 7s two 7s',
    '7 3 7s',
    'three sevens plus one seven',
    '4 coins of 7',
    'four 7 coins',
    '4(7)',
    '2 (7) + 7(2)',
    '7+7+7+7 (4 coins)',
    '4×7 = 28 (4 coins)',
  ])('%s is minimal', (answer) => {
    expect(judge('beat', answer)).toMatchObject({ grade: 'best', answer: '4×7' });
  });

  test.each([
    ['beat', '3×7', /adds up to 21, not 28/],
    ['beat', '14 + 14', /no coin of 14/],
    ['beat', '10 + 6×3', /no fewer.*No payment that starts with 1×10/],
  ])('%s: %s is told why', (kind, answer, reason) => {
    expect(judge(kind, answer)).toMatchObject({ grade: 'none', reason: expect.stringMatching(reason) });
  });

  test('a wrong guess is told higher or lower, with both payments', () => {
    const { greedy, minimal } = tables([3, 7, 10], 60);
    for (const amount of range(1, 60).filter((guess) => guess !== 28)) {
      const payments = greedy[amount] && [greedy[amount], minimal[amount]];
      const why = !payments ? /cannot be/ : sum(minimal[amount]) < sum(greedy[amount]) ? /fails at/ : /fewest/;
      const { help, ...judgement } = judge('find', String(amount));
      expect(help?.map(({ value }) => value.split(' + ').reverse().join(' + '))).toEqual(
        payments ? payments.map((payment) => spell([3, 7, 10], payment)) : undefined,
      );
      expect(judgement).toEqual({
        grade: 'none',
        answer: String(amount),
        reason: expect.stringMatching(why),
        direction: amount < 28 ? 'higher' : 'lower',
      });
    }
  });

  test.each(['17x2 + 16x4', '2x17 + 4x16', '17×2 + 4×16'])('%s is read in favour of the player', (answer) => {
    const puzzle = { coins: [2, 16, 17], solution: { amount: 98, greedy: [7, 1, 4], minimal: [0, 4, 2] } };
    expect(judge('beat', answer, puzzle).grade).toBe('best');
  });

  test.each([
    '2×(7+7)',
    '2(7+7)',
    '7+7+7+7, 4 coins',
    '4 coins: 7 7 7 7',
    '4 7',
    '7 7 7 7 28',
    '7^4',
    '28: 4x7',
    '4x7 (28)',
  ])('%s is right or cannot be read, and so never costs an attempt', (answer) => {
    const result = resultOrRefusal(() => judge('beat', answer));
    expect(['best', 'InputError']).toContain(result.grade ?? result.name);
  });

  test('words say which number is the coin', () => {
    expect(() => judge('beat', 'seven 4s')).toThrow('no coin of 4');
    expect(judge('beat', 'seven 3s and a 7').reason).toContain('8 coins');
    const puzzle = { coins: [1, 7, 10], solution: { amount: 15, greedy: [5, 0, 1], minimal: [1, 2, 0] } };
    for (const answer of ['two sevens and a one', 'A one, a seven, one seven'])
      expect(judge('beat', answer, puzzle).grade).toBe('best');
    expect(() => judge('beat', 'one one two sevens', puzzle)).toThrow(/may be two coins/);
  });

  test('a payment that is too long is told if its start can work', () => {
    const puzzle = { coins: [1, 5, 7, 12], solution: { amount: 28, greedy: [4, 0, 0, 2], minimal: [0, 0, 4, 0] } };
    expect(judge('beat', '12 + 7 + 9x1', puzzle).reason).toContain('start of 1×12 can work: the other 16');
  });

  test('a cheaper payment that is not minimal is good', () => {
    const puzzle = { coins: [1, 5, 7, 12], solution: { amount: 28, greedy: [4, 0, 0, 2], minimal: [0, 0, 4, 0] } };
    expect(judge('beat', '12 + 3x5 + 1', puzzle).grade).toBe('good');
  });

  test.each(['', '7s', 'seven seven seven seven', 'some 7s', '4×', '7k', '7 - 7', '4××7', '3.5×8', '@everyone'])(
    '%j cannot be read',
    (answer) => {
      expect(() => judge('beat', answer)).toThrow(expect.objectContaining({ name: 'InputError' }));
    },
  );
});

test('a greedy vote ends with swaps that prove it', () => {
  for (const difficulty of DIFFICULTIES) {
    const puzzles = range(1, 30).map((seed) => makePuzzle({ kind: 'vote', difficulty, seed, avoid: [] }));
    for (const puzzle of puzzles.filter(({ solution }) => !solution)) {
      const [{ value }] = kindOf(puzzle).lesson(puzzle, new Detail());
      const vectorOf = (side) =>
        puzzle.coins.map((coin) => Number(side.match(new RegExp(`(\\d+)×${coin}\\b`))?.[1] ?? 0));
      const swaps = value
        .split('\n')
        .slice(1, -1)
        .map((line) => line.split('→').map(vectorOf));
      expect([value.length < 1024, swaps.every(([from, to]) => sum(to) <= sum(from))]).toEqual([true, true]);
      const [greedy, ...others] = payments(puzzle.coins, 3 * puzzle.coins.at(-1));
      const hasSwap = (payment) => swaps.some(([from]) => from.every((count, i) => count <= payment[i]));
      expect([hasSwap(greedy), others.every(hasSwap)]).toEqual([false, true]);
    }
  }
});

test('guessing earns nothing, and a hint costs a level', () => {
  for (const [i, difficulty] of DIFFICULTIES.entries()) {
    const [vote, beat] = ['vote', 'beat'].map((kind) => ({ kind, difficulty }));
    expect(pointsFor(vote, 'best', { first: true }) + pointsFor(vote, 'none')).toBe(0);
    for (const grade of ['good', 'best']) {
      const hinted = pointsFor(beat, grade, { hinted: true });
      expect(hinted).toBeGreaterThan(0);
      if (i > 0) expect(hinted).toBeLessThanOrEqual(pointsFor({ ...beat, difficulty: DIFFICULTIES[i - 1] }, grade));
    }
  }
});

test('a hint costs what its button says, unless that would leave nothing', () => {
  for (const kind of KIND_NAMES.filter((one) => one !== 'vote'))
    for (const difficulty of DIFFICULTIES)
      for (const how of [true, false].flatMap((first) => range(0, 2).map((misses) => ({ first, misses })))) {
        const [plain, hinted] = [false, true].map((hinted) =>
          pointsFor({ kind, difficulty }, 'best', { ...how, hinted }),
        );
        expect(hinted).toBe(Math.max(1, plain - 5));
      }
});

test('the daily puzzle gets harder from Monday to Sunday', () => {
  const monday = dayOf(Date.UTC(2031, 0, 6));
  const levels = range(0, 7).map((i) => DIFFICULTIES.indexOf(dailyOrder(monday + i).difficulty));
  expect(levels).toEqual([0, 0, 1, 1, 2, 2, 2, 0]);
});

test('dates before 2027 keep the puzzles that earlier releases gave them', () => {
  const puzzles = range(20_700, 20_818).map((day) => makePuzzle(dailyOrder(day)));
  expect(createHash('sha256').update(JSON.stringify(puzzles)).digest('hex')).toBe(
    '643d9222009358a10833e02c91d452968313c8933eeba9a8d988d3e31ab75f73',
  );
});

test('from 2027 on, the daily puzzle has each kind but the vote on each weekday', () => {
  const first = dayOf(Date.UTC(2027, 0, 1));
  const pairs = range(first, first + 34).map((day) => `${day % 7} ${dailyOrder(day).kind}`);
  expect([new Set(pairs).size, pairs.join().includes('vote')]).toEqual([35, false]);
  const puzzles = range(first, first + 34).map((day) => makePuzzle(dailyOrder(day)));
  expect(createHash('sha256').update(JSON.stringify(puzzles)).digest('hex')).toBe(
    '8e391b771f1723fcdff1e52e4122b28f17f1fb2d3b9c849e3403ccca7b555835',
  );
});

test.each([
  '**bold**',
  '<@1> @everyone',
  '[a](https://b.c)',
  'https://b.c',
  '`x` ||y|| _z_',
  '# 1. \\',
  '> 李 :smile:',
])('the name %s stays text', (name) => {
  const pieces = parse(nameOf({ name, user_id: '1' }), 'extended');
  expect([...new Set(pieces.map(({ type }) => type))]).toEqual(['text']);
  expect(pieces.map(({ content }) => content).join('')).toBe(name);
});

test('a missing name has a stand-in, and many long ones fit a field', () => {
  expect([null, '\u202e '].map((name) => nameOf({ name, user_id: '9876543' }))).toEqual([
    'Player …6543',
    'Player …6543',
  ]);
  const { value } = playersField('All', Array(50).fill(nameOf({ name: '*'.repeat(32) })), '\n');
  expect([value.length <= 1024, value]).toEqual([true, expect.stringMatching(/and 37 more$/)]);
});

test('streaks', () => {
  const ids = [100, 101, 102, 105, 106].map(dailyId).concat('12345');
  expect([105, 106, 107, 108].map((day) => streaksOf(ids, day))).toEqual(
    [2, 2, 2, 0].map((current) => ({ current, best: 3 })),
  );
});
