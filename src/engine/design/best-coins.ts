import { t } from '../../language/translate.ts';
import { badInput, type LimitError, overLimit } from '../errors.ts';
import { type Generators, type Integer, sortedSet, toGenerators, toInteger } from '../generators.ts';
import {
  climb,
  DESIGN_LIMITS,
  Leaders,
  PAY_RULES,
  type PayRule,
  type Progress,
  searchGreedy,
  searchMinimal,
  totalOf,
} from './searches.ts';

export interface DesignOptions {
  /** The number of coins, with 1 and those that are kept. */
  readonly size: Integer;
  readonly upTo: Integer;
  /** `minimal` by default. */
  readonly pay?: PayRule;
  readonly keep?: readonly Integer[];
}

export interface BestCoins {
  /** The coins that it takes to pay each amount from 1 to `upTo` once. */
  readonly total: bigint;
  /** In lexicographic order. */
  readonly sets: readonly Generators[];
}

export interface DesignSearch {
  run(progress?: Progress): void;
  /** The first of the best sets so far, which is true even if `run` was stopped. Null before there is one. */
  soFar(most?: number): BestCoins | null;
  /** How many sets tie for best. One past the limit stands for any more. */
  ties(): number;
}

function checked(value: Integer, what: string, most: number): number {
  const whole = toInteger(value, what);
  if (whole < 1n) throw badInput`below-one: ${what} must be at least 1.`;
  if (whole > most) throw overLimit`too-large: ${what} is too large: the limit is ${most}.`;
  return Number(whole);
}

function lexicographic(a: readonly number[], b: readonly number[]): number {
  const first = a.findIndex((coin, i) => coin !== b[i]);
  return a[first] - b[first];
}

export function designSearch(options: DesignOptions): DesignSearch {
  const { pay = 'minimal', keep = [] } = options ?? {};
  const size = checked(options?.size, t`The size`, DESIGN_LIMITS.size);
  const upTo = checked(options.upTo, t`The largest amount`, DESIGN_LIMITS.upTo);
  if (!PAY_RULES.includes(pay)) throw badInput`unknown-pay-rule: \`pay\` must be \`minimal\` or \`greedy\`.`;
  if (!Array.isArray(keep)) throw badInput`keep-type: \`keep\` must be an array of integers.`;
  const all = toGenerators([1n, ...keep]);
  const brief = { upTo, pay, kept: all.filter((coin) => coin <= upTo).map(Number), free: size - all.length };
  if (brief.free < 0)
    throw badInput`size-below-kept: The size counts every coin, and ${all.length} are kept, with the 1. To add one, ask for ${all.length + 1}.`;
  if (brief.kept.length + brief.free > upTo)
    throw badInput`size-above-amounts: There are only ${upTo} different coins up to ${upTo}. Ask for fewer coins, or for larger amounts.`;

  const leaders = new Leaders();
  return {
    run(progress = () => {}): void {
      if (brief.free === 0) leaders.offer(totalOf(brief.kept, upTo, pay), []);
      else {
        climb(brief, leaders, progress);
        (pay === 'greedy' ? searchGreedy : searchMinimal)(brief, leaders, progress);
      }
    },
    soFar(most): BestCoins | null {
      const { total, sets } = leaders.best;
      const ordered = [...sets.values()].sort(lexicographic).slice(0, most);
      return sets.size > 0
        ? { total: BigInt(total), sets: ordered.map((set) => sortedSet([...all, ...set.map(BigInt)])) }
        : null;
    },
    ties: () => leaders.best.sets.size,
  };
}

export const tooManyTies = (): LimitError =>
  overLimit`too-many-ties: More than ${DESIGN_LIMITS.sets} sets tie for best, which is too many to list.`;

/**
 * Every set of `size` coins that pays the amounts from 1 to `upTo` with the fewest coins in all.
 *
 * @example
 * bestCoins({ size: 4, upTo: 99 }); // { total: 389n, sets: [[1n, 5n, 18n, 25n], [1n, 5n, 18n, 29n]] }
 */
export function bestCoins(options: DesignOptions): BestCoins {
  const search = designSearch(options);
  search.run();
  if (search.ties() > DESIGN_LIMITS.sets) throw tooManyTies();
  return search.soFar() as BestCoins;
}
