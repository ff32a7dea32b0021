import { textOf } from './chat.ts';
import { counterexample, payments, range, sum, tables } from './oracle.ts';

export const spell = (coins, payment) =>
  coins.flatMap((coin, i) => (payment[i] > 0 ? `${payment[i]}×${coin}` : [])).join(' + ');

/** No gap is as large as the smallest coin times the largest. */
export const largestGap = (coins) =>
  tables(coins, coins[0] * coins.at(-1)).minimal.findLastIndex((payment) => !payment);

export function additionsTo(coins, last = counterexample(coins).amount) {
  const isRepair = (coin) => !coins.includes(coin) && !counterexample([...coins, coin].sort((a, b) => a - b));
  return range(1, last).filter(isRepair);
}

/** Works a round out from its post alone, as a player would. */
export function solve(post) {
  const text = textOf(post).replaceAll('**', '');
  const coins = text
    .match(/\{(.*?)\}/)[1]
    .split(', ')
    .map(Number);
  const [, counted] = text.match(/how many ways can these coins pay (\d+)/) ?? [];
  if (counted) return { coins, answer: String([...payments(coins, Number(counted))].length) };
  if (text.includes('largest amount that these')) return { coins, answer: String(largestGap(coins)) };
  if (text.includes('Add one new coin')) return { coins, answer: String(additionsTo(coins)[0]) };
  const amount = Number(text.match(/Greedy pays (\d+)/)?.[1]);
  if (!amount) return { coins, failure: counterexample(coins), answer: String(counterexample(coins)?.amount) };
  const { greedy, minimal } = tables(coins, amount);
  return {
    coins,
    amount,
    taps: coins.flatMap((coin, i) => Array(minimal[amount][i]).fill(String(coin))),
    greedyTaps: coins.flatMap((coin, i) => Array(greedy[amount][i]).fill(String(coin))),
    fewest: sum(minimal[amount]),
    greedy: spell(coins, greedy[amount]),
    answer: spell(coins, minimal[amount]),
  };
}
