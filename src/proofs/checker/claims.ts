// What a certificate claims of a family: its verdicts, and the formulas that go with them.

import { ascending, mod } from '../../engine/arithmetic.ts';
import { quote } from '../../engine/errors.ts';
import { LIMITS } from '../../engine/limits.ts';
import { wholeValue } from '../../formulas/evaluate.ts';
import { parseFamily } from '../../formulas/family.ts';
import { type Expression, itemsText, parseItems } from '../../formulas/syntax.ts';
import { msg, t, translated } from '../../language/translate.ts';
import { type Certificate, type ClassClaims, INVARIANTS, type Invariant } from './certificate.ts';
import { checkSeeds, checkSingle } from './family.ts';
import { insist, located, Meter } from './flaw.ts';
import { degreeWithin, growthOf } from './growth.ts';
import type { Findings } from './rules.ts';
import { bitsIn, compare, minus, ONE, plus, type Sequence, Sequences, sum } from './sequences.ts';

/** For each n ≥ from, the set is greedy exactly when n mod period is a residue, save that exceptions are the reverse. */
export interface Statement {
  readonly formulas: string;
  readonly from: bigint;
  readonly period: number;
  readonly residues: readonly number[];
  readonly exceptions: readonly bigint[];
}

export interface CheckedClass {
  readonly singles: readonly { readonly n: bigint; readonly findings: Findings }[];
  /** The first n for which `findings` stands. */
  readonly start: bigint;
  readonly findings: Findings;
}

export interface Checked {
  readonly statement: Statement;
  readonly ring: Sequences;
  /** By residue. */
  readonly classes: readonly CheckedClass[];
}

function statementOf(formulas: string, from: bigint, classes: readonly CheckedClass[]): Statement {
  const greedy = classes.map(({ findings }) => !findings.failure);
  const repeats = (period: number): boolean => greedy.every((one, i) => one === greedy[(i + period) % greedy.length]);
  const period = 1 + greedy.findIndex((_, i) => repeats(i + 1));
  const residues = [...greedy.keys()].filter((residue) => residue < period && greedy[residue]);
  const exceptions = classes.flatMap(({ singles }, i) =>
    singles.filter(({ findings }) => !findings.failure !== greedy[i]).map(({ n }) => n),
  );
  return { formulas, from, period, residues, exceptions: exceptions.sort(ascending) };
}

/** For which n the family is greedy. Throws a `Flaw`, or a refusal that is about the formulas or a limit. */
export function checkVerdicts(certificate: Certificate): Checked {
  // Presets, Unicode and TeX are not read here: nothing may come between the text and what is checked.
  const { items, series, recurrence } = parseFamily(certificate.formulas);
  const from = BigInt(certificate.from);
  insist(!series, t`formulas with an index need an induction`);
  insist(items.length > 0, t`it has no formulas`);
  const meter = new Meter();
  const ring = new Sequences(growthOf({ items, recurrence }, meter), certificate.classes.length, meter);
  const classes: CheckedClass[] = [];
  for (const [i, { singles, seeds }] of certificate.classes.entries()) {
    const nth = (m: number): bigint => from + BigInt(i) + ring.step * BigInt(m);
    const start = nth(singles.length);
    classes[Number(mod(start, ring.step))] = {
      findings: located(t`from n = ${start}`, () => checkSeeds(ring, items, start, seeds)),
      singles: singles.map((table, m) => ({
        n: nth(m),
        findings: located(t`at n = ${nth(m)}`, () => checkSingle(ring, items, nth(m), table)),
      })),
      start,
    };
  }
  const formulas = recurrence ? certificate.formulas.replace(/\s+/g, ' ') : itemsText(items);
  return { statement: statementOf(formulas, from, classes), ring, classes };
}

/** Formulas for each n ≥ from with that residue. Null where there is none: a common factor, or a greedy class. */
export interface ClassFormulas extends Omit<ClassClaims, 'from'> {
  readonly from: bigint;
}

/** A constant ends in this, because `family` takes no formula without an n. */
export const NO_N = ' + 0*n';

/** For each character of a formula. */
const STEPS_TO_READ = 10;

const NAMES = {
  frobenius: msg('Frobenius number'),
  genus: msg('genus'),
  counterexample: msg('smallest counterexample'),
} as const;

export function parseFormula(text: string): Expression {
  // Coefficients may be long. It is the number of terms that deepens the recursion.
  insist(text.replace(/\d+/g, '0').length <= LIMITS.characters, t`${quote(text)} is too long`);
  const bare = text.endsWith(NO_N) ? text.slice(0, -NO_N.length) : text;
  const [item] = parseItems(bare);
  insist(item?.text === bare && !item.last, t`${quote(text)} is not a single formula`);
  return item.first;
}

