import { describe, expect, test } from 'vitest';
import { resultOrRefusal } from '../../src/engine/errors.ts';
import { KIND_NAMES, kindOf } from '../../src/puzzles/kinds.ts';
import { makePuzzle } from '../../src/puzzles/make.ts';
import { pointsFor } from '../../src/puzzles/points.ts';
import { DIFFICULTIES } from '../../src/puzzles/puzzle.ts';
import { roundView } from '../../src/puzzles/views/round.ts';
import { Detail } from '../../src/replies/format.ts';
import { counterexample, payments, range, sum, tables } from '../support/oracle.ts';
import { RULES_OF_THUMB } from '../support/shortcuts.ts';
import { additionsTo, largestGap } from '../support/solve.ts';

/** Each kind's solution by brute force, for the amount that the puzzle names, if it names one. */
const SOLVED = {
  beat(coins, { amount }) {
    const [greedy, minimal] = ['greedy', 'minimal'].map((name) => tables(coins, amount)[name][amount]);
    return sum(minimal) < sum(greedy) && { amount, greedy, minimal };
  },
  find: (coins) => counterexample(coins),
  vote: (coins) => counterexample(coins),
  gap: (coins) => ({ amount: largestGap(coins) }),
  repair: (coins) => ({ failure: counterexample(coins), additions: additionsTo(coins) }),
  ways: (coins, { amount }) => ({ amount, count: [...payments(coins, amount)].length }),
};

const numberIn = ({ solution }) => solution?.count ?? solution?.failure?.amount ?? solution?.amount;
const levelsOf = (kinds) => kinds.flatMap((kind) => DIFFICULTIES.map((difficulty) => [kind, difficulty]));
const drawn = (kind, difficulty, count) =>
  range(1, count).map((seed) => makePuzzle({ kind, difficulty, seed, avoid: [] }));

describe.each(levelsOf(KIND_NAMES))('%s, %s', (kind, difficulty) => {
  test('resists rules of thumb, unless it is easy, and varies its answers', () => {
    const puzzles = drawn(kind, difficulty, kind === 'vote' ? 1000 : 400);
    const shares = Object.entries(RULES_OF_THUMB[kind]).map(([name, solves]) => {
      const share = sum(puzzles.map((puzzle) => Number(solves(puzzle)))) / puzzles.length;
      // A rule that is mostly wrong is as useful as one that is mostly right.
      return [name, kind === 'vote' ? Math.max(share, 1 - share) : share];
    });
    const strong = shares.filter(([, share]) => share > (kind === 'vote' ? 0.58 : 0.25));
    if (difficulty === 'easy') expect(strong).not.toEqual([]);
    else expect(strong).toEqual([]);
    const answers = puzzles.flatMap((puzzle) => puzzle.solution?.additions ?? numberIn(puzzle) ?? []);
    const commonest = Math.max(...answers.map((answer) => answers.filter((other) => other === answer).length));
    expect(commonest / puzzles.length).toBeLessThan(kind === 'repair' ? 0.25 : 0.1);
  });

  test('has 200 different sets, each with the right solution and a picture', () => {
    const seen = [];
    for (const seed of range(1, 200)) {
      const puzzle = makePuzzle({ kind, difficulty, seed, avoid: seen });
      const { coins, solution } = puzzle;
      expect(seen).not.toContain(coins.join(' '));
      seen.push(coins.join(' '));
      expect(coins.includes(1)).toBe(difficulty !== 'hard' && kind !== 'gap');
      expect(roundView({ round: { id: '1', state: 'open', puzzle }, plays: [] }).illustration).toBeTruthy();
      expect(solution).toEqual(SOLVED[kind](coins, solution));
    }
    expect(drawn(kind, difficulty, 3)).toEqual(drawn(kind, difficulty, 3));
  });
});

test.each(levelsOf(['find', 'gap', 'ways']))(
  'in %s, halving the range earns under a quarter of the points: %s',
  (kind, difficulty) => {
    const puzzles = drawn(kind, difficulty, 200);
    // This player even knows how often each answer comes up, and guesses the median of those that are left.
    const earned = puzzles.map((puzzle) => {
      let left = puzzles.map(numberIn).sort((a, b) => a - b);
      for (const misses of range(0, kindOf(puzzle).attempts - 1)) {
        const [guess, right] = [left[left.length >> 1], numberIn(puzzle)];
        if (guess === right) return pointsFor(puzzle, 'best', { misses });
        left = left.filter((other) => Math.sign(other - guess) === Math.sign(right - guess));
      }
      return 0;
    });
    expect(sum(earned) / puzzles.length / pointsFor(puzzles[0], 'best')).toBeLessThan(0.25);
  },
);

const worthOf = (text) => sum([...text.matchAll(/(\d+)×(\d+)/g)].map(([, count, coin]) => count * coin));
const lessonOf = (puzzle) => kindOf(puzzle).lesson(puzzle, new Detail());

