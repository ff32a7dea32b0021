import { max, mod } from '../engine/arithmetic.ts';
import { type ClassClaims, INVARIANTS } from './checker/certificate.ts';
import { type ClassFormulas, mistakeFinder, NO_N } from './checker/claims.ts';
import { invariantsOf } from './checker/invariants.ts';
import type { Checked } from './checker/verdicts.ts';
import { Writer } from './closed-form.ts';

function formulasOf(checked: Checked, residue: number): ClassFormulas {
  const { singles, start, findings } = checked.classes[residue];
  const writer = new Writer(checked, start);
  const { ring } = writer;
  const invariants = invariantsOf(ring, findings);
  const [frobenius, genus, counterexample] = INVARIANTS.map((name) => {
    const text = invariants[name] && writer.closedForm(invariants[name]);
    return text && (text.includes('n') ? text : text + NO_N);
  });
  const findMistake = mistakeFinder(ring, { frobenius, genus, counterexample });
  const lastMiss = singles.findLast((single) => findMistake(single.findings, single.n, 'alone'));
  const from = lastMiss ? lastMiss.n + ring.step : (singles[0]?.n ?? start);
  return { modulus: Number(ring.step), residue, from, frobenius, genus, counterexample };
}

/**
 * The formulas of each class from as early as they hold, with one entry for classes that share them. Nothing here has
 * to be right, as the checker decides.
 */
export function proposeClaims(checked: Checked): ClassClaims[] {
  const { ring, classes } = checked;
  const left = new Map(classes.map((_, residue) => [residue, formulasOf(checked, residue)]));
  const merged: ClassClaims[] = [];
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
      merged.push({ ...first, modulus, from: String(from) });
      for (const part of parts) left.delete(part.residue);
    }
  }
  return merged;
}
