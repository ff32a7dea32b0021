import { abs, mod } from '../../engine/arithmetic.ts';
import { parseFamily } from '../../formulas/family.ts';
import type { SequenceName } from '../../formulas/sequences.ts';
import type { Expression, Item } from '../../formulas/syntax.ts';
import { parseFormula, type Statement } from '../../proofs/checker/claims.ts';
import { power } from '../../replies/format.ts';
import { present } from '../../replies/view.ts';

// Formulas are printed from their parsed form, so that what is shown is what was checked.

interface Symbols {
  readonly times: string;
  readonly over: string;
  /** What stands between a coefficient and its letter. */
  readonly beside: string;
  readonly comma: string;
  /** What stands between the ends of a range, and before the end of one that has other steps than 1. */
  readonly range: string;
  readonly dots: string;
  words(text: string): string;
  power(base: string, exponent: string): string;
  call(name: SequenceName | 'G', index: string): string;
}

/** The symbol of each sequence in TeX, and its definition. The letter P is taken by a set in the proof. */
const SEQUENCES: Readonly<Record<SequenceName, readonly [symbol: string, definition: string]>> = {
  fib: ['F', 'the Fibonacci numbers, with $F_0 = 0$ and $F_1 = 1$'],
  lucas: ['L', 'the Lucas numbers, with $L_0 = 2$ and $L_1 = 1$'],
  pell: ['\\mathrm{pell}', 'the Pell numbers $0, 1, 2, 5, 12, \\dots$, from $k = 0$ on'],
  jacobsthal: ['J', 'the Jacobsthal numbers, $(2^k - (-1)^k)/3$'],
  prime: ['p', 'the primes, with $p_1 = 2$'],
};

/** A sentence for each sequence that some TeX uses. */
export const definitionsFor = (tex: string): string[] =>
  Object.values(SEQUENCES)
    .filter(([symbol]) => tex.includes(`${symbol}_{`))
    .map(([symbol, definition]) => `We write $${symbol}_k$ for ${definition}.`);

/** Fractions take a slash, so that a long line can break. */
const TEX: Symbols = {
  times: ' \\cdot ',
  over: ' / ',
  beside: ' ',
  comma: ',\\allowbreak\\ ',
  range: ', \\dots, ',
  dots: ', \\dots, ',
  words: (text) => ` \\text{ ${text} } `,
  power: (base, exponent) => `${base}^{${exponent}}`,
  call: (name, index) => `${name === 'G' ? name : SEQUENCES[name][0]}_{${index}}`,
};

const TEXT: Symbols = {
  times: '·',
  over: '/',
  beside: '',
  comma: ', ',
  range: '..',
  dots: ', ..., ',
  words: (text) => ` ${text} `,
  power,
  call: (name, index) => `${name}(${index})`,
};

const BINDING = { '+': 1, '-': 1, '*': 2, '/': 2, '^': 3 } as const;

