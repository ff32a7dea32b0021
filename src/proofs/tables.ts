import { ascending } from '../engine/arithmetic.ts';
import { type Budget, resumable } from '../engine/budget.ts';
import { divideByGcd, type Generators } from '../engine/generators.ts';
import { staircase } from '../engine/lattice/staircase/staircase.ts';
import { normalForm, reducedRules } from '../engine/payments/rewriting.ts';
import type { Vector } from '../engine/vectors.ts';
import { MOST, type Table } from './checker/certificate.ts';

function byEntries(a: Vector, b: Vector): number {
  const first = a.findIndex((entry, i) => entry !== b[i]);
  return first < 0 ? 0 : ascending(a[first], b[first]);
}

/** Each row is the only one of its kind, so tables of neighbouring sets can be compared. Null for too many rules. */
export function tableOf(generators: Generators, budget: Budget): Table | null {
  if (generators.length === 1) return ['1'];
  const { coprime } = divideByGcd(generators);
  const complete = resumable(staircase(coprime))(budget);
  if (complete.relations.length > MOST.rules) return null;
  const reduced = reducedRules(complete, budget)
    .sort((a, b) => byEntries(a.lead, b.lead))
    .map(({ relation }) => relation);
  return [normalForm(complete, 1n, budget), ...reduced].map((row) => row.join(' '));
}
