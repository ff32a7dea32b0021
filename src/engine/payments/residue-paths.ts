import TinyQueue from 'tinyqueue';
import { msg } from '../../language/translate.ts';
import type { Budget } from '../budget.ts';
import { type Generators, largest } from '../generators.ts';
import { requireMemory, requireTable } from '../limits.ts';
import { lightestWeights, residueTable, tableSteps } from '../tables/residues.ts';
import { type Vector, zeros } from '../vectors.ts';

const BYTES_PER_RESIDUE = 28;
const BYTES_PER_PATH = 100;

/** Some coins below the largest, their value, and the least weight of any whole path that starts with them. */
interface Path {
  readonly value: number;
  readonly coins: number;
  readonly outlook: number;
}

/** Walks back from the end of the best path, taking the largest coin that another best path led up to. */
function traceBack(coins: readonly number[], end: Path, settled: ReadonlyMap<number, number>): bigint[] {
  const payment = zeros(coins.length);
  for (let { value, coins: count } = end; count > 0; count--) {
    const i = coins.findLastIndex((coin) => settled.get(value - coin) === count - 1);
    payment[i]++;
    value -= coins[i];
  }
  return payment;
}

/**
 * The minimal payment of a payable amount of any size, as a lightest path between residues modulo s_t, where sᵢ
 * weighs s_t − sᵢ. The path's value must not pass the amount, so this is an A* search that keeps a heavier path
 * when its value is lower. Values stay below s_t² < 2⁴⁸.
 */
export function minimalByPaths(generators: Generators, amount: bigint, budget: Budget): Vector {
  const top = largest(generators);
  const modulus = Number(top);
  requireTable(modulus * BYTES_PER_RESIDUE, msg('The table of lightest paths'));
  budget.spend(2 * tableSteps(generators));
  const coins = generators.slice(0, -1).map(Number);
  const { least } = residueTable(generators);
  const lightest = lightestWeights(generators);

  // Rounding an amount past 2⁵³ is harmless: it is only compared with sums below 2⁴⁹.
  const ceiling = Number(amount);
  const goal = Number(amount % top);
  const missing = (value: number): number => (goal - (value % modulus) + modulus) % modulus;
  const lowestValue = new Float64Array(modulus).fill(Number.POSITIVE_INFINITY);
  const settled = new Map<number, number>();
  const start = { value: 0, coins: 0, outlook: lightest[goal] };
  const queue = new TinyQueue<Path>([start], (a, b) => a.outlook - b.outlook || a.value - b.value);
  for (let path = queue.pop(); path; path = queue.pop()) {
    const lacking = missing(path.value);
    if (path.value >= lowestValue[lacking]) continue;
    if (lacking === 0) return [...traceBack(coins, path, settled), (amount - BigInt(path.value)) / top];
    lowestValue[lacking] = path.value;
    settled.set(path.value, path.coins);
    budget.spend(coins.length / 4);
    requireMemory(
      modulus * BYTES_PER_RESIDUE + (settled.size + queue.length) * BYTES_PER_PATH,
      msg('The search for paths'),
    );
    for (const coin of coins) {
      const value = path.value + coin;
      const rest = missing(value);
      if (value >= lowestValue[rest] || value + least[rest] > ceiling) continue;
      queue.push({ value, coins: path.coins + 1, outlook: (path.coins + 1) * modulus - value + lightest[rest] });
    }
  }
  throw new Error(`${amount} cannot be paid.`);
}
