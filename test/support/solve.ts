import { textOf } from './chat.ts';
import { counterexample, sum, tables } from './oracle.ts';

export const spell = (coins, payment) =>
  coins.flatMap((coin, i) => (payment[i] > 0 ? `${payment[i]}×${coin}` : [])).join(' + ');

/** Works a round out from its post alone, as a player would. */
export function solve(post) {
  const text = textOf(post);
  const coins = text
    .match(/\{(.*?)\}/)[1]
    .split(', ')
    .map(Number);
  const amount = Number(text.match(/Greedy pays \*\*(\d+)/)?.[1]);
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
