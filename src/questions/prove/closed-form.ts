import { abs, gcdOf, mod } from '../../engine/arithmetic.ts';
import { term } from '../../input/sequences.ts';
import { plus, type Sequence, type Sequences } from './checker/sequences.ts';

/** A formula in n, as `family` reads it. */
export interface ClosedForm {
  readonly text: string;
  isAt(n: bigint, value: bigint): boolean;
}

interface Monomial {
  /** Empty for 1. */
  readonly text: string;
  at(n: bigint): bigint;
}

/** A sequence, and how many of each monomial it holds. Entry 0 counts the sequence that is being written. */
interface Combination {
  readonly sequence: Sequence;
  readonly counts: Sequence;
}

const timesN = (k: bigint): string => (k === 1n ? 'n' : `${k}*n`);

/** The monomial that difference j is the last to see. */
function monomial({ growth: { kind, base } }: Sequences, j: number, start: bigint): Monomial {
  const k = BigInt(j);
  if (j === 0) return { text: '', at: () => 1n };
  if (kind === 'polynomial') return { text: j === 1 ? 'n' : `n^${j}`, at: (n) => n ** k };
  if (kind === 'geometric')
    return { text: `${base}^${j === 1 ? 'n' : `(${timesN(k)})`}`, at: (n) => (n < 0n ? 0n : base ** (k * n)) };
  const [name, halves] = [j % 2 === 0 ? 'fib' : 'lucas', (k + 1n) / 2n] as const;
  const odd = mod(halves * start, 2n);
  const index = halves % 2n === 0n ? timesN(halves / 2n) : odd ? `(${timesN(halves)} + 1)/2` : `${timesN(halves)}/2`;
  return { text: `${name}(${index})`, at: (n) => term(name, (halves * n + odd) / 2n) };
}

function written(terms: readonly (readonly [bigint, Monomial])[], bottom: bigint): string {
  const pieces = terms.map(([count, { text }], i) => {
    const body = text && abs(count) === 1n ? text : `${abs(count)}${text && `*${text}`}`;
    return count < 0n ? `${i === 0 ? '-' : ' - '}${body}` : `${i === 0 ? '' : ' + '}${body}`;
  });
  const top = pieces.join('') || '0';
  return bottom === 1n ? top : `${terms.length > 1 ? `(${top})` : top}/${bottom}`;
}

/** Writes the sequences of one class as formulas, by elimination on their last differences. */
export class Writer {
  readonly #ring: Sequences;
  readonly #start: bigint;
  readonly #monomials: Monomial[] = [];
  readonly #byLength = new Map<number, Combination>();

  constructor(ring: Sequences, start: bigint) {
    this.#ring = ring;
    this.#start = start;
  }

  closedForm(sequence: Sequence): ClosedForm {
    while (this.#monomials.length < this.#ring.order(this.#ring.degreeOf(sequence))) this.#addMonomial();
    const { counts } = this.#reduced({ sequence, counts: [1n] });
    const unit = gcdOf(counts.map(abs)) * (counts[0] < 0n ? -1n : 1n);
    const bottom = counts[0] / unit;
    const terms = counts
      .slice(1)
      .map((count, j) => [-count / unit, this.#monomials[j]] as const)
      .filter(([count]) => count !== 0n)
      .reverse();
    return {
      text: written(terms, bottom),
      isAt: (n, value) =>
        (n >= 0n || this.#ring.growth.kind === 'polynomial') &&
        terms.reduce((total, [count, { at }]) => total + count * at(n), 0n) === value * bottom,
    };
  }

  #addMonomial(): void {
    const [ring, j] = [this.#ring, this.#monomials.length];
    const next = monomial(ring, j, this.#start);
    const count = ring.order(ring.degreeOf(new Array(j + 1)));
    const values = Array.from({ length: count }, (_, m) => next.at(this.#start + ring.step * BigInt(m)));
    const pivot = this.#reduced({ sequence: ring.through(values), counts: [...new Array(j + 1).fill(0n), 1n] });
    this.#monomials.push(next);
    this.#byLength.set(pivot.sequence.length, pivot);
  }

  #reduced(row: Combination): Combination {
    const pivot = this.#byLength.get(row.sequence.length);
    if (!pivot) return row;
    const [own, other] = [row, pivot].map(({ sequence }) => sequence[sequence.length - 1]);
    const mix = (part: keyof Combination): Sequence => plus(plus([], row[part], other), pivot[part], -own);
    return this.#reduced({ sequence: mix('sequence'), counts: mix('counts') });
  }
}
