import { seeded } from '../../bench/inputs.ts';
import { divideByGcd, sortedSet } from '../../src/engine/generators.ts';
import { gcd } from '../support/oracle.ts';

/** Seeded choices. */
export function dice(seed) {
  const draw = seeded(seed);
  const big = (least, most) => draw(BigInt(least), BigInt(most));
  const int = (least, most) => Number(big(least, most));
  return {
    big,
    int,
    pick: (list) => list[int(0, list.length - 1)],
    list: (least, most, member) => Array.from({ length: int(least, most) }, (_, i) => member(i)),
    digits: (least, most) => big(1, 9) * 10n ** big(least - 1, most - 1) + big(0, 10n ** BigInt(least - 1) - 1n),
  };
}

export const coprime = (coins) => divideByGcd(sortedSet(coins)).coprime;

/** The set ⟨factor·base, element⟩, for an element of the base that is no generator. Its invariants have formulas. */
export function gluing(d) {
  const base = coprime(d.list(3, 8, () => d.big(20, 320)));
  const element = base[0] * d.digits(1, 8) + base.at(-1);
  let factor = d.digits(4, 13);
  while (gcd(factor, element) > 1n) factor++;
  return { base, factor, element, coins: sortedSet([...base.map((coin) => factor * coin), element]) };
}

function recurrence(d, skipped) {
  const [p, q, r] = [d.big(1, 3), d.big(0, 2), d.big(1, 3)];
  const terms = [d.big(1, 9), d.big(10, 30)];
  while (terms.length < 40) terms.push(p * terms.at(-1) + q * terms.at(-2) + (q === 0n || d.int(0, 9) === 0 ? r : 0n));
  return terms.slice(skipped, skipped + d.int(4, 8));
}

const around = (d, centre, most, width) => d.list(4, most, () => centre + d.big(0, width));
const progression = (d, first, step = d.big(1, 9)) => d.list(3, 9, (i) => first + BigInt(i) * step);

/** Sets that the oracle can reach. */
export const SMALL_SHAPES = {
  random: (d) => d.list(4, 12, () => d.big(20, 320)),
  few: (d) => d.list(1, 3, () => d.big(1, 300)),
  dense: (d) => d.list(4, 12, () => d.big(2, 40)),
  withOne: (d) => [1n, ...d.list(3, 9, () => d.big(2, 400))],
  cluster: (d) => around(d, d.big(10, 250), 8, d.int(5, 25)),
  twoClusters: (d) => [...around(d, d.big(10, 90), 5, 8), ...around(d, d.big(100, 400), 5, 8)],
  progression: (d) => [...progression(d, d.big(5, 150)), ...d.list(0, 1, () => d.big(5, 600))],
  recurrence: (d) => recurrence(d, 0).filter((coin) => coin < 5000n),
  commonFactor: (d, factor = d.big(2, 6)) => d.list(4, 7, () => factor * d.big(3, 50)),
};

/** Sets on which the methods can only be held to each other. */
export const LARGE_SHAPES = {
  long: (d, digits = d.int(5, 20)) => d.list(3, 5, () => d.digits(digits, digits)),
  many: (d) => d.list(6, 8, () => d.digits(5, 5)),
  uneven: (d) => d.list(3, 6, () => d.digits(2, 12)),
  longCluster: (d) => around(d, d.digits(3, 7), 5, 40),
  longProgression: (d, first = d.digits(5, 14)) => [...progression(d, first), d.big(2, 6) * first + d.big(1, 9)],
  longRecurrence: (d) => recurrence(d, d.int(3, 25)),
  gluing: (d) => gluing(d).coins,
  smallAndHuge: (d) => [...d.list(2, 4, () => d.big(5, 60)), ...d.list(1, 2, () => d.digits(6, 18))],
};

export const setOf = (d, shapes) => sortedSet(d.pick(Object.values(shapes))(d));

const TERMS = [
  (c) => [`n+${c}`, 'n', `${c}-n+2n`],
  (c) => [`n+${c}`, 'n^2', `(n+${c})^2`, 'n*(n+1)/2', `(n^2-n)/2 + ${c}n`],
  (c) => [`2^(n+${c})`, `2^(n+${c})/2`, `4^(n+${c})`, '2^(2n+1)'],
  (c) => [`3^(n+${c})`, `(3^(n+${c})-1)/2`],
  (c) => [`fib(n+${c})`, `fib(n+${c + 1})`, `lucas(n+${c})`, `fib(2n+${2 * c})`],
  (c) => [`pell(n+${c})`, `pell(n+${c + 1})`, `pell(n+${c + 2})+(-1)^n`, `pell(2n+${2 * c})`],
  (c) => [`jacobsthal(n+${c})`, `jacobsthal(n+${c + 1})`, `2^(n+${c + 1})+(-2)^(n+${c})`, `2^(n+${c + 1}+(-1)^n)`],
  (c) => [`n+${c}`, `n+${c}+(-1)^n`, `(2-(-1)^n)*(n+${c})`, `(n+${c})^((3+(-1)^n)/2)`, '2+(-1)^(n+1)'],
];

/** A few formulas of one kind, some of them ranges, and perhaps a first n. It need not give valid sets. */
export function familyOf(d) {
  const offset = d.int(0, 6);
  const terms = d.pick(TERMS)(offset);
  const favourite = d.pick(terms);
  const formula = () => `${d.pick([0, 1, 1, 1, 2, 3])}*(${d.int(0, 2) ? favourite : d.pick(terms)}) + ${d.int(0, 7)}`;
  const item = (first = formula()) =>
    d.int(0, 5) ? first : `${first}..${d.int(0, 5) ? `${first} + ${d.int(0, 2)}` : formula()}`;
  return { text: d.list(2, 4, () => item()).join(', '), from: d.pick([undefined, d.int(-offset - 1, 3)]) };
}
