import { binomial, lastPassing, smallGcd } from '../engine/arithmetic.ts';
import { badInput, overLimit } from '../engine/errors.ts';
import { type Integer, toGenerators } from '../engine/generators.ts';
import { LIMITS } from '../engine/limits.ts';
import { t } from '../language/translate.ts';
import { Candidate } from './candidate.ts';
import { requireWithin, type Scan, type Span, spansOf } from './scan.ts';

/**
 * The tree of all numerical semigroups: a child lacks one minimal generator above its parent's Frobenius number.
 * Each node holds, for every x, the number of ways to write it as a sum of two elements, so that x is a gap at 0
 * and a minimal generator at 1 (Fromentin and Hivert, 2016).
 */
class GenusTree {
  readonly #ways: Uint8Array[];
  readonly #gaps: number[] = [];

  /** No minimal generator of a semigroup of genus g exceeds 3g + 1. */
  constructor(deepest: number) {
    this.#ways = Array.from({ length: deepest + 1 }, () => new Uint8Array(3 * deepest + 2));
    this.#ways[0] = this.#ways[0].map((_, x) => 1 + (x >> 1));
  }

  /** Visits the semigroups of `genus` whose smallest gaps are `root`, with the tree standing at each. */
  *descendants(root: readonly number[], genus: number): Generator<this> {
    const gaps = this.#gaps;
    gaps.length = 0;
    for (const gap of root) this.#remove(gap);
    for (let from = (root.at(-1) ?? 0) + 1; ; ) {
      if (gaps.length === genus) yield this;
      const next = gaps.length < genus ? this.#ways[gaps.length].indexOf(1, from) : -1;
      if (next >= 0) {
        this.#remove(next);
        from = next + 1;
      } else if (gaps.length > root.length) {
        from = (gaps.pop() as number) + 1;
      } else {
        return;
      }
    }
  }

  /** The array changes as the tree moves on. */
  get gaps(): readonly number[] {
    return this.#gaps;
  }

  minimalGenerators(): number[] {
    const ways = this.#ways[this.#gaps.length];
    const generators: number[] = [];
    for (let x = 1; x < ways.length; x++) if (ways[x] === 1) generators.push(x);
    return generators;
  }

  #remove(generator: number): void {
    const parent = this.#ways[this.#gaps.length];
    const child = this.#ways[this.#gaps.push(generator)];
    child.set(parent);
    for (let x = generator; x < child.length; x++) if (parent[x - generator] > 0) child[x]--;
  }
}

/** The sets of `size` numbers from `least` up are ranked by largest member, then second largest, and so on. */
function combinationAt(rank: bigint, size: number, least: number, most: number): number[] {
  const members = new Array<number>(size);
  for (let place = size; place > 0; place--) {
    const offset = Number(lastPassing(0n, BigInt(most - least), (n) => binomial(Number(n), place) <= rank));
    members[place - 1] = least + offset;
    rank -= binomial(offset, place);
  }
  return members;
}

/** Changes `members` into the set of the next rank. */
function advance(members: number[], least: number): void {
  let place = 0;
  for (; place + 1 < members.length && members[place] + 1 === members[place + 1]; place++)
    members[place] = least + place;
  members[place]++;
}

/** Fills `set` with the kept coins and the members, which step over each kept coin from `least` up. */
function merge(set: number[], kept: readonly number[], members: readonly number[], least: number): number[] {
  for (let i = 0, k = 0, skipped = 0; i + k < set.length; ) {
    if (k < kept.length && (i === members.length || kept[k] <= members[i] + skipped)) {
      set[i + k] = kept[k];
      if (kept[k++] >= least) skipped++;
    } else {
      set[i + k] = members[i++] + skipped;
    }
  }
  return set;
}

/** Whether no coin is a sum of smaller ones. */
function isMinimal(coins: readonly number[]): boolean {
  const canPay = (amount: number, top: number): boolean => {
    if (top === 0) return amount % coins[0] === 0;
    for (let rest = amount; rest >= 0; rest -= coins[top]) if (canPay(rest, top - 1)) return true;
    return false;
  };
  return coins.every((coin, i) => i === 0 || !canPay(coin, i - 1));
}

export interface CensusOptions {
  /** A condition that a set must meet to be counted, such as `symmetric and not greedy`. */
  readonly where?: string;
}

/** All sets of `size` numbers from `min` to `max` with gcd 1. */
export interface SetsRange extends CensusOptions {
  readonly size: number;
  readonly min: number;
  readonly max: number;
  /** Only minimal generating sets. */
  readonly minimal?: boolean;
  /** Only sets whose members are pairwise coprime. */
  readonly coprime?: boolean;
  /** Coins that every set has. They count towards its size, and may lie outside the range. */
  readonly keep?: readonly Integer[];
}

