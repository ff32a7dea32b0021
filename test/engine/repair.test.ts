import { expect, test } from 'vitest';
import { repair } from '../../src/index.ts';
import { counterexample, range } from '../support/oracle.ts';

test.each([[[2, 5, 9]], [[1, 3, 4]], [[3, 7, 10]]])('repairing %j tries both ends of every range', (coins) => {
  const { amount } = counterexample(coins);
  const mends = (coin) => !coins.includes(coin) && !counterexample([...coins, coin].sort((a, b) => a - b));
  for (const upTo of range(0, amount + 1)) {
    const { additions, exhaustive } = repair(coins, { upTo });
    expect(additions.map(({ coin }) => Number(coin))).toEqual(range(1, upTo).filter(mends));
    expect(exhaustive).toBe(upTo >= amount);
  }
});
