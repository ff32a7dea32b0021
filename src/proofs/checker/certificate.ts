import { LIMITS } from '../../engine/limits.ts';
import { either, t } from '../../language/translate.ts';
import { insist } from './flaw.ts';

export const FORMAT = 'greedybot-certificate';

/** For one n: a Bézout vector, and then the rules. A row has an integer for each generator, with spaces between. */
export type Table = readonly string[];

/** The tables of one class for its first values of n, in order. */
export interface ClassCertificate {
  /** Each stands for itself. */
  readonly singles: readonly Table[];
  /** Together they stand for every later n. */
  readonly seeds: readonly Table[];
}

export const INVARIANTS = ['frobenius', 'genus', 'counterexample'] as const;
export type Invariant = (typeof INVARIANTS)[number];

/** The formulas that are claimed for each n ≥ from with that residue. Null claims that there is no such number. */
export interface ClassClaims extends Readonly<Record<Invariant, string | null>> {
  readonly modulus: number;
  readonly residue: number;
  readonly from: string;
}

/** For each k of one class, with the coins s₁ < s₂ < … and d(k) = s(k + 1) − (times − 1)·s(k). No count is negative. */
export interface StepCertificate<Count = bigint> {
  readonly times: Count;
  /** It pays times·s(k) − s(k + 1). `recent` counts s(k − 1), s(k − 2), …, and `early` counts s₁, s₂, …. */
  readonly payment: { readonly recent: readonly Count[]; readonly early: readonly Count[] } | null;
  /** These show that d(k) is positive. */
  readonly factors: readonly Count[];
  readonly weights: readonly Count[];
}

export interface InductionCertificate<Count = bigint> {
  /** How many terms of the sequence the first set has. */
  readonly length: number;
  /** Step j is for each k ≡ j modulo their number. */
  readonly steps: readonly StepCertificate<Count>[];
}

export interface Certificate {
  readonly format: typeof FORMAT;
  readonly version: 1 | 2 | 3;
  readonly formulas: string;
  readonly from: string;
  /** Class i holds from + i and every n that is larger by a multiple of the number of classes. */
  readonly classes: readonly ClassCertificate[];
  /** Version 2 has these, and version 1 does not. */
  readonly invariants?: readonly ClassClaims[];
  /** Version 3 is for a sequence. It has this, and no classes. */
  readonly induction?: InductionCertificate<string>;
}

export const MOST = {
  classes: 2000,
  tables: 60_000,
  rules: 500,
  generators: 32,
  characters: 20_000_000,
  baseCoins: 100,
  steps: 24,
} as const;

const INTEGER = new RegExp(`^-?\\d{1,${LIMITS.digits + 10}}$`);

function fieldsOf(value: unknown, what: string): Record<string, unknown> {
  insist(typeof value === 'object' && value !== null && !Array.isArray(value), t`${what} must be a JSON object`);
  return value as Record<string, unknown>;
}

function listOf(value: unknown, what: string, least: number, most: number): unknown[] {
  insist(
    Array.isArray(value) && value.length >= least,
    t`${what} must be a list${either(least, ' that is not empty')}`,
  );
  insist(value.length <= most, t`there are too many ${what}: the limit is ${most}`);
  return Array.from(value);
}

function integerText(value: unknown): string {
  insist(typeof value === 'string' && INTEGER.test(value), t`"from" must be an integer in quotes`);
  return value;
}

function naturalNumber(value: unknown, what: string): number {
  insist(Number.isSafeInteger(value) && (value as number) >= 0, t`${what} must be a whole number, and not negative`);
  return value as number;
}

