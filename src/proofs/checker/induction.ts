// Sets that gain the terms of a sequence one by one. `docs/methods.md` argues that these checks settle every length.

import { ascending, roughBits } from '../../engine/arithmetic.ts';
import { overLimit } from '../../engine/errors.ts';
import { generatorsAt } from '../../formulas/evaluate.ts';
import { type Family, type IndexedPart, indexesAt, parseFamily } from '../../formulas/family.ts';
import { type Item, lettersOf } from '../../formulas/syntax.ts';
import { t } from '../../language/translate.ts';
import {
  type Certificate,
  type InductionCertificate,
  MOST,
  readInduction,
  type StepCertificate,
} from './certificate.ts';
import { type ClassFormulas, NO_N, type Statement } from './claims.ts';
import { insist, located, Meter } from './flaw.ts';
import { boundOf, orderOfRecurrence } from './order.ts';
import { bitsIn } from './sequences.ts';

const MOST_ORDER = 200;

/** Some fixed coins, and the terms that a family lists after them. Only the number of those terms depends on n. */
export class CoinSequence {
  /** A bound on the order of any sum of multiples of terms and a constant, along any class of positions. */
  readonly order: number;
  readonly meter: Meter;
  readonly #series: IndexedPart;
  readonly #fixed: readonly bigint[];
  readonly #firstIndex: bigint;
  readonly #step: bigint;
  readonly #terms: bigint[] = [];

