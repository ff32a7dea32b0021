import { divideByGcd } from '../../engine/generators.ts';
import { swapsOf } from '../../engine/payments/swaps.ts';
import { either, msg, t } from '../../language/translate.ts';
import { exchangeArgument, freeSwaps } from '../../questions/why/argument.ts';
import { type Detail, Format } from '../../replies/format.ts';
import type { Field } from '../../replies/view.ts';
import type { Coins, Difficulty } from '../puzzle.ts';
import { type Draw, type Drawn, stepsOf } from './draw.ts';
import { areSame, bigints, coinsPicture, type Kind } from './kind.ts';
import {
  beatsGreedy,
  EASY,
  failureSentence,
  firstFailure,
  greedyRule,
  HARD,
  type Level,
  MEDIUM,
  type Overpayment,
  overpaymentAt,
  overpaymentLesson,
  overpaymentPicture,
  smallestOverpayment,
} from './overpayment.ts';

/** The smallest counterexample, or null for a greedy set. */
type Failure = Overpayment | null;

const LEVELS: Record<Difficulty, Level> = {
  easy: EASY,
  medium: { ...MEDIUM, amounts: [12, 99] },
  hard: { ...HARD, sizes: [3, 4], amounts: [20, 120] },
};
/** How far apart the two sets of a toss may be, in their one different coin. */
const NUDGE = 3;

/** All that a rule of thumb could go by, at a glance. */
function looksOf(coins: Coins): string {
  const steps = stepsOf(coins);
  const [next, top] = coins.slice(-2);
  return String([
    [4, 6].map((small) => coins[1] <= small),
    top === 2 * next,
    top - next <= 2,
    top % 2,
    new Set(steps.map(([low, high]) => high - low)).size,
    coins.some((coin) => 1 < coin && coin < top && top % coin === 0),
    steps.map(([low, high]) => [high >= 2 * low, high % low === 0]),
  ]);
}

/** A greedy set and a failing one that look alike, and then a toss between them. */
function make(draw: Draw, difficulty: Difficulty): Drawn<Failure> {
  const level = LEVELS[difficulty];
  const last = level.amounts[1];
  for (;;) {
    const greedy = draw.coins(level);
    if (firstFailure(greedy, last) > 0 || !draw.isFit(level, greedy)) continue;
    const at = draw.between(level.hasOne ? 1 : 0, greedy.length - 1);
    const failing = greedy.with(at, greedy[at] + draw.between(-NUDGE, NUDGE));
    if (!draw.isFit(level, failing) || (difficulty !== 'easy' && looksOf(failing) !== looksOf(greedy))) continue;
    const solution = overpaymentAt(level, failing, firstFailure(failing, last));
    if (!solution || smallestOverpayment(greedy)) continue;
    return draw.between(0, 1) === 0 ? { coins: greedy, solution: null } : { coins: failing, solution };
  }
}

function whyGreedy(coins: Coins, detail: Detail): Field {
  const generators = bigints(coins);
  const format = new Format(detail);
  const swaps = swapsOf(generators);
  const lines = detail.isBrief
    ? [...freeSwaps(format, generators, swaps), t`They turn any payment into greedy's.`]
    : exchangeArgument(format, generators, swaps);
  return { name: t`Why`, value: lines.join('\n') };
}

/** Say whether a set is greedy. */
export const vote: Kind<Failure> = {
  title: msg('Greedy or not?'),
  attempts: 1,

  make,
  solve: smallestOverpayment,

  question: () => t`Does greedy **always** use the fewest coins with this set?`,
  rule: greedyRule,

  ballot: { yes: msg('Greedy'), no: msg('Not greedy') },
  judge: ({ solution }, answer) => ({
    grade: (answer === 'yes') === (solution === null) ? 'best' : 'none',
    answer,
    reason: t`Your vote is in: **${either(answer === 'yes', 'greedy', 'not greedy')}**.`,
  }),

  solution: ({ solution }) =>
    solution
      ? t`**It is not greedy.** ${failureSentence(solution)}`
      : t`**It is greedy.** No amount can be paid with fewer coins than greedy uses.`,
  lesson: ({ solution, ...puzzle }, detail) =>
    solution ? overpaymentLesson({ ...puzzle, solution }, detail) : [whyGreedy(puzzle.coins, detail)],
  picture: ({ solution, ...puzzle }) =>
    solution ? overpaymentPicture({ ...puzzle, solution }) : coinsPicture(puzzle.coins),

  isGivenAway({ solution, ...puzzle }, shown): boolean {
    const prefix = shown.generators.slice(0, puzzle.coins.length);
    if (shown.judgesPrefixes) return areSame(divideByGcd(prefix).coprime, bigints(puzzle.coins));
    return solution !== null && beatsGreedy({ ...puzzle, solution }, shown, shown.counterexample);
  },
};
