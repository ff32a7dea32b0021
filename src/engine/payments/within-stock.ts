import { firstToFinish } from '../budget.ts';
import { greedyBySlicing, minimalBySlicing } from '../lattice/integer-program/payments.ts';
import type { Vector } from '../vectors.ts';
import { greedyDepthFirst, minimalDepthFirst } from './depth-first.ts';
import { payByTable } from './stock-table.ts';
import type { Till } from './till.ts';

// The ways that still apply when a limit can be reached.

export function greedyWithinLimits(till: Till): Vector | null {
  const { coins, stock, amount } = till;
  return firstToFinish([
    [1, (budget) => payByTable(till, 'greedy', budget)],
    [1 / 4, (budget) => greedyDepthFirst(coins, amount, budget, stock)],
    [1 / 2, (budget) => greedyBySlicing(coins, amount, budget, stock)],
  ]);
}

export function minimalWithinLimits(till: Till, greedy: Vector): Vector | null {
  const { coins, stock, amount } = till;
  return firstToFinish([
    [1, (budget) => payByTable(till, 'minimal', budget)],
    [1 / 4, (budget) => minimalDepthFirst(coins, amount, greedy, budget, stock)],
    [1 / 2, (budget) => minimalBySlicing(coins, amount, budget, stock)],
  ]);
}