  constructor({ items, series, recurrence }: Family, meter: Meter) {
    insist(series !== undefined && series.body.length > 0, t`an induction needs a formula with an index`);
    const { body, first, second, last } = series;
    const isConstant = (item?: Item): boolean => !item || lettersOf(item).length === 0;
    const isInIndex = (item: Item): boolean => !item.last && lettersOf(item).every((letter) => letter === 'i');
    if (![...items, first, second].every(isConstant) || !body.every(isInIndex) || recurrence?.parameters.length)
      throw overLimit`growing-family: This family changes both its length and its coins with n. A proof needs a fixed number of generators, or else a sequence whose sets only gain terms.`;
    this.meter = meter;
    this.#series = series;
    this.#fixed = [...new Set(items.flatMap((item) => this.#coinsOf(item, {})))];
    ({ first: this.#firstIndex, step: this.#step } = indexesAt({ ...series, last: first }, {}, meter.forFormulas));
    const orderOfG = recurrence ? orderOfRecurrence(recurrence, meter) : 0;
    const along = { letter: 'i', first: this.#firstIndex, step: this.#step };
    this.order = 1 + body.length * body.reduce((sum, item) => sum + boundOf(item, along, orderOfG, meter).order, 0);
    if (this.order > MOST_ORDER)
      throw overLimit`order-too-high: The sequence has too many formulas, or too long ones, for a proof.`;
    if (boundOf(last, { letter: 'n', first: 0n, step: 1n }, orderOfG, meter).degree > 1)
      throw overLimit`uneven-lengths: A proof needs a last index like \`2n+1\`, so that the sets grow in equal steps.`;
  }

  /** How many terms the set for n has. */
  lengthAt(n: bigint): bigint {
    return indexesAt(this.#series, { n }, this.meter.forFormulas).count * BigInt(this.#series.body.length);
  }

  /** The term at a position, counted from 0. */
  term(position: number): bigint {
    const { body } = this.#series;
    for (let next = this.#terms.length; next <= position; next++) {
      const i = this.#firstIndex + this.#step * BigInt(Math.floor(next / body.length));
      this.#terms.push(...this.#coinsOf(body[next % body.length], { i }));
    }
    return this.#terms[position];
  }

  /** The fixed coins and so many terms, ascending and without repeats. */
  setOf(length: number): bigint[] {
    const coins = [...this.#fixed, ...Array.from({ length }, (_, position) => this.term(position))];
    return [...new Set(coins)].sort(ascending);
  }

  #coinsOf(item: Item, letters: { i?: bigint }): bigint[] {
    const coins = generatorsAt(item, letters, this.meter.forFormulas);
    this.meter.spend(coins.length * (25 + bitsIn(coins) / 50));
    return coins;
  }
}

/** An amount with two payments, of which greedy's has more coins. */
export interface Counterexample {
  readonly amount: bigint;
  readonly greedy: readonly bigint[];
  readonly fewer: readonly bigint[];
}

const total = (counts: readonly bigint[]): bigint => counts.reduce((a, b) => a + b, 0n);
const dot = (counts: readonly bigint[], coinAt: (place: number) => bigint): bigint =>
  total(counts.map((count, place) => count * coinAt(place)));

/** Pearson (2005): if the smallest coin divides the others, the smallest counterexample is one of these candidates. */
function smallestCounterexample(coins: readonly bigint[], meter: Meter): Counterexample | null {
  if (coins.length <= 2) return null;
  insist(
    coins.every((coin) => coin % coins[0] === 0n),
    t`the smallest coin does not divide the others`,
  );
  meter.spend(3 * coins.length ** 3);
  // The quotients of one payment are together only as long as its amount.
  meter.spendOnProducts(coins.length ** 3, bitsIn(coins), bitsIn(coins) / coins.length);
  function pay(amount: bigint): bigint[] {
    const counts = coins.map(() => 0n);
    for (let i = coins.length - 1, rest = amount; i >= 0; rest %= coins[i--]) counts[i] = rest / coins[i];
    return counts;
  }
  let smallest: Counterexample | null = null;
  for (let i = 1; i < coins.length; i++) {
    const justBelow = pay(coins[i] - coins[0]);
    for (let j = 0; j < i; j++) {
      const fewer = justBelow.map((count, place) => (place < j ? 0n : place === j ? count + 1n : count));
      const amount = dot(fewer, (place) => coins[place]);
      const greedy = pay(amount);
      if (total(greedy) > total(fewer) && !(smallest && smallest.amount <= amount))
        smallest = { amount, greedy, fewer };
    }
  }
  return smallest;
}

/**
 * Row 0 has the values, and row j + 1 is row j one step on, less `factors[j]` times row j. If the last row is the sum of
 * the others by `weights`, then a step adds nothing negative to any row. Returns the first entry of each row but the last.
 */
function checkPositive(values: readonly bigint[], { factors, weights }: StepCertificate, meter: Meter): bigint[] {
  insist(factors.length === weights.length && factors[0] >= 1n, t`the factors do not fit`);
  const rows = [values];
  for (const [j, factor] of factors.entries()) {
    meter.spend(4 * values.length);
    meter.spendOnProducts(2 * values.length, bitsIn(rows[j]), roughBits(factor + weights[j]));
    rows.push(rows[j].slice(1).map((next, m) => next - factor * rows[j][m]));
  }
  const firsts = factors.map((_, j) => rows[j][0]);
  insist(firsts[0] > 0n && firsts.every((first) => first >= 0n), t`a difference does not start positive`);
  insist(
    rows[factors.length].every((value, m) => value === dot(weights, (j) => rows[j][m])),
    t`the differences do not follow their recurrence`,
  );
  return firsts;
}

/** The induction, with the coins s₁ < s₂ < … counted from 1. */
export interface Induction {
  /** The coins of the first set that it covers. */
  readonly base: readonly bigint[];
  /** The next few coins. */
  readonly later: readonly bigint[];
  /** It is the smallest of the base and of every later set. It is null if they are all greedy. */
  readonly counterexample: Counterexample | null;
  /** Step j is for each k ≡ j modulo their number, from the size of the base on. */
  readonly steps: readonly (StepCertificate & { readonly firstDifferences: readonly bigint[] })[];
}

export function checkInduction(sequence: CoinSequence, { length, steps }: InductionCertificate): Induction {
  const { order, meter } = sequence;
  const base = sequence.setOf(length);
  insist(base.length <= MOST.baseCoins, t`the first set has too many coins: the limit is ${MOST.baseCoins}`);
  const countBits = bitsIn([base[0], ...steps.map(({ times }) => times)]);
  function coin(k: number): bigint {
    insist(k >= 1, t`a payment reaches back past the first coin`);
    const value = k <= base.length ? base[k - 1] : sequence.term(length + k - base.length - 1);
    meter.spend(5);
    meter.spendOnProducts(2, roughBits(value), countBits);
    insist(value % base[0] === 0n, t`the smallest coin does not divide the others`);
    return value;
  }
  function checkStep(step: StepCertificate, firstK: number): bigint[] {
    const { times, payment, factors } = step;
    // Coins of the base need not follow the recurrence. So each check has `order` values of k that lie clear of them.
    const ks = (count: number): number[] => Array.from({ length: count }, (_, m) => firstK + steps.length * m);
    insist(times >= 2n, t`the coins must rise`);
    if (payment) {
      const { recent, early } = payment;
      insist(early.length <= base.length, t`a payment uses a coin that the set may not have yet`);
      insist(total(recent) + total(early) < times, t`a payment has too many coins`);
      const paid = (k: number): bigint => dot(recent, (lag) => coin(k - 1 - lag)) + dot(early, (i) => coin(1 + i));
      const holds = (k: number): boolean => times * coin(k) === coin(k + 1) + paid(k);
      insist(ks(order + Math.ceil((recent.length + 1) / steps.length)).every(holds), t`a payment has the wrong amount`);
    }
    const differences = ks(order + 1 + factors.length).map((k) => coin(k + 1) - (times - 1n) * coin(k));
    return checkPositive(differences, step, meter);
  }
  const checked = steps.map((step, j) => {
    const firstK = base.length + ((j + steps.length - (base.length % steps.length)) % steps.length);
    return { ...step, firstDifferences: located(t`from coin ${firstK} on`, () => checkStep(step, firstK)) };
  });
  const later = Array.from({ length: steps.length + 1 }, (_, i) => coin(base.length + 1 + i));
  const counterexample = smallestCounterexample(base, meter);
  if (counterexample) insist(counterexample.amount < later[0], t`a later coin may mend the counterexample`);
  else
    insist(
      steps.every(({ payment }) => payment),
      t`a step has no payment`,
    );
  return { base, later, counterexample, steps: checked };
}

export interface SequenceTheorem extends Statement {
  readonly classes: readonly ClassFormulas[];
  readonly induction: Induction;
}

export function checkSequence(certificate: Certificate): SequenceTheorem {
  const { formulas } = certificate;
  const claimed = readInduction(certificate.induction, BigInt);
  const meter = new Meter();
  const sequence = new CoinSequence(parseFamily(formulas), meter);
  const from = BigInt(certificate.from);
  // The last index is linear, so every later n is valid if these two are.
  insist(sequence.lengthAt(from) < sequence.lengthAt(from + 1n), t`the sets do not grow with n`);
  const induction = checkInduction(sequence, claimed);
  const { base, counterexample } = induction;
  const exceptions: bigint[] = [];
  let n = from;
  for (; sequence.lengthAt(n) < claimed.length; n++) {
    const coins = sequence.setOf(Number(sequence.lengthAt(n)));
    const failure = located(t`at n = ${n}`, () => smallestCounterexample(coins, meter));
    if (!failure !== !counterexample) exceptions.push(n);
  }
  const hasOne = base[0] === 1n;
  const invariants = {
    frobenius: hasOne ? `-1${NO_N}` : null,
    genus: hasOne ? `0${NO_N}` : null,
    counterexample: counterexample && `${counterexample.amount}${NO_N}`,
  };
  return {
    formulas: formulas.replace(/\s+/g, ' '),
    from,
    period: 1,
    residues: counterexample ? [] : [0],
    exceptions,
    classes: [{ modulus: 1, residue: 0, from: n, ...invariants }],
    induction,
  };
}
