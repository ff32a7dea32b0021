import type { Budget } from '../budget.ts';
import { type Generators, largest } from '../generators.ts';
import { frobeniusAndGenus, measureBox, wholeBox } from './boxes.ts';
import { completeRules } from './completion.ts';
import { relationLattice } from './relations.ts';

/** What the greedy payments without the largest coin tell: they are the Apéry set of that coin. */
export interface Staircase {
  readonly frobenius: bigint;
  readonly genus: bigint;
  /** The largest amount of each box. Every maximal element of the Apéry set is among them. */
  readonly tops: readonly bigint[];
  /** The amount of each corner. Every Betti element is among them. */
  readonly corners: readonly bigint[];
}

/** For two or more generators with gcd 1. */
export function staircase(generators: Generators, budget: Budget): Staircase {
  const rules = completeRules(relationLattice(generators, budget), budget);
  const top = largest(generators);
  const leads = rules.map((rule) => rule.lead);
  const measure = measureBox(wholeBox(generators), leads, generators, budget);
  // One point for each residue proves the rules complete, however they were found.
  if (measure.count !== top) throw new Error(`The staircase has ${measure.count} points instead of ${top}.`);
  return { ...frobeniusAndGenus(measure), tops: measure.tops, corners: rules.map((rule) => rule.value) };
}
