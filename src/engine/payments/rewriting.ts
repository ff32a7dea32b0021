import { bitLength, ceilDiv, max } from '../arithmetic.ts';
import type { Budget } from '../budget.ts';
import { largest } from '../generators.ts';
import { positiveRelation, signedPayment } from '../lattice/basis/relations.ts';
import { type Rule, rewritePayment, toRule } from '../lattice/groebner/rules.ts';
import type { Staircase } from '../lattice/staircase/completion.ts';
import { addMultiple, dot, negativePart, subtract, type Vector, zeros } from '../vectors.ts';

/** The staircase's point for the amount's residue, with a last entry, perhaps negative, that makes up the amount. */
export function normalForm({ lattice, relations }: Staircase, amount: bigint, budget: Budget): Vector {
  const { generators } = lattice;
  const top = largest(generators);
  const rules = relations.map((relation) => toRule(relation, generators));
  const signed = signedPayment(lattice, amount % top);
  const lift = positiveRelation(lattice);
  const lifts = signed
    .slice(0, -1)
    .map((entry, i) => ceilDiv(-entry, lift[i]))
    .reduce(max, 0n);
  const start = addMultiple(signed, lifts, lift).with(-1, 0n);
  // One binary digit at a time, so that the payment is never far from greedy and rules cannot take turns for long.
  let payment: Vector = zeros(generators.length);
  for (let bit = BigInt(bitLength(start.reduce(max))); bit >= 0n; bit--) {
    const digits = start.map((entry) => (entry >> bit) & 1n);
    payment = rewritePayment(addMultiple(digits, 2n, payment), rules, budget).with(-1, 0n);
  }
  return payment.with(-1, (amount - dot(payment, generators)) / top);
}

/** Rewrites some payment of the amount's residue with the complete rules. It suits many generators with structure. */
export function greedyByRules(complete: Staircase, amount: bigint, budget: Budget): Vector | null {
  const payment = normalForm(complete, amount, budget);
  return payment[payment.length - 1] < 0n ? null : payment;
}

/** Each corner of the staircase, less the greedy payment of its value. */
export function reducedRules({ lattice, relations }: Staircase, budget: Budget): Rule[] {
  const rules = relations.map((relation) => toRule(relation, lattice.generators));
  return rules.map(({ lead, relation }) =>
    toRule(subtract(lead, rewritePayment(negativePart(relation), rules, budget)), lattice.generators),
  );
}
