import { ascending, mod } from '../../engine/arithmetic.ts';
import { listText, parseItems } from '../../formulas/syntax.ts';
import type { Certificate } from './certificate.ts';
import { checkSeeds, checkSingle } from './family.ts';
import { insist, located, Meter } from './flaw.ts';
import { growthOf } from './growth.ts';
import type { Findings } from './rules.ts';
import { Sequences } from './sequences.ts';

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
  const items = parseItems(certificate.formulas);
  const from = BigInt(certificate.from);
  insist(items.length > 0, 'it has no formulas');
  const meter = new Meter();
  const ring = new Sequences(growthOf(items, meter), certificate.classes.length, meter);
  const classes: CheckedClass[] = [];
  for (const [i, { singles, seeds }] of certificate.classes.entries()) {
    const nth = (m: number): bigint => from + BigInt(i) + ring.step * BigInt(m);
    const start = nth(singles.length);
    classes[Number(mod(start, ring.step))] = {
      findings: located(`from n = ${start}`, () => checkSeeds(ring, items, start, seeds)),
      singles: singles.map((table, m) => ({
        n: nth(m),
        findings: located(`at n = ${nth(m)}`, () => checkSingle(ring, items, nth(m), table)),
      })),
      start,
    };
  }
  return { statement: statementOf(listText(items), from, classes), ring, classes };
}
