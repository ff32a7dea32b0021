import { ascending, bitLength, lastPassing, max } from '../engine/arithmetic.ts';
import { type Budget, resumable, within } from '../engine/budget.ts';
import { badInput, InputError, isRefusal, LimitError, overLimit, resultOrRefusal } from '../engine/errors.ts';
import { divideByGcd, type Generators, sortedSet } from '../engine/generators.ts';
import { staircase } from '../engine/lattice/staircase/completion.ts';
import { normalForm, reducedRules } from '../engine/payments/rewriting.ts';
import type { Vector } from '../engine/vectors.ts';
import type { Formulas } from '../input/readers/family.ts';
import { type Certificate, FORMAT, MOST, type Table } from './checker/certificate.ts';
import { invariantsOf } from './checker/claims.ts';
import { checkSeeds, formulasAlong } from './checker/family.ts';
import { Flaw, NO_METER } from './checker/flaw.ts';
import { type Growth, leastStep } from './checker/growth.ts';
import { Sequences } from './checker/sequences.ts';
import { requireProvableSize } from './one-set.ts';

function byEntries(a: Vector, b: Vector): number {
  const first = a.findIndex((entry, i) => entry !== b[i]);
  return first < 0 ? 0 : ascending(a[first], b[first]);
}

/** Each row is the only one of its kind, so tables of neighbouring sets can be compared. Null for too many rules. */
function tableOf(generators: Generators, budget: Budget): Table | null {
  if (generators.length === 1) return ['1'];
  const { coprime } = divideByGcd(generators);
  const complete = resumable(staircase(coprime))(budget);
  if (complete.relations.length > MOST.rules) return null;
  const reduced = reducedRules(complete, budget)
    .sort((a, b) => byEntries(a.lead, b.lead))
    .map(({ relation }) => relation);
  return [normalForm(complete, 1n, budget), ...reduced].map((row) => row.join(' '));
}

/** About a second. */
export const STEPS_PER_TABLE = 1_000_000;

const signsOf = (table: Table): string =>
  table
    .slice(1)
    .join()
    .replace(/[1-9]\d*/g, '1');

/** How far past the start the rules are expected to have settled. */
function farOffset({ kind, base }: Growth): bigint {
  if (kind === 'geometric') return BigInt(Math.ceil(64 / (bitLength(base) - 1)));
  return kind === 'polynomial' ? 10n ** 7n : 200n;
}

/** Guesses a certificate from the rules of single sets. Nothing here has to be right, as the checker decides. */
class Search {
  readonly #formulas: Formulas;
  readonly #growth: Growth;
  readonly #from: bigint;
  readonly #far: bigint;
  readonly #tables = new Map<bigint, Table>();
  #characters = 0;

  constructor(formulas: Formulas, growth: Growth, from: bigint) {
    this.#formulas = formulas;
    this.#growth = growth;
    this.#from = from;
    this.#far = from + farOffset(growth);
  }

