import { type Known, required, valueIfKnown } from '../../compute/known.ts';
import type { Scheduler } from '../../compute/scheduler.ts';
import { overLimit } from '../../engine/errors.ts';
import { divideByGcd, type Generators } from '../../engine/generators.ts';
import { greedyPayment } from '../../engine/payments/choose.ts';
import { firstStuckAmount } from '../../engine/payments/stuck.ts';
import { minimalGeneratorsOf } from '../../engine/semigroup/operations.ts';
import { outlineOf } from '../../engine/semigroup/outline.ts';
import type { Vector } from '../../engine/vectors.ts';
import { criticalRange } from '../../engine/verdicts/by-tables.ts';
import { type Verdict, verdictOf } from '../../engine/verdicts/check.ts';
import type { Method } from '../../engine/verdicts/choose.ts';
import { patternOf, prefixFailures } from '../../engine/verdicts/prefixes.ts';
import type { CoinSet } from '../../input/readers/set.ts';
import { type Shown, shownVerdicts } from '../question.ts';
import { type CostWindow, costWindow } from './illustration.ts';

export interface CheckInput {
  readonly set: CoinSet;
  /** The text that the set was read from. */
  readonly typed?: string;
  readonly method?: Method | 'auto';
}

export interface Bounds {
  /** Null if the generators share a factor. */
  readonly frobenius: bigint | null;
  /** Null for one or two generators. */
  readonly criticalRange: readonly [bigint, bigint] | null;
}

export interface CheckReport extends CheckInput {
  /** The smallest payable amount at which the greedy of textbooks is stuck. */
  readonly stuckAt: bigint | null;
  /** How greedy pays that amount, where a greedy set is small enough to draw. */
  readonly unstuck?: Vector | null;
  readonly divisor: bigint;
  readonly verdict: Known<Verdict>;
  readonly bounds: Known<Bounds>;
  readonly minimalGenerators: Known<Generators>;
  /** The verdict for the minimal generators, where they are not the set itself. */
  readonly minimalVerdict: Known<Verdict> | null;
  readonly costs: CostWindow | null;
  /** The verdicts of the prefixes, as in `+++-+`. */
  readonly pattern: Known<string>;
  /** As `prefixFailures` yields them, as far as it has got. */
  readonly prefixes: readonly (Verdict | null)[];
}

const LARGEST_DRAWN = 100_000n;

function boundsOf(coprime: Generators, divisor: bigint, { method }: Verdict): Bounds {
  // When the relations decide a set this large, its staircase has too many corners to wait for.
  if (coprime.length > 8 && coprime[0] > 10n ** 7n && (method === 'relations' || method === 'sweep'))
    throw overLimit`bounds-not-needed: The verdict does not need it.`;
  const { frobenius } = outlineOf(coprime);
  const range = coprime.length >= 3 ? criticalRange(coprime, frobenius) : null;
  return {
    frobenius: divisor === 1n ? frobenius : null,
    criticalRange: range && [range[0] * divisor, range[1] * divisor],
  };
}

export function checkJob({ set, typed, method }: CheckInput, scheduler: Scheduler): () => CheckReport {
  const { generators } = set;
  const { divisor, coprime } = divideByGcd(generators);
  const stuckAt = firstStuckAmount(generators);
  const verdict = scheduler.essential(() => verdictOf(generators, method));

  const minimalGenerators = scheduler.extra(() => minimalGeneratorsOf(generators), { when: () => verdict.now.known });
  function hasSpareCoins(): boolean {
    const { length } = valueIfKnown(minimalGenerators.now) ?? generators;
    // One generator alone is always greedy, which says nothing.
    return 1 < length && length < generators.length;
  }
  const minimalVerdict = scheduler.extra(() => verdictOf(minimalGenerators.value), { when: hasSpareCoins });
  const bounds = scheduler.extra(() => boundsOf(coprime, divisor, verdict.value));
  const costs = scheduler.extra(() => costWindow(verdict.value, valueIfKnown(bounds.now)?.criticalRange ?? null));
  const unstuck = scheduler.extra(() =>
    verdict.value.greedy && stuckAt !== null && stuckAt < LARGEST_DRAWN ? greedyPayment(generators, stuckAt) : null,
  );
  const prefixes: (Verdict | null)[] = [];
  function judgePrefixes(): string {
    for (const failure of prefixFailures(verdict.value)) prefixes.push(failure);
    return patternOf(prefixes);
  }
  const pattern = scheduler.extra(judgePrefixes, { isInResult: true });
  return () => ({
    set,
    typed,
    divisor,
    stuckAt,
    verdict: verdict.now,
    minimalGenerators: minimalGenerators.now,
    minimalVerdict: minimalVerdict.ifWanted,
    bounds: bounds.now,
    costs: valueIfKnown(costs.now) ?? null,
    unstuck: valueIfKnown(unstuck.now),
    pattern: pattern.now,
    prefixes,
  });
}

export function checkShows({ set, verdict, minimalVerdict, prefixes }: CheckReport): Shown[] {
  return [
    ...shownVerdicts([valueIfKnown(verdict), valueIfKnown(minimalVerdict), prefixes.find(Boolean)]),
    ...(prefixes.length > 0 ? [{ generators: set.generators.slice(0, prefixes.length), judgesPrefixes: true }] : []),
  ];
}

export function checkResult({ verdict, pattern }: CheckReport): object {
  return { ...required(verdict), pattern: valueIfKnown(pattern) ?? null };
}
