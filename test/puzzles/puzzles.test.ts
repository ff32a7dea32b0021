import { describe, expect, test } from 'vitest';
import { DAY_MS, dailyId, streaksOf } from '../../src/puzzles/daily.ts';
import { judgeAnswer } from '../../src/puzzles/judge.ts';
import { makePuzzle } from '../../src/puzzles/make.ts';
import { DIFFICULTIES, KINDS } from '../../src/puzzles/puzzle.ts';
import { roundView } from '../../src/puzzles/views/round.ts';
import { counterexample, range, sum, tables } from '../support/oracle.ts';

describe.each(KINDS.flatMap((kind) => DIFFICULTIES.map((difficulty) => [kind, difficulty])))(
  '%s, %s',
  (kind, difficulty) => {
    const make = (seed, avoid = []) => makePuzzle({ kind, difficulty, seed, avoid });

    test('has 200 different sets, each with the right solution and a picture', () => {
      const seen = [];
      for (const seed of range(1, 200)) {
        const puzzle = make(seed, seen);
        const { coins, solution } = puzzle;
        expect(seen).not.toContain(coins.join(' '));
        seen.push(coins.join(' '));
        expect(coins.includes(1)).toBe(difficulty !== 'hard');
        expect(roundView({ round: { id: '1', state: 'open', puzzle }, plays: [] }).illustration).toBeTruthy();
        if (kind !== 'beat') {
          expect(solution).toEqual(counterexample(coins));
          continue;
        }
        const { greedy, minimal } = tables(coins, solution.amount);
        expect(solution).toMatchObject({ greedy: greedy.at(-1), minimal: minimal.at(-1) });
        expect(sum(solution.minimal)).toBeLessThan(sum(solution.greedy));
      }
      expect(make(7)).toEqual(make(7));
    });
  },
);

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
  ])('%s is minimal', (answer) => {
    expect(judge('beat', answer).grade).toBe('best');
  });

  test.each([
    ['beat', '3×7', /Wrong total.*21/],
    ['beat', '14 14', /Unknown coin.*14/],
    ['beat', '10 + 6×3', /no fewer/],
    ['find', '38', /that fails, but a smaller one exists/],
    ['find', '11', /cannot be paid/],
    ['find', '21', /fewest/],
  ])('%s: %s is told why', (kind, answer, reason) => {
    expect(judge(kind, answer)).toEqual({ grade: 'none', reason: expect.stringMatching(reason) });
  });

  test('a cheaper payment that is not minimal is good', () => {
    const puzzle = { coins: [1, 5, 7, 12], solution: { amount: 28, greedy: [4, 0, 0, 2], minimal: [0, 0, 4, 0] } };
    expect(judge('beat', '12 + 3x5 + 1', puzzle).grade).toBe('good');
  });

  test.each(['', 'four sevens', '7 - 7', '4××7', '3.5×8', '@everyone'])('%j cannot be read', (answer) => {
    expect(() => judge('beat', answer)).toThrow(expect.objectContaining({ name: 'InputError' }));
  });
});

test('streaks', () => {
  const ids = [100, 101, 102, 105, 106].map(dailyId).concat('12345');
  expect([106, 107, 108].map((day) => streaksOf(ids, day * DAY_MS))).toEqual(
    [2, 2, 0].map((current) => ({ current, best: 3 })),
  );
});