  certificate(): Certificate {
    const ring = this.#ring(this.#period());
    const nth = (i: number, m: number): bigint => this.#from + BigInt(i) + ring.step * BigInt(m);
    let tables = 0;
    const starts = Array.from({ length: Number(ring.step) }, (_, i) => {
      for (let m = 0; tables + m + ring.order() <= MOST.tables; m += 1 + (m >> 3)) {
        const seeds = this.#seeds(ring, nth(i, m));
        if (!seeds) continue;
        tables += m + seeds.length;
        return { m, seeds };
      }
      throw overLimit`too-many-small-cases: The sets follow one pattern only for large n, and more than ${MOST.tables} smaller ones would each need a check. Try again from a larger n, such as ${this.#far}.`;
    });
    const classes = starts.map(({ m: length, seeds }, i) => ({
      singles: Array.from({ length }, (_, m) => this.#table(nth(i, m))),
      seeds,
    }));
    return { format: FORMAT, version: 1, formulas: this.#formulas.unconditional, from: String(this.#from), classes };
  }

  /** Each class that lacks a period multiplies the one so far, which still serves the classes that had it. */
  #period(): number {
    let period = leastStep(this.#growth);
    const served: { offset: number; period: number }[] = [];
    for (let offset = 0; offset < period; offset++) {
      if (served.some((one) => (offset - one.offset) % one.period === 0)) continue;
      const step = period;
      while (!this.#isPeriod(period, offset)) {
        period += step;
        if (period > MOST.classes)
          throw overLimit`period-too-long: The period is too long: a proof needs a pattern that repeats within ${MOST.classes} steps, and none was found.`;
      }
      served.push({ offset, period });
    }
    return period;
  }

  #isPeriod(period: number, offset: number): boolean {
    const ring = this.#ring(period);
    const start = this.#far + BigInt(offset);
    if (isRefusal(resultOrRefusal(() => this.#formulas.valuesAt(start + ring.step * BigInt(ring.order())))))
      throw overLimit`period-too-many-digits: The period is too long: to try a pattern with the period ${period}, the generators would need too many digits.`;
    return this.#seeds(ring, start) !== null;
  }

  #ring(step: number): Sequences {
    return new Sequences(this.#growth, step, NO_METER);
  }

  /** Tables that prove the class from `start` on, and settle its formulas too. */
  #seeds(ring: Sequences, start: bigint): Table[] | null {
    const seeds = [this.#table(start)];
    while (seeds.length < ring.order()) {
      const next = this.#table(start + ring.step * BigInt(seeds.length));
      if (signsOf(next) !== signsOf(seeds[0])) return null;
      seeds.push(next);
    }
    try {
      const findings = checkSeeds(ring, this.#formulas.items, start, seeds);
      invariantsOf(ring, findings);
      const entries = [findings.bezout, ...findings.rules.flatMap(({ lead, tail }) => [lead, tail])].flat();
      return seeds.slice(0, Math.max(...entries.map(({ length }) => length)));
    } catch (error) {
      if (error instanceof Flaw) return null;
      throw error;
    }
  }

  #table(n: bigint): Table {
    const kept = this.#tables.get(n);
    if (kept) return kept;
    const generators = sortedSet(this.#formulas.valuesAt(n));
    requireProvableSize(generators);
    const table = within(STEPS_PER_TABLE, (budget) => tableOf(generators, budget));
    if (!table)
      throw overLimit`too-many-swaps-to-prove: A proof lists the ways to swap some coins for larger ones. For large n, this family has too many of them.`;
    this.#characters += table.join().length;
    if (this.#characters > 4 * MOST.characters)
      throw overLimit`certificate-too-large: The certificate would be too large.`;
    this.#tables.set(n, table);
    return table;
  }
}

export function findCertificate(formulas: Formulas, growth: Growth, from: bigint): Certificate {
  return new Search(formulas, growth, from).certificate();
}

const LONGEST_WALK = 100_000n;

/** An n that gives no valid set. */
interface Fault {
  readonly n: bigint;
  readonly error: InputError;
}

function faultAt(formulas: Formulas, n: bigint): Fault | null {
  try {
    formulas.valuesAt(n);
    return null;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { n, error };
  }
}

/** Ever larger steps up from `least`. They begin afresh at zero, so that no step leaps past the usual values of n. */
function* startsToTry({ kind, degree, base }: Growth, least: bigint): Generator<bigint> {
  const furthest = kind === 'polynomial' ? 10n ** 30n : BigInt(Math.ceil(2000 / Math.max(2, degree) / bitLength(base)));
  for (let reach = 0n; least + reach < 0n; reach = max(1n, 2n * reach)) yield least + reach;
  for (let reach = 0n; reach < furthest; reach = max(1n, 2n * reach)) yield max(0n, least) + reach;
}

/** An n from which every set is sure to be valid. It is found by doubling, as a settled sign stays settled. */
function surelyValidFrom(formulas: Formulas, growth: Growth, least: bigint): bigint {
  const step = leastStep(growth);
  const ring = new Sequences(growth, step, NO_METER);
  function isUnsettled(start: bigint): boolean {
    try {
      for (let i = 0; i < step; i++) formulasAlong(ring, formulas.items, start + BigInt(i), ring.order());
      return false;
    } catch (error) {
      // Far below zero a value may be too long to compute. Any limit that matters is met again from zero on.
      if (error instanceof Flaw || error instanceof InputError || (error instanceof LimitError && start < 0n))
        return true;
      throw error;
    }
  }
  let fault: Fault | undefined;
  for (const start of startsToTry(growth, least)) {
    if (!isUnsettled(start)) return start === least ? least : lastPassing(least, start, isUnsettled) + 1n;
    if (start < 0n) continue;
    const samples = Array.from({ length: step * ring.order() }, (_, i) => start + BigInt(i));
    const found = samples.map((n) => faultAt(formulas, n)).find(Boolean);
    // The fault that lasts is the cause, and its first n is the easiest to check.
    if (found && found.error.code !== fault?.error.code) fault = found;
  }
  if (!fault) throw overLimit`never-valid: No n was found from which every set is valid.`;
  throw overLimit`never-valid: No n was found from which every set is valid. The set for n = ${fault.n} is not. ${fault.error.reason}`;
}

/** The given start if every set from it on is valid, and by default the least such n ≥ 0. */
export function startOf(formulas: Formulas, growth: Growth, given: bigint | undefined): bigint {
  const least = given ?? 0n;
  const settled = surelyValidFrom(formulas, growth, least);
  for (let n = settled - 1n; n >= least; n--) {
    const fault = faultAt(formulas, n);
    if (fault && given === undefined) return n + 1n;
    if (fault)
      throw badInput`invalid-start: The set for n = ${n} is not valid. ${fault.error.reason} Every set is valid from n = ${n + 1n} on, so start there or later.`;
    if (settled - n > LONGEST_WALK)
      throw overLimit`valid-too-late: The sets are surely valid only for large n, and there are too many smaller ones to check. Try again from n = ${settled}.`;
  }
  return least;
}
