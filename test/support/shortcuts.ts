import { range, sum, tables } from './oracle.ts';

// Rules of thumb, written apart from the generator's, with some that it does not know.

/** The number of coins that greedy uses, or Infinity. */
function greedyCost(coins, amount) {
  const payment = amount >= 0 && tables(coins, amount).greedy[amount];
  return payment ? sum(payment) : Number.POSITIVE_INFINITY;
}

const topOf = (payment) => payment.findLastIndex((count) => count > 0);
const beats = (cost) => (puzzle) => cost(puzzle.coins, puzzle.solution) < sum(puzzle.solution.greedy);
const fewerOfTop = (fewer) =>
  beats((coins, { amount, greedy }) => {
    const top = topOf(greedy);
    const count = Math.max(0, greedy[top] - fewer);
    return count + greedyCost(coins.slice(0, top), amount - count * coins[top]);
  });

const tries =
  (guesses) =>
  ({ coins, solution }) =>
    [...new Set(guesses(coins, solution))].slice(0, 5).includes(solution.amount);
const ascending = (values) => values.sort((a, b) => a - b);
const fitting = (coins, { minimal }) => {
  const fewest = tables(coins, 300).minimal;
  return range(coins[2] + 1, 300).filter((k) => fewest[k] && topOf(fewest[k]) === topOf(minimal));
};

const calls =
  (isGreedy) =>
  ({ coins, solution }) =>
    isGreedy(coins) === (solution === null);
const steps = (coins) => coins.slice(1).map((coin, i) => [coins[i], coin]);

const pairs = (coins) => coins.flatMap((low, i) => coins.slice(i + 1).map((high) => [low, high]));
const product = (numbers) => numbers.reduce((a, b) => a * b, 1);
/** The other kinds have three attempts. */
const guesses = (rightAnswers) => (guessesFor) => (puzzle) =>
  [...new Set(guessesFor(puzzle.coins, puzzle.solution))]
    .filter((guess) => puzzle.kind !== 'repair' || (guess > 0 && !puzzle.coins.includes(guess)))
    .slice(0, 3)
    .some((guess) => rightAnswers(puzzle.solution).includes(guess));
const gaps = guesses(({ amount }) => [amount]);
const adds = guesses(({ additions }) => additions);
const counts = guesses(({ count }) => [count]);
const around = (estimate) => [0, 1, -1].map((step) => Math.round(estimate) + step);
const simplex = (coins, amount) => amount ** (coins.length - 1) / product([...coins, ...range(1, coins.length - 1)]);

