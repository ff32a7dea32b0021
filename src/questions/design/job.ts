import { type Known, required } from '../../compute/known.ts';
import type { Scheduler } from '../../compute/scheduler.ts';
import { designSearch, tooManyTies } from '../../engine/design/best-coins.ts';
import { DESIGN_LIMITS, type PayRule, totalOf } from '../../engine/design/searches.ts';
import { type Generators, sortedSet } from '../../engine/generators.ts';
import { type Verdict, verdictOf } from '../../engine/verdicts/check.ts';
import { namesMoney } from '../../input/money/units.ts';
import { parseAmount, parseWithTarget } from '../../input/readers/amount.ts';
import type { CoinSet } from '../../input/readers/set.ts';
import { type Limits, longestListOf } from '../question.ts';

export interface DesignInput {
  /** The coins that are kept, which may be none. */
  readonly set: CoinSet;
  readonly size: number;
  readonly upTo: bigint;
  readonly pay: PayRule;
  /** How many of the best sets to list. */
  readonly listed: number;
}

/** The coins that it takes to pay each amount once, by each rule. */
export type Totals = Readonly<Record<PayRule, number>> & { readonly generators: Generators };

export interface DesignReport extends DesignInput {
  /** Whether the search reached its end. The rest is the best that it had either way. */
  readonly search: Known<void>;
  readonly share: number;
  readonly ties: number;
  readonly verdicts: readonly Verdict[];
  /** Of the first few best sets. */
  readonly leaders: readonly Totals[];
  /** Of the kept coins, or else of US coins where those suit the unit. */
  readonly baseline: Totals | null;
}

const US_COINS = [1n, 5n, 10n, 25n];
const CHARTED = 4;
/** A set with its verdict is costly to list, so it counts as this many numbers. */
const NUMBERS_PER_SET = 200;

export function readDesign(
  values: { size: number; 'up-to': string; pay?: PayRule; keep?: string },
  limits: Limits,
): DesignInput {
  const { size, pay = 'minimal', keep } = values;
  const asked = { size, pay, listed: Math.min(DESIGN_LIMITS.sets, longestListOf(limits, NUMBERS_PER_SET)) };
  if (keep === undefined) {
    const { amount, ...read } = parseAmount(values['up-to'], '`up-to`');
    return { ...asked, set: { ...read, generators: [], duplicates: [] }, upTo: amount };
  }
  const { target, ...set } = parseWithTarget(keep, values['up-to'], '`up-to`');
  return { ...asked, set, upTo: target };
}

export const keepsCoins = ({ set }: DesignInput): boolean => set.generators.some((coin) => coin > 1n);

function totalsOf(generators: Generators, upTo: bigint): Totals {
  const coins = generators.filter((coin) => coin <= upTo).map(Number);
  return {
    generators,
    minimal: totalOf(coins, Number(upTo), 'minimal'),
    greedy: totalOf(coins, Number(upTo), 'greedy'),
  };
}

/** US coins count cents, so they say nothing about amounts that go in steps of $1 or of 0.1. */
function baselineCoins(input: DesignInput): Generators | null {
  if (keepsCoins(input)) return sortedSet([1n, ...input.set.generators]);
  const { places, main, sub } = input.set.unit;
  const isPlain = places === 0 && !main && !sub;
  return isPlain || (places === 2 && (!main || namesMoney(main))) ? US_COINS : null;
}

export function designJob(input: DesignInput, scheduler: Scheduler): () => DesignReport {
  const { set, size, upTo, pay, listed } = input;
  const search = designSearch({ size, upTo, pay, keep: set.generators });
  const compared = baselineCoins(input);
  const baseline = compared && totalsOf(compared, upTo);
  let share = 0;
  const searching = scheduler.essential(() =>
    search.run((done) => {
      share = Math.max(share, done);
      scheduler.showProgress();
    }),
  );
  return () => {
    const sets = search.soFar(searching.now.known ? listed : CHARTED)?.sets ?? [];
    return {
      ...input,
      search: searching.now,
      share,
      ties: search.ties(),
      verdicts: sets.map((coins) => verdictOf(coins)),
      leaders: sets.slice(0, CHARTED).map((coins) => totalsOf(coins, upTo)),
      baseline,
    };
  };
}

export function designResult({ search, ties, pay, leaders, verdicts }: DesignReport): object {
  required(search);
  if (ties > DESIGN_LIMITS.sets) throw tooManyTies();
  return { total: BigInt(leaders[0][pay]), sets: verdicts.map(({ generators }) => generators), verdicts };
}
