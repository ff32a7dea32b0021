import { ascending } from '../../engine/arithmetic.ts';
import { type Budget, resumable } from '../../engine/budget.ts';
import { divideByGcd, type Generators } from '../../engine/generators.ts';
import { rewritePayment, toRule } from '../../engine/lattice/rules.ts';
import { staircase } from '../../engine/lattice/staircase.ts';
import { normalForm } from '../../engine/payments/rewriting.ts';
import { negativePart, subtract, type Vector } from '../../engine/vectors.ts';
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
  const rules = complete.relations.map((relation) => toRule(relation, coprime));
  const reduced = rules
    .toSorted((a, b) => byEntries(a.lead, b.lead))
    .map(({ lead, relation }) => subtract(lead, rewritePayment(negativePart(relation), rules, budget)));
  return [normalForm(complete, 1n, budget), ...reduced].map((row) => row.join(' '));
}