/** Each gives whether it solves a puzzle, or its chance to. */
export const RULES_OF_THUMB = {
  beat: {
    'one fewer of the top coin': fewerOfTop(1),
    'two fewer of the top coin': fewerOfTop(2),
    'none of the top coin': fewerOfTop(99),
    'one kind of coin': beats((coins, { amount }) => Math.min(...coins.map((coin) => greedyCost([coin], amount)))),
    'start with the next coin': beats(
      (coins, { amount, greedy }) => 1 + greedyCost(coins, amount - coins[topOf(greedy) - 1]),
    ),
    'leave out the next coin': beats((coins, { amount, greedy }) =>
      greedyCost(coins.toSpliced(topOf(greedy) - 1, 1), amount),
    ),
    'greedy from the largest coin of the hint': beats((coins, { amount, minimal }) =>
      greedyCost(coins.slice(0, topOf(minimal) + 1), amount),
    ),
  },
  find: {
    'the first multiple of a coin past the next': tries((coins) =>
      steps(coins).map(([low, high]) => low * Math.ceil(high / low)),
    ),
    'several of one coin': ({ solution }) => solution.minimal.filter(Boolean).length === 1,
    'a sum of two coins': ({ solution }) => sum(solution.minimal) === 2,
    'just past the top coin': tries((coins) => range(1, 5).map((more) => coins.at(-1) + more)),
    'the top coin and another': tries((coins) => coins.map((coin) => coin + coins.at(-1))),
    'twice a coin and another': tries((coins) =>
      ascending(coins.slice(1, -1).flatMap((twice) => coins.slice(1, -1).map((coin) => 2 * twice + coin))),
    ),
    'the first amounts that fit the hint': tries(fitting),
    'just past the coin above the hint': tries((coins, { minimal }) =>
      range(1, 5).map((more) => coins[topOf(minimal) + 1] + more),
    ),
    'any amounts that fit the hint': ({ coins, solution }) => Math.min(1, 5 / fitting(coins, solution).length),
  },
  vote: {
    'always greedy': calls(() => true),
    'the top coin is at least twice the next': calls((coins) => coins.at(-1) >= 2 * coins.at(-2)),
    'the top coin is twice the next': calls((coins) => coins.at(-1) === 2 * coins.at(-2)),
    'the top coin is at least three times the next': calls((coins) => coins.at(-1) >= 3 * coins.at(-2)),
    'the second coin is at most 4': calls((coins) => coins[1] <= 4),
    'the second coin is at most 6': calls((coins) => coins[1] <= 6),
    'the first coin is at most 4': calls((coins) => coins[0] <= 4),
    'every coin is at least twice the last': calls((coins) => steps(coins).every(([low, high]) => high >= 2 * low)),
    'a coin divides the next': calls((coins) => steps(coins).some(([low, high]) => low > 1 && high % low === 0)),
    'two coins are neighbours': calls((coins) => steps(coins).some(([low, high]) => high === low + 1)),
    'two steps are equal': calls(
      (coins) => new Set(steps(coins).map(([low, high]) => high - low)).size < coins.length - 1,
    ),
    'the top coin is odd': calls((coins) => coins.at(-1) % 2 === 1),
    'there are four coins': calls((coins) => coins.length === 4),
  },
  gap: {
    'the formula for two coins': gaps((coins) => pairs(coins).map(([a, b]) => a * b - a - b)),
    'that formula, less a coin': gaps(([a, b, ...rest]) => [...rest, a, b].map((coin) => a * b - a - b - coin)),
    'twice a coin, less the smallest': gaps((coins) => coins.map((coin) => 2 * coin - coins[0]).reverse()),
    'two coins, less the smallest': gaps(([first, ...rest]) => pairs(rest).map(([a, b]) => a + b - first)),
    'just below the top coin, or two of it': gaps((coins) => [1, 2, 3].map((times) => times * coins.at(-1) - 1)),
    'just below the sum of the coins': gaps((coins) => [1, 2, 3].map((less) => sum(coins) - less)),
    "Davison's estimate": gaps((coins) => around(Math.sqrt(3 * product(coins.slice(0, 3))) - sum(coins.slice(0, 3)))),
  },
  repair: {
    'the smallest coins that are missing': adds(() => range(1, 9)),
    'the amount that fails': adds((_, { failure }) => [failure.amount]),
    'what greedy leaves': adds((coins, { failure }) => [failure.amount - coins[topOf(failure.greedy)]]),
    'what any coin leaves': adds((coins, { failure }) => coins.map((coin) => failure.amount - coin).reverse()),
    'twice a coin': adds((coins) => coins.map((coin) => 2 * coin)),
    'half a coin': adds((coins) => coins.map((coin) => Math.floor(coin / 2)).reverse()),
    'a difference': adds((coins) => steps(coins).map(([low, high]) => high - low)),
    'halfway between two coins': adds((coins) => steps(coins).map(([low, high]) => Math.floor((low + high) / 2))),
    'the sum of two coins': adds((coins) => pairs(coins).map(sum)),
    'just past the top coin': adds((coins) => range(1, 3).map((more) => coins.at(-1) + more)),
  },
  ways: {
    'the volume': counts((coins, { amount }) => around(simplex(coins, amount))),
    'the volume, with half of each coin': counts((coins, { amount }) =>
      around(simplex(coins, amount + sum(coins) / 2)),
    ),
    'how often each coin fits': counts((coins, { amount }) =>
      around(sum(coins.slice(1).map((coin) => Math.floor(amount / coin)))),
    ),
    'half the amount': counts((_, { amount }) => around(amount / 2)),
    'a third of the amount': counts((_, { amount }) => around(amount / 3)),
    'the amount over the second coin, twice': counts((coins, { amount }) => around((2 * amount) / coins[1])),
  },
};
