import { Budget } from '../../src/engine/budget.ts';
import { countByFloors, countByHalving } from '../../src/engine/counting/denumerant.ts';
import { countByExcess, countByListing, countByMeeting, countByTable } from '../../src/engine/counting/ways.ts';
import { greedyBySlicing, minimalBySlicing } from '../../src/engine/lattice/integer-program/payments.ts';
import { greedyDepthFirst, minimalDepthFirst } from '../../src/engine/payments/choose.ts';
import { minimalByPaths } from '../../src/engine/payments/residue-paths.ts';
import { greedyByRules } from '../../src/engine/payments/rewriting.ts';
import { payByTable } from '../../src/engine/payments/till.ts';
import { greedyByTable, residueTable } from '../../src/engine/tables/residues.ts';
import { dot } from '../../src/engine/vectors.ts';
import { countPayments, represent } from '../../src/index.ts';
import { FewestTable } from '../../src/questions/represent/table.ts';
import { cheapest, numbers, paymentsWithin, tableRows, tables } from '../support/oracle.ts';
import { staircaseOf } from '../support/sets.ts';
import { coprime, LARGE_SHAPES, SMALL_SHAPES, setOf } from './shapes.ts';

function compareWays(judge, coins, amount, { greedy, minimal }) {
  if (coins.length < 3 || amount < coins.at(-1)) return;
  const budget = new Budget();
  judge.same('greedy by rules', () => greedyByRules(staircaseOf(coins), amount, budget), greedy);
  if (coins.length <= 6) judge.same('greedy by slicing', () => greedyBySlicing(coins, amount, budget), greedy);
  if (coins.length <= 6 && greedy)
    judge.same('minimal by slicing', () => minimalBySlicing(coins, amount, budget), minimal);
  if (coins.at(-1) > 1e5) return;
  judge.same('greedy by table', () => greedyByTable(coins, residueTable(coins), amount), greedy);
  if (greedy) judge.same('minimal by paths', () => minimalByPaths(coins, amount, budget), minimal);
}

const bothOf = ({ greedy, minimal }) => ({ greedy, minimal });

export const smallPayments = {
  draw(d) {
    const coins = coprime(setOf(d, SMALL_SHAPES));
    return { coins, amount: d.big(0, d.big(2, 12) * coins.at(-1)) };
  },
  check({ coins, amount }, judge) {
    const { greedy, minimal } = tables(numbers(coins), Number(amount));
    const expected = { greedy: greedy[amount], minimal: minimal[amount] };
    judge.same('represent', () => bothOf(represent(coins, amount)), expected);
    compareWays(judge, coins, amount, expected);
  },
};

export const fewestTables = {
  draw: smallPayments.draw,
  check({ coins, amount }, judge) {
    const rows = () => new FewestTable({ generators: coins, target: amount }, Number.POSITIVE_INFINITY).rows();
    judge.same('table of the fewest coins', rows, tableRows(numbers(coins), Number(amount)));
  },
};

export const largePayments = {
  draw(d) {
    const coins = coprime(setOf(d, LARGE_SHAPES));
    const most = d.digits(1, 12);
    return {
      coins,
      amount:
        dot(
          coins.map(() => d.big(0, most)),
          coins,
        ) + d.big(0, 1),
    };
  },
  check: ({ coins, amount }, judge) => compareWays(judge, coins, amount, represent(coins, amount)),
};

export const stocks = {
  draw(d) {
    const coins = coprime(d.list(2, 6, () => d.big(1, 40)));
    return { coins, stock: coins.map(() => (d.int(0, 3) ? d.big(1, 8) : null)), amount: d.big(1, 110) };
  },
  check({ coins, stock, amount }, judge) {
    const all = paymentsWithin(numbers(coins), stock, Number(amount));
    const [greedy, minimal] = [all[0] ?? null, cheapest(all)];
    const options = { stock: coins.flatMap((coin, i) => (stock[i] === null ? [] : [[coin, stock[i]]])) };
    const [till, budget] = [{ coins, stock, amount, places: [] }, new Budget()];
    judge.same('represent in a stock', () => bothOf(represent(coins, amount, options)), { greedy, minimal });
    judge.same('countPayments', () => countPayments(coins, amount, options), all.length);
    if (coins.length < 2) return;
    for (const count of [countByTable, countByExcess, countByMeeting, countByListing])
      judge.same(count.name, () => count(till, budget), all.length);
    judge.same('greedy in a stock by table', () => payByTable(till, 'greedy', budget), greedy);
    judge.same('minimal in a stock by table', () => payByTable(till, 'minimal', budget), minimal);
    judge.same('greedy in a stock by slicing', () => greedyBySlicing(coins, amount, budget, stock), greedy);
    judge.same('minimal in a stock by slicing', () => minimalBySlicing(coins, amount, budget, stock), minimal);
    judge.same('greedy depth first', () => greedyDepthFirst(coins, amount, budget, stock), greedy);
    if (greedy)
      judge.same(
        'minimal depth first',
        () => minimalDepthFirst(coins, amount, greedy.map(BigInt), budget, stock),
        minimal,
      );
  },
};

export const hugeCounts = {
  draw: (d) => ({ coins: coprime(d.list(2, 3, () => d.big(2, 300))), amount: d.digits(3, 30) }),
  check({ coins, amount }, judge) {
    if (coins.length < 2) return;
    judge.same('countByFloors', () => countByFloors(coins, amount), countByHalving(coins, amount));
  },
};
