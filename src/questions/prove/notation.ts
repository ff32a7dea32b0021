import { type Expression, parseItems } from '../../input/syntax.ts';

const BINDING = { '+': 1, '-': 1, '*': 2, '/': 2, '^': 3 } as const;
const LETTERS = { fib: 'F', lucas: 'L', prime: 'p' } as const;

/** In brackets, unless it binds at least this tightly. Fractions take a slash, so that a long line can break. */
function texOf(expression: Expression, least = 0): string {
  const bracketed = (text: string, binding: number): string => (binding < least ? `(${text})` : text);
  switch (expression.kind) {
    case 'number': {
      const [mantissa, exponent] = expression.digits.split('e');
      return exponent ? bracketed(`${mantissa} \\cdot 10^{${exponent}}`, 2) : mantissa;
    }
    case 'n':
      return 'n';
    case 'negative':
      return bracketed(`-${texOf(expression.of, 2)}`, 1);
    case 'call':
      return `${LETTERS[expression.name]}_{${texOf(expression.of)}}`;
    case 'operation': {
      const { operator, left, right } = expression;
      const binding = BINDING[operator];
      if (operator === '^') return bracketed(`${texOf(left, binding + 1)}^{${texOf(right)}}`, binding);

      const [before, after] = [texOf(left, left.kind === 'negative' ? 1 : binding), texOf(right, binding + 1)];
      const needsDot = /^[\d.]/.test(after) || (left.kind === 'operation' && left.operator === '/');
      const between = operator !== '*' ? operator : needsDot ? '\\cdot' : '';
      return bracketed([before, between, after].filter(Boolean).join(' '), before.startsWith('-') ? 1 : binding);
    }
  }
}

/** A list of formulas, for maths mode. */
export function formulasTex(text: string): string {
  return parseItems(text, { formulas: true })
    .map(({ first, last }) => (last ? `${texOf(first)}, \\dots, ${texOf(last)}` : texOf(first)))
    .join(',\\allowbreak\\ ');
}