export type Census = (({ readonly of: 'sets' } & SetsRange) | { readonly of: 'genus'; readonly max: number }) &
  CensusOptions & {
    /** A property to group the counts by. */
    readonly by?: string;
  };

export const LARGEST_MEMBER = 1_000_000_000;
/** Far past what any computer has counted. */
export const LARGEST_GENUS = 100;

const pairwiseCoprime = (members: readonly number[]): boolean =>
  members.every((a, i) => members.every((b, j) => j >= i || smallGcd(a, b) === 1));

/** The distinct coins to keep, in ascending order. */
export function keptCoins({ size, keep }: Pick<SetsRange, 'size' | 'keep'>): number[] {
  if (keep && !Array.isArray(keep)) throw badInput`keep-type: \`keep\` must be an array of integers.`;
  const kept = keep?.length ? toGenerators(keep).map(Number) : [];
  for (const coin of kept) requireWithin(coin, 1, LARGEST_MEMBER, t`A coin to keep`);
  if (kept.length > size)
    throw badInput`keep-too-many: The size counts the coins to keep, so it must be at least ${kept.length}.`;
  return kept;
}

/** A census holds a count for each largest coin. Where only one coin varies, that is a count for each set. */
const MOST_SINGLE_CHOICES = 100_000;

function setsScan(range: SetsRange): Scan<Span, Candidate> {
  const { size, min, max, minimal, coprime } = range;
  requireWithin(size, 1, LIMITS.generators, t`The size`);
  requireWithin(min, 1, LARGEST_MEMBER, t`The least member`);
  const kept = keptCoins(range);
  const free = size - kept.length;
  const most = max - kept.filter((coin) => min <= coin && coin <= max).length;
  const leastMax = min + Math.max(0, free + max - most - 1);
  requireWithin(max, leastMax, LARGEST_MEMBER, t`For sets of ${size} from ${min}, the largest member`);
  if (kept.length > 0 && free === 1 && most - min >= MOST_SINGLE_CHOICES)
    throw overLimit`too-many-choices: With one coin left to choose, a census takes up to ${MOST_SINGLE_CHOICES} values. A family such as \`1, 5, n\` has no such limit.`;
  return {
    ...spansOf({ first: 0n, last: binomial(most - min + 1, free) - 1n }, size <= 3 ? 20_000n : 2000n),
    run({ first, last }, visit): void {
      const members = combinationAt(first, free, min, most);
      const set = new Array<number>(size).fill(0);
      for (let left = Number(last - first); left >= 0; left--, advance(members, min)) {
        const generators = kept.length > 0 ? merge(set, kept, members, min) : members;
        let divisor = generators[0];
        for (let i = 1; i < size && divisor > 1; i++) divisor = smallGcd(generators[i], divisor);
        if (divisor > 1 || (coprime && !pairwiseCoprime(generators)) || (minimal && !isMinimal(generators))) continue;
        visit(new Candidate(generators[size - 1], generators));
      }
    },
  };
}

/** The semigroups of one genus below some roots, each root given by its gaps. */
interface Branches {
  readonly genus: number;
  readonly roots: readonly (readonly number[])[];
}

/** Roots lie this far above the genus: few enough to list quickly, and near enough to keep chunks small. */
const ROOT_HEIGHT = 5;
const ROOTS_PER_CHUNK = 100;

function genusScan(max: number): Scan<Branches, Candidate> {
  requireWithin(max, 0, LARGEST_GENUS, t`The largest genus`);
  function* chunks(deepest = max): Generator<Branches> {
    for (let genus = 0; genus <= deepest; genus++) {
      const height = Math.max(0, genus - ROOT_HEIGHT);
      let roots: number[][] = [];
      for (const node of new GenusTree(height).descendants([], height)) {
        if (roots.push([...node.gaps]) < ROOTS_PER_CHUNK) continue;
        yield { genus, roots };
        roots = [];
      }
      if (roots.length > 0) yield { genus, roots };
    }
  }
  return {
    chunks,
    /** Past genus 28 this is an estimate for the progress bar: each genus has about 1.64 times as many. */
    chunkCount(): number {
      const counted = Math.min(max, 28);
      return Math.round([...chunks(counted)].length * 1.64 ** (max - counted));
    },
    run({ genus, roots }, visit): void {
      const tree = new GenusTree(genus);
      for (const root of roots) {
        for (const node of tree.descendants(root, genus))
          visit(new Candidate(genus, node.minimalGenerators(), node.gaps));
      }
    },
  };
}

export function censusScan(census: Census): Scan<unknown, Candidate> {
  return census.of === 'sets' ? setsScan(census) : genusScan(census.max);
}
