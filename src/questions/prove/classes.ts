import { max, mod } from '../../engine/arithmetic.ts';
import { INVARIANTS, type Invariant, invariantsOf } from './checker/invariants.ts';
import { firstValue, type Sequences } from './checker/sequences.ts';
import type { Checked, CheckedClass } from './checker/verdicts.ts';
import { Writer } from './closed-form.ts';

/** Formulas for each n ≥ from with that residue. Null where there is none: a common factor, or a greedy class. */
export interface ClassFormulas extends Readonly<Record<Invariant, string | null>> {
  readonly modulus: number;
  readonly residue: number;
  readonly from: bigint;
}

/** `family` takes no formula without an n. */
export const NO_N = ' + 0*n';

function formulasOf(ring: Sequences, { singles, start, findings }: CheckedClass, residue: number): ClassFormulas {
  const [writer, invariants] = [new Writer(ring, start), invariantsOf(ring, findings)];
  const forms = INVARIANTS.map((name) => invariants[name] && writer.closedForm(invariants[name]));
  const lastMiss = singles.findLast(({ n, findings: own }) => {
    const exact = invariantsOf(ring, own);
    return INVARIANTS.some((name, i) =>
      exact[name] && forms[i] ? !forms[i].isAt(n, firstValue(exact[name])) : exact[name] !== forms[i],
    );
  });
  const [frobenius, genus, counterexample] = forms.map(
    (form) => form && (form.text.includes('n') ? form.text : form.text + NO_N),
  );
  const from = lastMiss ? lastMiss.n + ring.step : (singles[0]?.n ?? start);
  return { modulus: Number(ring.step), residue, from, frobenius, genus, counterexample };
}

/** The formulas of each class from as early as they hold, and one entry for classes that share them. */
export function classFormulas({ ring, classes }: Checked): ClassFormulas[] {
  const left = new Map(classes.map((one, residue) => [residue, formulasOf(ring, one, residue)]));
  const merged: ClassFormulas[] = [];
  for (let modulus = 1; modulus <= classes.length; modulus++) {
    if (classes.length % modulus !== 0) continue;
    for (const [residue, first] of left) {
      if (residue >= modulus) break;
      const parts = Array.from({ length: classes.length / modulus }, (_, i) => left.get(residue + i * modulus));
      const isLike = (part?: ClassFormulas): part is ClassFormulas =>
        INVARIANTS.every((name) => part?.[name] === first[name]);
      if (!parts.every(isLike)) continue;
      const before = parts.map(({ from }) => from - ring.step).reduce(max);
      const from = before + 1n + mod(BigInt(residue) - before - 1n, BigInt(modulus));
      merged.push({ ...first, modulus, from });
      for (const part of parts) left.delete(part.residue);
    }
  }
  return merged;
}