/** One n alone, or that n and every later one of its class. */
type Reach = 'alone' | 'onward';

/** Whether a formula gives the sequence that starts at n. */
type Claim = (sequence: Sequence, n: bigint, reach: Reach) => boolean;

export function claimOf(ring: Sequences, text: string): Claim {
  const { growth, step, meter } = ring;
  meter.spend(STEPS_TO_READ * text.length);
  const expression = parseFormula(text);
  const order = ring.order(degreeWithin(growth, step, expression, text, meter));
  return (sequence, n, reach) => {
    const length = reach === 'alone' ? 1 : order;
    const values = Array.from({ length }, (_, m) =>
      wholeValue(expression, { n: n + step * BigInt(m) }, text, meter.forFormulas),
    );
    return values.every((value) => value !== null) && minus(ring.through(values), sequence).length === 0;
  };
}

/** A test that names the first of these formulas that is wrong, or gives undefined if all are right. */
export function mistakeFinder(
  ring: Sequences,
  formulas: Readonly<Record<Invariant, string | null>>,
): (findings: Findings, n: bigint, reach: Reach) => Invariant | undefined {
  const claims = INVARIANTS.map((name) => (formulas[name] === null ? null : claimOf(ring, formulas[name])));
  return (findings, n, reach) => {
    const exact = invariantsOf(ring, findings);
    return INVARIANTS.find((name, i) =>
      exact[name] && claims[i] ? !claims[i](exact[name], n, reach) : exact[name] !== claims[i],
    );
  };
}

/** The claims, once each has been shown for every n that it names. Each large n must belong to exactly one. */
export function checkClaims(checked: Checked, claims: readonly ClassClaims[]): ClassFormulas[] {
  const { statement, classes, ring } = checked;
  const unclaimed = new Set(classes.keys());
  const shown = claims.map((claim) => {
    const { modulus, residue } = claim;
    const from = BigInt(claim.from);
    insist(classes.length % modulus === 0, t`the modulus of some formulas does not divide the number of classes`);
    insist(from >= statement.from, t`some formulas start before the family does`);
    insist(mod(from, BigInt(modulus)) === BigInt(residue), t`some formulas start outside their class`);
    const findMistake = mistakeFinder(ring, claim);
    const check = (findings: Findings, n: bigint, reach: Reach): void =>
      located(reach === 'alone' ? t`at n = ${n}` : t`from n = ${n}`, () => {
        const wrong = findMistake(findings, n, reach);
        insist(!wrong, t`the formula for the ${wrong && translated(NAMES[wrong])} is wrong`);
      });
    for (let i = residue; i < classes.length; i += modulus) {
      insist(unclaimed.delete(i), t`a class has formulas twice`);
      const { singles, start, findings } = classes[i];
      check(findings, start, 'onward');
      for (const single of singles) if (single.n >= from) check(single.findings, single.n, 'alone');
    }
    return { ...claim, from };
  });
  insist(unclaimed.size === 0, t`a class has no formulas`);
  return shown;
}

function divided(ring: Sequences, a: Sequence, b: Sequence): Sequence {
  const divisors = ring.values(b, ring.order(Math.max(0, ring.degreeOf(a) - ring.degreeOf(b))));
  const dividends = ring.values(a, divisors.length);
  ring.meter.spendOnProducts(divisors.length, bitsIn(dividends), bitsIn(divisors));
  const quotient = ring.through(dividends.map((value, m) => value / divisors[m]));
  insist(minus(ring.times(quotient, b), a).length === 0, t`the genus has no formula`);
  return quotient;
}

/** By Selmer's formulas, since the boxes pay the Apéry set of the largest coin. Throws a `Flaw` if not yet settled. */
export function invariantsOf(ring: Sequences, findings: Findings): Record<Invariant, Sequence | null> {
  const { generators, divisor, boxes, failure } = findings;
  const counterexample = failure?.value ?? null;
  if (compare(divisor, ONE) > 0) return { frobenius: null, genus: null, counterexample };
  const smaller = generators.slice(0, -1);
  const top = generators[generators.length - 1];
  const highest = boxes.map(({ high }) => minus(ring.dot(high, smaller), sum(smaller)));
  const summit = highest.reduce((a, b) => (compare(a, b) < 0 ? b : a));
  const twiceSum = sum(boxes.map(({ low, size }, i) => ring.times(size, plus(ring.dot(low, smaller), highest[i]))));
  const genus = divided(ring, minus(twiceSum, ring.times(top, minus(top, ONE))), plus(top, top));
  return { frobenius: minus(summit, top), genus, counterexample };
}
