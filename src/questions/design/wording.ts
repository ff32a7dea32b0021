import { roundDiv } from '../../engine/arithmetic.ts';
import { formatAmount } from '../../input/money/units.ts';
import type { Format } from '../../replies/format.ts';
import { type DesignReport, keepsCoins, type Totals } from './job.ts';

/** The mean over the amounts from 0 to `upTo`, to two places, and marked where that is not exact. */
export function average(total: number, upTo: bigint): string {
  const [hundredfold, amounts] = [100n * BigInt(total), upTo + 1n];
  return `${hundredfold % amounts === 0n ? '' : '≈'}${formatAmount(roundDiv(hundredfold, amounts), { places: 2 })}`;
}

/** US coins stand for a pattern, and take no other currency's unit. */
export function baselineName(format: Format, report: DesignReport, { generators }: Totals): string {
  return keepsCoins(report) ? `the kept coins ${format.set(generators)}` : `US coins {${generators.join(', ')}}`;
}
