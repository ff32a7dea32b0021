import { valueIfKnown } from '../../compute/known.ts';
import { max, min } from '../../engine/arithmetic.ts';
import { isAnyNumber } from '../../engine/stock.ts';
import { cost } from '../../engine/vectors.ts';
import { formatAmount } from '../../input/money/amounts.ts';
import { either, t } from '../../language/translate.ts';
import { elided, headingSet, power, tally } from '../../replies/format.ts';
import type { Picture } from '../../replies/pictures/picture.ts';
import type { Illustration } from '../../replies/view.ts';
import type { WaysReport } from './job.ts';

/** The room for labels under the bars, and the most digits of a label beside them. */
const AXIS_CHARACTERS = 40;
const TICK_DIGITS = 6;

/** The power of ten in which an axis counts, and how its title says so. */
function scaleFor(largest: bigint): { inUnits(value: bigint): number; suffix: string } {
  const digits = String(largest).length;
  const exponent = digits > TICK_DIGITS ? digits - 3 : 0;
  return {
    inUnits: (value) => Number((1000n * value) / 10n ** BigInt(exponent)) / 1000 || (value > 0n ? 0.001 : 0),
    suffix: exponent > 0 ? ` ×${power('10', String(exponent))}` : '',
  };
}

/** How many payments take each number of coins, and where greedy stands among them. */
export function lengthIllustration(report: WaysReport): Illustration | null {
  const { set, overview, range } = report;
  if (!overview) return null;
  const { fewest, width, counts, isGrouped } = overview.spread;
  const greedy = valueIfKnown(report.greedy);
  const tallest = counts.reduce(max);
  const startOf = (bar: number): bigint => fewest + BigInt(bar) * width;
  const barOf = (length: bigint): number => Number((length - fewest) / width);
  const end = startOf(counts.length) - 1n;
  const greedyBar = greedy ? barOf(cost(greedy)) : null;
  const first = max(range.min, fewest);
  const last = min(range.max ?? end, end);
  // Between two bars lie only lengths that no payment has.
  const asked = [barOf(isGrouped ? first : first + width - 1n), barOf(last)] as const;
  const across = scaleFor(end);
  const height = scaleFor(tallest);
  const labelOf = (bar: number): string => String(Math.round(across.inUnits(startOf(bar))));
  const ticks = AXIS_CHARACTERS / (labelOf(counts.length - 1).length + 2);
  const tickEvery = BigInt([1, 2, 5, 10, 20].find((step) => counts.length / step <= ticks) ?? 50);
  const picture: Picture = {
    kind: 'lengths',
    heading: t`The ways to pay ${elided(formatAmount(set.target, set.unit))} with ${headingSet(set)}`,
    axes: {
      x: t`Coins used${across.suffix}${either(isGrouped, ', in groups')}${either(isGrouped && !across.suffix && width, ' of #')}`,
      y: t`Ways${height.suffix}`,
    },
    bars: counts.map((count, bar) => ({
      label: (startOf(bar) / width) % tickEvery === 0n ? labelOf(bar) : '',
      height: height.inUnits(count),
      paint: bar === greedyBar ? 'greedy' : bar < (greedyBar ?? 0) ? 'beatsGreedy' : 'otherPayments',
    })),
    greedy: greedyBar,
    asked: !isAnyNumber(range) && first <= last && asked[0] <= asked[1] ? asked : null,
  };
  const peak = startOf(counts.indexOf(tallest));
  const alt = t`A bar chart of the ways to pay, by their number of coins, from ${fewest} on. The tallest bar has ${tally(tallest)}, at ${peak}${either(isGrouped && String(peak + width - 1n), ' to #')} coins.${either(greedy && String(cost(greedy)), ' Greedy takes #.')}`;
  return { name: 'ways.png', alt: elided(alt), picture };
}
