import { sortedSet } from '../../src/engine/generators.ts';
import { deltaSetByTable } from '../../src/engine/semigroup/delta.ts';
import { semigroup } from '../../src/index.ts';
import {
  deltaSet,
  factorizationInvariants,
  gcd,
  isMinimalPresentation,
  minimalGenerators,
  numbers,
  payments,
  range,
  sum,
  tables,
} from '../support/oracle.ts';
import { coprime, gluing, SMALL_SHAPES, setOf } from './shapes.ts';

function compareAll(judge, s, expected) {
  for (const [name, value] of Object.entries(expected)) judge.same(name, () => s[name](), value);
}

export const gapInvariants = {
  draw: (d) => ({ coins: numbers(coprime(setOf(d, SMALL_SHAPES))), divisor: d.int(2, 9), odd: d.int(0, 9) }),
  check({ coins, divisor, odd }, judge) {
    const { greedy } = tables(coins, coins[0] * coins.at(-1));
    const pays = (k) => k >= 0 && greedy[k] !== null;
    const gaps = [...greedy.keys()].filter((k) => !pays(k));
    const frobenius = gaps.at(-1) ?? -1;
    const minimal = coins.filter((coin) => !coins.some((other) => other < coin && pays(coin - other)));
    const pseudoFrobenius = [-1, ...gaps].filter((gap) => coins.every((coin) => pays(gap + coin)));
    const apery = range(0, frobenius + coins[0]).filter((k) => pays(k) && !pays(k - coins[0]));
    const [s, common] = [semigroup(coins), gcd(minimal.at(-1), coins[0])];
    compareAll(judge, s, {
      gaps,
      frobenius,
      genus: gaps.length,
      minimalGenerators: minimal,
      pseudoFrobenius,
      type: pseudoFrobenius.length,
      symmetric: gaps.every((gap) => pays(frobenius - gap)),
      apery: apery.sort((a, b) => (a % coins[0]) - (b % coins[0])),
      elasticity: [minimal.at(-1) / common, coins[0] / common],
    });
    const quotientGaps = gaps.filter((gap) => gap % divisor === 0).map((gap) => gap / divisor);
    judge.same('quotient', () => s.quotient(divisor).gaps(), quotientGaps);
    const b = range(0, frobenius + 30).filter((k) => k % 2 === 1 && pays(k))[odd];
    const duplicateGaps = range(1, 2 * frobenius + b).filter((k) => !pays(k % 2 === 0 ? k / 2 : (k - b) / 2));
    judge.same('duplicate', () => s.duplicate(b).gaps(), duplicateGaps);
  },
};

export const factorizations = {
  draw: (d) => ({ coins: numbers(coprime(d.list(2, 6, () => d.big(4, 26)))), element: d.int(0, 120) }),
  check({ coins, element }, judge) {
    if (coins[0] === 1) return;
    const [s, minimal] = [semigroup(coins), minimalGenerators(coins)];
    compareAll(judge, s, factorizationInvariants(minimal));
    const trades = () => s.presentation().map((trade) => trade.map(numbers));
    judge.same('presentation', () => isMinimalPresentation(minimal, trades()), true);
    const all = [...payments(minimal, element)];
    judge.same('factorizations', () => [...s.factorizations(element)], all);
    judge.same('denumerant', () => s.denumerant(element), all.length);
    judge.same('lengths', () => s.lengths(element), sortedSet(all.map(sum)));
  },
};

export const deltaSets = {
  draw: (d) => ({ coins: numbers(coprime(d.list(3, 6, () => d.big(5, d.pick([25, 50, 90]))))) }),
  check: ({ coins }, judge) => judge.same('delta set', semigroup(coins).deltaSet, deltaSet(minimalGenerators(coins))),
};

/** Half of them are symmetric. */
export const deltaSetsOfTriples = {
  draw(d, [factor, p, q] = d.list(3, 3, () => d.big(2, 40))) {
    const symmetric = [factor * p, factor * q, d.big(0, 40) * p + d.big(1, 40) * q];
    return { coins: coprime(d.pick([symmetric, d.list(3, 3, () => d.big(3, 1500))])) };
  },
  check({ coins }, judge, s = semigroup(coins)) {
    judge.same('delta set of a triple', s.deltaSet, deltaSetByTable(s.minimalGenerators()));
  },
};

/** The base's invariants come from a table, and the gluing's from a staircase. */
export const gluings = {
  draw: (d) => ({ ...gluing(d), withBetti: d.int(0, 3) === 0 }),
  check({ base, factor, element, coins, withBetti }, judge) {
    const s = semigroup(base);
    const lifted = (gap) => factor * gap + (factor - 1n) * element;
    const glued = semigroup(coins);
    judge.same('contains', () => [-1n, lifted(s.frobenius()), element].map(glued.contains), [false, false, true]);
    compareAll(judge, glued, {
      frobenius: lifted(s.frobenius()),
      genus: factor * s.genus() + ((factor - 1n) * (element - 1n)) / 2n,
      pseudoFrobenius: s.pseudoFrobenius().map(lifted),
    });
    // This takes most of the time.
    if (withBetti)
      judge.same('betti', glued.betti, sortedSet([...s.betti(), element].map((amount) => factor * amount)));
  },
};
