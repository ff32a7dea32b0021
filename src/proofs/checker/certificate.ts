import { LIMITS } from '../../engine/limits.ts';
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

export interface Certificate {
  readonly format: typeof FORMAT;
  readonly version: 1 | 2;
  readonly formulas: string;
  readonly from: string;
  /** Class i holds from + i and every n that is larger by a multiple of the number of classes. */
  readonly classes: readonly ClassCertificate[];
  /** Version 2 has these, and version 1 does not. */
  readonly invariants?: readonly ClassClaims[];
}

export const MOST = { classes: 2000, tables: 60_000, rules: 500, generators: 32, characters: 20_000_000 } as const;

const INTEGER = new RegExp(`^-?\\d{1,${LIMITS.digits + 10}}$`);

function fieldsOf(value: unknown, what: string): Record<string, unknown> {
  insist(typeof value === 'object' && value !== null && !Array.isArray(value), `${what} must be a JSON object`);
  return value as Record<string, unknown>;
}

function listOf(value: unknown, what: string, least: number, most: number): unknown[] {
  insist(Array.isArray(value) && value.length >= least, `${what} must be a list${least ? ' that is not empty' : ''}`);
  insist(value.length <= most, `there are too many ${what}: the limit is ${most}`);
  return Array.from(value);
}

function integerText(value: unknown): string {
  insist(typeof value === 'string' && INTEGER.test(value), '"from" must be an integer in quotes');
  return value;
}

function naturalNumber(value: unknown, what: string): number {
  insist(Number.isSafeInteger(value) && (value as number) >= 0, `${what} must be a whole number, and not negative`);
  return value as number;
}

/** A copy with the right shape and a bounded size. It stops at the first fault, however much follows. */
export function readCertificate(value: unknown): Certificate {
  const { format, version, formulas, from, classes, invariants } = fieldsOf(value, 'a certificate');
  insist(format === FORMAT, `its format must be "${FORMAT}"`);
  insist(version === 1 || version === 2, 'its version must be 1 or 2, which are those that this release reads');
  insist(version === 2 || invariants === undefined, 'version 1 has no invariants');
  insist(typeof formulas === 'string', 'its formulas must be text');
  insist(
    formulas.length <= LIMITS.characters,
    `its formulas are too long: the limit is ${LIMITS.characters} characters`,
  );
  let tables = 0;
  let characters = 0;
  const readText = (text: unknown, what: string): string => {
    insist(typeof text === 'string', `${what} must be text`);
    characters += text.length + 3;
    insist(characters <= MOST.characters, `it is too large: the limit is ${MOST.characters} characters`);
    return text;
  };
  const readTable = (table: unknown): Table => {
    insist(++tables <= MOST.tables, `there are too many tables: the limit is ${MOST.tables}`);
    return listOf(table, 'rows', 1, MOST.rules + 1).map((row) => readText(row, 'a row'));
  };
  const readClass = (one: unknown): ClassCertificate => {
    const { singles, seeds } = fieldsOf(one, 'a class');
    return {
      singles: listOf(singles, 'singles', 0, MOST.tables).map(readTable),
      seeds: listOf(seeds, 'seeds', 1, MOST.tables).map(readTable),
    };
  };
  const readClaims = (one: unknown): ClassClaims => {
    const fields = fieldsOf(one, 'an entry of invariants');
    const [frobenius, genus, counterexample] = INVARIANTS.map((name) =>
      fields[name] === null ? null : readText(fields[name], `"${name}", if it is not null,`),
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
  insist(words.length === count && words.every((word) => INTEGER.test(word)), `a row must hold ${count} integers`);
  return words.map(BigInt);
}