/** In brackets, unless it binds at least this tightly. */
function written(expression: Expression, symbols: Symbols, least = 0): string {
  const bracketed = (text: string, binding: number): string => (binding < least ? `(${text})` : text);
  switch (expression.kind) {
    case 'number': {
      const [mantissa, exponent] = expression.digits.split('e');
      return exponent ? bracketed(mantissa + symbols.times + symbols.power('10', exponent), 2) : mantissa;
    }
    case 'letter':
      return expression.name;
    case 'term':
      return symbols.call('G', written(expression.of, symbols));
    case 'negative':
      return bracketed(`-${written(expression.of, symbols, 2)}`, 1);
    case 'call':
      return symbols.call(expression.name, written(expression.of, symbols));
    case 'operation': {
      const { operator, left, right } = expression;
      const binding = BINDING[operator];
      if (operator === '^')
        return bracketed(symbols.power(written(left, symbols, binding + 1), written(right, symbols)), binding);

      const before = written(left, symbols, left.kind === 'negative' ? 1 : binding);
      const after = written(right, symbols, binding + 1);
      const isCoefficient = /^-?\d+$/.test(before) && /^[(niFGL]/.test(after);
      const between = {
        '+': ' + ',
        '-': ' - ',
        '*': isCoefficient ? symbols.beside : symbols.times,
        '/': symbols.over,
      };
      return bracketed(before + between[operator] + after, before.startsWith('-') ? 1 : binding);
    }
  }
}

/** One formula for a reply, as in `2n³ − 1`. */
export const formulaText = (text: string): string => written(parseFormula(text), TEXT).replaceAll('-', '−');

/** One formula, for maths mode. */
export const formulaTex = (text: string): string => written(parseFormula(text), TEX);

function writtenFamily(text: string, symbols: Symbols): { set: string; definition?: string } {
  const { items, series, recurrence } = parseFamily(text);
  const { comma, range, words } = symbols;
  const one = ({ first, last }: Item): string => written(first, symbols) + (last ? range + written(last, symbols) : '');
  const list = [...items, ...(series?.body ?? [])].map(one).join(comma);
  const start = series && present([series.first, series.second]).map(one).join(comma);
  const dots = series?.second ? symbols.dots : range;
  const set = series ? `${list}${words('for')}i = ${start}${dots}${one(series.last)}` : list;
  if (!recurrence) return { set };
  const { rule, shift, firstIndex, firstValues } = recurrence;
  const index = shift === 0n ? 'n' : `n ${shift < 0n ? '-' : '+'} ${abs(shift)}`;
  const values = firstValues.map((value, i) => `${symbols.call('G', String(firstIndex + BigInt(i)))} = ${one(value)}`);
  return { set, definition: [`${symbols.call('G', index)} = ${one(rule)}`, ...values].join(comma) };
}

/** A whole family, for a reply. */
export function generatorsText(text: string): string {
  const { set, definition } = writtenFamily(text, TEXT);
  return (definition ? `${set} where ${definition}` : set).replaceAll('-', '−');
}

/** A whole family for a sentence of TeX, as in "the set $\{n, n + 1\}$". */
export function generatorsTex(text: string): string {
  const { set, definition } = writtenFamily(text, TEX);
  return `$\\{${set}\\}$${definition ? `, where $${definition}$,` : ''}`;
}

/** What the statement says of a large n, and of any other that is no exception. */
export const isUsuallyGreedy = ({ period, residues }: Statement, n: bigint): boolean =>
  residues.includes(Number(mod(n, BigInt(period))));

/** How a sentence writes "n = 2, 3" and "n ≡ 1, 3 (mod 4)". */
export interface Notation {
  /** The tag of its words, since LaTeX stays in English. */
  t(wording: readonly string[], ...values: unknown[]): string;
  among(values: readonly bigint[]): string;
  congruent(residues: readonly bigint[], modulus: number): string;
}

/** As in "greedy only for n = 2, 3". */
export function statementPhrase(statement: Statement, { t, among, congruent }: Notation): string {
  const { period, residues, exceptions } = statement;
  if (period === 1 && exceptions.length === 0) return residues.length > 0 ? t`always greedy` : t`never greedy`;
  if (period === 1)
    return residues.length > 0 ? t`greedy except for ${among(exceptions)}` : t`greedy only for ${among(exceptions)}`;
  const [failing, passing] = [true, false].map((usual) =>
    exceptions.filter((n) => isUsuallyGreedy(statement, n) === usual),
  );
  const rule = congruent(residues.map(BigInt), period);
  if (exceptions.length === 0) return t`greedy exactly when ${rule}`;
  if (passing.length === 0) return t`greedy exactly when ${rule}, except that it is not greedy for ${among(failing)}`;
  if (failing.length === 0) return t`greedy exactly when ${rule}, except that it is greedy for ${among(passing)}`;
  return t`greedy exactly when ${rule}, except that it is not greedy for ${among(failing)} and greedy for ${among(passing)}`;
}