/** It makes each count into text or a `bigint`. */
export function readInduction<Count>(value: unknown, make: (digits: string) => Count): InductionCertificate<Count> {
  function readCount(digits: unknown): Count {
    const isCount = typeof digits === 'string' && INTEGER.test(digits) && !digits.startsWith('-');
    insist(isCount, t`each number of a step must be a whole number in quotes, and not negative`);
    return make(digits);
  }
  const readCounts = (list: unknown, what: string, least = 0): Count[] =>
    listOf(list, what, least, MOST.baseCoins).map(readCount);
  function readStep(step: unknown): StepCertificate<Count> {
    const { times, payment, factors, weights } = fieldsOf(step, t`a step`);
    const { recent, early } = payment === null ? { recent: [], early: [] } : fieldsOf(payment, t`a payment`);
    return {
      times: readCount(times),
      payment:
        payment === null
          ? null
          : { recent: readCounts(recent, t`recent coins`), early: readCounts(early, t`early coins`) },
      factors: readCounts(factors, 'factors', 1),
      weights: readCounts(weights, 'weights', 1),
    };
  }
  const fields = fieldsOf(value, t`an induction`);
  const length = naturalNumber(fields.length, '"length"');
  insist(1 <= length && length <= MOST.baseCoins, t`"length" must be from 1 to ${MOST.baseCoins}`);
  return { length, steps: listOf(fields.steps, 'steps', 1, MOST.steps).map(readStep) };
}

/** A copy with the right shape and a bounded size. It stops at the first fault, however much follows. */
export function readCertificate(value: unknown): Certificate {
  const { format, version, formulas, from, classes, invariants, induction } = fieldsOf(value, t`a certificate`);
  insist(format === FORMAT, t`its format must be "${FORMAT}"`);
  insist(
    version === 1 || version === 2 || version === 3,
    t`its version must be 1, 2 or 3, which are those that this release reads`,
  );
  insist(version === 2 || invariants === undefined, t`version ${version} has no invariants`);
  insist(typeof formulas === 'string', t`its formulas must be text`);
  insist(
    formulas.length <= LIMITS.characters,
    t`its formulas are too long: the limit is ${LIMITS.characters} characters`,
  );
  if (version === 3) {
    listOf(classes, 'classes', 0, 0);
    return {
      format,
      version,
      formulas,
      from: integerText(from),
      classes: [],
      induction: readInduction(induction, String),
    };
  }
  let tables = 0;
  let characters = 0;
  const readText = (text: unknown, what: string): string => {
    insist(typeof text === 'string', t`${what} must be text`);
    characters += text.length + 3;
    insist(characters <= MOST.characters, t`it is too large: the limit is ${MOST.characters} characters`);
    return text;
  };
  const readTable = (table: unknown): Table => {
    insist(++tables <= MOST.tables, t`there are too many tables: the limit is ${MOST.tables}`);
    return listOf(table, 'rows', 1, MOST.rules + 1).map((row) => readText(row, t`a row`));
  };
  const readClass = (one: unknown): ClassCertificate => {
    const { singles, seeds } = fieldsOf(one, t`a class`);
    return {
      singles: listOf(singles, 'singles', 0, MOST.tables).map(readTable),
      seeds: listOf(seeds, 'seeds', 1, MOST.tables).map(readTable),
    };
  };
  const readClaims = (one: unknown): ClassClaims => {
    const fields = fieldsOf(one, t`an entry of invariants`);
    const [frobenius, genus, counterexample] = INVARIANTS.map((name) =>
      fields[name] === null ? null : readText(fields[name], t`"${name}", if it is not null,`),
    );
    const [modulus, residue] = ['modulus', 'residue'].map((name) => naturalNumber(fields[name], `"${name}"`));
    return { modulus, residue, from: integerText(fields.from), frobenius, genus, counterexample };
  };
  return {
    format,
    version,
    formulas,
    from: integerText(from),
    classes: listOf(classes, 'classes', 1, MOST.classes).map(readClass),
    ...(version === 2 && { invariants: listOf(invariants, 'invariants', 1, MOST.classes).map(readClaims) }),
  };
}

export function integersOf(row: string, count: number): bigint[] {
  const words = row.split(' ', count + 1);
  insist(words.length === count && words.every((word) => INTEGER.test(word)), t`a row must hold ${count} integers`);
  return words.map(BigInt);
}