describe.each(DIFFICULTIES)('what is said of a puzzle is true: %s', (difficulty) => {
  test('gap', () => {
    for (const puzzle of drawn('gap', difficulty, 8)) {
      const { coins, solution } = puzzle;
      const { judge, hint, picture } = kindOf(puzzle);
      const { minimal } = tables(coins, 120);
      for (const guess of range(1, 120).filter((one) => one !== solution.amount))
        expect(judge(puzzle, String(guess))).toMatchObject({
          grade: 'none',
          direction: guess < solution.amount ? 'higher' : 'lower',
          reason: expect.toSatisfy((reason) => (minimal[guess] ? worthOf(reason) === guess : /cannot be/.test(reason))),
        });
      expect(judge(puzzle, String(solution.amount)).grade).toBe('best');
      expect(hint(puzzle)).toContain(`remainder of ${solution.amount % coins[0]} on division by ${coins[0]}.`);
      const starts = range(0, 120).filter((amount) => minimal[amount] && !minimal[amount - coins[0]]);
      expect(lessonOf(puzzle)[1].value.split('\n').map(worthOf)).toEqual(starts);
      for (const { label, paint } of picture(puzzle).picture.cells)
        expect([paint === 'gap', paint === 'apery']).toEqual([!minimal[label], starts.includes(Number(label))]);
    }
  });

  test('repair', () => {
    for (const puzzle of drawn('repair', difficulty, 8)) {
      const { coins, solution } = puzzle;
      const { judge, hint, picture } = kindOf(puzzle);
      for (const coin of range(1, 110).filter((one) => !coins.includes(one))) {
        const failure = counterexample([...coins, coin].sort((a, b) => a - b));
        const { grade, reason, help = [] } = judge(puzzle, String(coin));
        expect([grade, help.map(({ value }) => worthOf(value))]).toEqual(
          failure ? ['none', [failure.amount, failure.amount]] : ['best', []],
        );
        expect(reason).toContain(failure ? `fails at ${failure.amount}` : 'is greedy');
      }
      expect(() => judge(puzzle, String(coins[1]))).toThrow('already');
      const [, above = 0] = hint(puzzle).match(/(?:between|above) (\d+)/) ?? [];
      const [, below = 999] = hint(puzzle).match(/(?:and|below) (\d+) repairs/) ?? [];
      expect(solution.additions.some((coin) => above < coin && coin < below)).toBe(true);
      const paid = [lessonOf(puzzle)[0].value, picture(puzzle).alt].map(worthOf);
      expect(paid).toEqual([3, 2].map((payments) => payments * solution.failure.amount));
    }
  });

  test('ways', () => {
    for (const puzzle of drawn('ways', difficulty, 20)) {
      const { coins, solution } = puzzle;
      const { judge, hint } = kindOf(puzzle);
      const all = [...payments(coins, solution.amount)];
      const told = lessonOf(puzzle)[0].value.split('\n').slice(1, -1);
      const countIn = (line) => Number(line.match(/\*\*(\d+) way/)[1]);
      for (const line of told) {
        const taken = coins.slice(2).map((coin) => Number(line.match(new RegExp(`(\\d+)×${coin} `))?.[1] ?? 0));
        expect(countIn(line)).toBe(all.filter((payment) => String(payment.slice(2)) === String(taken)).length);
        expect(line).toContain(`leaves ${solution.amount - worthOf(line)}:`);
      }
      expect([sum(told.map(countIn)), new Set(told).size]).toEqual([all.length, told.length]);
      const [low, right, high] = [-1, 0, 1].map((off) => judge(puzzle, String(all.length + off)));
      expect([low.direction, right.grade, high.direction]).toEqual(['higher', 'best', 'lower']);
      expect(hint(puzzle)).toContain(`${told.length} choices. ${told[0]}`);
      expect(low.reason).toContain(told.at(-1));
    }
  });
});

test.each(KIND_NAMES)("%s solves a host's coins as brute force does, or says why not", (kind) => {
  const refusals = new Set();
  for (const [a, b, c] of range(1, 6).flatMap((a) =>
    range(a + 1, 9).flatMap((b) => range(b + 1, 14).map((c) => [a, b, c])),
  )) {
    const coins = [a, b, c];
    const solution = resultOrRefusal(() => kindOf({ kind }).solve(coins, 'easy'));
    if (solution instanceof Error) {
      const holds = {
        'It is greedy': () => !counterexample(coins),
        'It has a 1': () => a === 1,
        'all multiples': () => range(2, a).some((divisor) => coins.every((coin) => coin % divisor === 0)),
        'No single new coin': () => additionsTo(coins).length === 0,
      };
      const [reason, isTrue] = Object.entries(holds).find(([words]) => solution.message.includes(words));
      expect([coins, isTrue()]).toEqual([coins, true]);
      refusals.add(reason);
      continue;
    }
    expect([coins, solution]).toEqual([coins, SOLVED[kind](coins, solution)]);
  }
  expect(refusals.size).toBe({ beat: 1, find: 1, vote: 0, gap: 2, repair: 2, ways: 0 }[kind]);
});
