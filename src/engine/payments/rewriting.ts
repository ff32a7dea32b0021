import { bitLength, ceilDiv, max } from '../arithmetic.ts';
import type { Budget } from '../budget.ts';
import { type Generators, largest } from '../generators.ts';
import { completeRules } from '../lattice/completion.ts';
import { positiveRelation, relationLattice, signedPayment } from '../lattice/relations.ts';
import { rewritePayment } from '../lattice/rules.ts';
import { addMultiple, dot, type Vector, zeros } from '../vectors.ts';

/** Rewrites some payment of the amount's residue with the complete rules. It suits many generators with structure. */
export function greedyByRules(generators: Generators, amount: bigint, budget: Budget): Vector | null {
  const top = largest(generators);
  const lattice = relationLattice(generators, budget);
  const rules = completeRules(lattice, budget);
  const [signed, lift] = [signedPayment(lattice, amount % top), positiveRelation(lattice)];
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
  const rest = amount - dot(payment, generators);
  return rest < 0n ? null : payment.with(-1, rest / top);
}
