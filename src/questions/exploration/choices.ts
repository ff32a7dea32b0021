import { type SubtractionStep, subtractionTable } from '../../engine/greedy-steps.ts';
import type { Stock } from '../../engine/stock.ts';
import type { Vector } from '../../engine/vectors.ts';
import type { CoinSet } from '../../input/readers/set.ts';
import { coinIllustration, paymentRow } from '../../replies/coin-illustration.ts';
import { Detail, Format } from '../../replies/format.ts';
import { elided } from '../../replies/long-numbers.ts';
import type { Illustration } from '../../replies/view.ts';

/** A sentence about some coins, with those coins if they can be drawn. */
export interface Scene {
  readonly sentence: string;
  readonly coins: Illustration | null;
}

/** The middle of a longer run of one coin is a single choice. */
const LONGEST_RUN = 8n;

/** What greedy does with each coin that fits, and what it has taken by then. */
export function choicesOf(set: CoinSet, amount: bigint, greedy: Vector, stock?: Stock): Scene[] {
  const format = new Format(new Detail(), set);

  function sentenceOf({ index, generator, count, rest, taken }: SubtractionStep): string {
    const [coin, leaves] = [format.amount(generator), format.amount(rest)];
    const paid = stock ? 'paid from the stock' : 'paid';
    if (taken && rest === 0n) return `A coin of ${coin} pays all that is left, so greedy takes it and is done.`;
    if (taken) return `A coin of ${coin} leaves ${leaves}, which can be ${paid}, so greedy takes it.`;
    if (stock?.[index] === count) return `A coin of ${coin} would fit, but there is none left in the stock.`;
    return `A coin of ${coin} would leave ${leaves}, which cannot be ${paid}, so greedy goes on to a smaller coin.`;
  }

  /** Greedy is done with the coins above `index`, and has taken `count` of that one. */
  function scene(sentence: string, index: number, count: bigint, left: bigint): Scene {
    const taken = greedy.map((all, i) => (i > index ? all : i === index ? count : 0n));
    const row = { ...paymentRow('Taken so far', 'greedy', taken), left };
    return { sentence: elided(sentence), coins: coinIllustration('steps.png', [row], set.generators, set.unit) };
  }

  return subtractionTable(set.generators, amount, greedy, LONGEST_RUN).flatMap((row, i, rows) => {
    if ('repeated' in row) {
      // The row after a run says where the run ends.
      const { index, generator, count, target } = rows[i + 1] as SubtractionStep;
      const more = `${row.repeated} more coins of ${format.amount(generator)}`;
      return scene(
        `In the same way, greedy takes ${more}. That leaves ${format.amount(target)}.`,
        index,
        count,
        target,
      );
    }
    const { index, count, taken, rest, target } = row;
    if (rest < 0n) return [];
    return taken ? scene(sentenceOf(row), index, count + 1n, rest) : scene(sentenceOf(row), index, count, target);
  });
}
