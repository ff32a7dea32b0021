// Why a set is greedy or is not, in sentences. `/why` and the puzzles' solutions both use them.

import { type Known, whyStopped } from '../../compute/known.ts';
import { gcdOf } from '../../engine/arithmetic.ts';
import { type Generators, largest, largestUsed } from '../../engine/generators.ts';
import { canGetStuck } from '../../engine/payments/stuck.ts';
import { addsCoins, type Swap } from '../../engine/payments/swaps.ts';
import { cost } from '../../engine/vectors.ts';
import type { Counterexample } from '../../engine/verdicts/check.ts';
import type { Waste } from '../../engine/verdicts/waste.ts';
import { either, plural, t } from '../../language/translate.ts';
import { type Format, tally } from '../../replies/format.ts';

export function swapText(format: Format, generators: Generators, { from, to }: Swap): string {
  return `${format.payment(from, generators)} → ${format.payment(to, generators)}`;
}

export function swapLines(format: Format, generators: Generators, swaps: readonly Swap[]): string[] {
  return format.some(swaps, (swap) => {
    const text = `\`${swapText(format, generators, swap)}\``;
    return addsCoins(swap) ? t`${text} **adds ${plural(cost(swap.to) - cost(swap.from), '# coin')}**` : text;
  });
}

/** Where the smallest coin divides the others. */
function endingByWorth(format: Format, generators: Generators): string {
  const count = generators.length - 1;
  const below = (i: number): string => format.amount(generators[i]);
  const most = (i: number): string => format.amount(generators[i] - generators[0]);
  if (count === 1) return t`The coins below ${below(1)} then add up to at most ${most(1)}.`;
  if (count === 2)
    return t`The coins below ${below(1)} then add up to at most ${most(1)} and those below ${below(2)} to at most ${most(2)}.`;
  if (count === 3)
    return t`The coins below ${below(1)} then add up to at most ${most(1)}, those below ${below(2)} to at most ${most(2)}, and those below ${below(3)} to at most ${most(3)}.`;
  return t`The coins below ${below(1)} then add up to at most ${most(1)}, those below ${below(2)} to at most ${most(2)}, and so on.`;
}

/** How many payments have no largest coin and allow no swap. */
export const endingCount = (generators: Generators): bigint => largest(generators) / gcdOf(generators);

function endingByRemainders(format: Format, generators: Generators): string {
  const top = format.amount(largest(generators));
  return t`Apart from its coins of ${top}, it is then one of ${tally(endingCount(generators))} payments, which all leave different remainders on division by ${top}. So all payments of an amount end as the same one, which is greedy's, and none has fewer coins.`;
}

/** The first half of the proof for a greedy set. */
export function freeSwaps(format: Format, generators: Generators, swaps: readonly Swap[]): string[] {
  return [
    swaps.length === 1
      ? t`This swap keeps the amount, and adds no coin.`
      : t`Each of these swaps keeps the amount, and none adds a coin.`,
    ...swapLines(format, generators, swaps),
  ];
}

/** The whole proof. */
export function exchangeArgument(format: Format, generators: Generators, swaps: readonly Swap[]): string[] {
  if (swaps.length === 0) return [t`With one kind of coin, an amount has only one payment.`];
  const ending = canGetStuck(generators)
    ? endingByRemainders(format, generators)
    : t`${endingByWorth(format, generators)} No larger coin could replace them, so this is greedy's payment, and no payment has fewer coins.`;
  return [...freeSwaps(format, generators, swaps), t`Take any payment, and swap until you cannot. ${ending}`];
}

function wasteSentences(format: Format, generators: Generators, waste: Known<Waste>): string {
  if (!waste.known) return t`How often and how badly it fails is not known. ${whyStopped(waste)}`;
  const { share, most, amount } = waste.value;
  const [failing, all] = share.map(tally);
  const worst = most > 1n && amount && format.amount(amount);
  return t`In the long run it fails on **${failing} of every ${all}** ${either(gcdOf(generators) > 1n, 'payable amounts', 'amounts')}. It never wastes more than **${plural(most, '# coin')}**${either(worst, ', and first wastes that many at **#**')}.`;
}

/** The swap that costs coins, and what comes of it. */
export function failureArgument(
  format: Format,
  generators: Generators,
  { amount, greedy, minimal }: Counterexample,
  waste: Known<Waste>,
): string[] {
  const top = largest(generators);
  const [preferred, better] = [greedy, minimal].map((payment) => format.payment(payment, generators));
  const [first, second] = [1n, 2n].map((more) => format.narrow(format.amount(amount + more * top)));
  const taken = format.amount(largestUsed(generators, greedy));
  return [
    t`It first fails at **${format.amount(amount)}**. Greedy starts with a coin of ${taken}, so it prefers ${preferred} to ${better}. That swap adds ${plural(cost(greedy) - cost(minimal), '# coin')}.`,
    t`With more coins of ${format.amount(top)} on both sides, it fails again at ${first}, ${second}, and so on.`,
    wasteSentences(format, generators, waste),
  ];
}
