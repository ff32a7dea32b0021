// Reads a condition such as `symmetric and s3 < 2*s1`. Its text only chooses among the functions here, and is never run.

import leven from 'leven';
import { badInput, InputError, overLimit, quote, refusing } from '../engine/errors.ts';
import { LIMITS } from '../engine/limits.ts';
import { TokenReader } from '../formulas/token-reader.ts';
import { offering } from '../input/readers/suggestions.ts';
import { msg, t, translated } from '../language/translate.ts';
import type { Candidate } from './candidate.ts';
import { COST, coinAt, PROPERTIES, type Property, type Value } from './properties.ts';
import { compare, OPERATIONS, type Rational, rational } from './rationals.ts';

/** A property that is built from others. */
export interface Term extends Property {
  /** As it was read. It has only the names and signs of this file. */
  readonly text: string;
  /** The operator that is applied last. */
  readonly operator?: string;
}

const COMPARISONS = {
  '=': (sign: number) => sign === 0,
  '!=': (sign: number) => sign !== 0,
  '<': (sign: number) => sign < 0,
  '<=': (sign: number) => sign <= 0,
  '>': (sign: number) => sign > 0,
  '>=': (sign: number) => sign >= 0,
} as const;
type Comparison = keyof typeof COMPARISONS;

const SPELLINGS: readonly (readonly [RegExp, string])[] = [
  [/&&?|[∧,]/g, ' and '],
  [/\|\|?|∨/g, ' or '],
  [/%/g, ' mod '],
  [/≠|<>|!==/g, '!='],
  [/!(?!=)|¬/g, ' not '],
  [/==+/g, '='],
  [/[≤⩽]|=</g, '<='],
  [/[≥⩾]/g, '>='],
  [/\*\*/g, '^'],
  [/[×·⋅]/g, '*'],
  [/[−–]/g, '-'],
  // A phone joins two hyphens.
  [/—/g, '--'],
  [/["'`“”‘’]/g, ' '],
  [/s_\{(\d+)\}|s_(\d+)/g, 's$1$2'],
  [/totally[ _-]?greedy/g, 'totally'],
];

function plainSpelling(typed: string): string {
  const folded = typed
    .replace(/[⁰¹²³⁴-⁹]+/g, '^$&')
    .normalize('NFKC')
    .toLowerCase()
    // Papers write a pattern as (+, +, −).
    .replace(/\(\s*([-+−][-+−,\s]*)\)/g, (_, signs: string) => signs.replaceAll(',', ''));
  return SPELLINGS.reduce((text, [others, plain]) => text.replace(others, plain), folded)
    .replace(/\s+/g, ' ')
    .trim();
}

const TOKEN = /(?<=pattern ?!?= ?)[-+](?: ?[-+])*|\d*\.?\d+|s\d+|\p{L}+|[<>!]=|\S/gu;
const KEYWORDS = ['and', 'or', 'not', 'mod'];

/** Words that people use for a property, and that are not spelt like its name. */
const SYNONYMS: Readonly<Record<string, string>> = {
  canonical: 'greedy',
  orderly: 'greedy',
  counterexample: 'failure',
  dimension: 'size',
  coins: 'size',
};

function nearestNames(name: string): string[] {
  const distance = (other: string): number => (other.startsWith(name) ? 1 : leven(name, other));
  const words = [...Object.keys(PROPERTIES), ...Object.keys(SYNONYMS), ...KEYWORDS];
  const near = words
    .filter((word) => distance(word) <= Math.max(1, name.length / 3))
    .sort((a, b) => distance(a) - distance(b));
  return [...new Set(near.map((word) => SYNONYMS[word] ?? word))].slice(0, 3);
}

const TYPE_NAMES = { truth: msg('true or false'), number: msg('a number'), pattern: msg('a pattern') } as const;
const EXAMPLES = {
  truth: msg('Write a condition such as `type = 2` or `symmetric and not greedy`.'),
  number: msg('Write a comparison such as `failure > 2*s3`.'),
  pattern: msg('Write a pattern as in `pattern = +++-+`.'),
} as const;

function requireType(type: Term['type'], ...terms: readonly Term[]): void {
  const wrong = terms.find((term) => term.type !== type);
  if (!wrong) return;
  const refuse = refusing(InputError, { advice: EXAMPLES[wrong.type === 'pattern' ? 'pattern' : type] });
  throw refuse`wrong-type: ${quote(wrong.text)} is ${translated(TYPE_NAMES[wrong.type])}, but here it must be ${translated(TYPE_NAMES[type])}.`;
}

const constant = (type: Term['type'], text: string, value: Value): Term => ({
  type,
  text,
  cost: COST.coins,
  of: () => value,
});

/** These get brackets inside any other operator, so that the reading shows what they apply to. */
const bracketed = ({ text, operator }: Term, outer: string): string =>
  (operator === 'mod' && outer in OPERATIONS) || (operator === 'and' && outer !== 'and') ? `(${text})` : text;

function joined(type: Term['type'], left: Term, operator: string, right: Term, of: Term['of']): Term {
  const sign = /[*/^]/.test(operator) ? operator : ` ${operator} `;
  const text = bracketed(left, operator) + sign + bracketed(right, operator);
  return { type, text, operator, cost: Math.max(left.cost, right.cost), of };
}

function logical(left: Term, operator: 'and' | 'or', right: Term): Term {
  requireType('truth', left, right);
  const [{ of: first }, { of: second }] = right.cost < left.cost ? [right, left] : [left, right];
  const of: Term['of'] = operator === 'and' ? (set) => first(set) && second(set) : (set) => first(set) || second(set);
  return joined('truth', left, operator, right, of);
}

/** Applies `apply` if both numbers exist. The costlier one is left alone if the other does not. */
function onNumbers(left: Term, right: Term, apply: (a: Rational, b: Rational) => Value, otherwise: Value): Term['of'] {
  requireType('number', left, right);
  if (right.cost < left.cost) return onNumbers(right, left, (b, a) => apply(a, b), otherwise);
  return (set) => {
    const a = left.of(set) as Rational | null;
    const b = a === null ? null : (right.of(set) as Rational | null);
    return a === null || b === null ? otherwise : apply(a, b);
  };
}

function arithmetic(left: Term, operator: keyof typeof OPERATIONS, right: Term): Term {
  return joined('number', left, operator, right, onNumbers(left, right, OPERATIONS[operator], null));
}

function comparison(left: Term, operator: Comparison, right: Term): Term {
  const holds = COMPARISONS[operator];
  if (left.type === 'number' || !/^!?=$/.test(operator)) {
    const of = onNumbers(left, right, (a, b) => holds(compare(a, b)), false);
    return joined('truth', left, operator, right, of);
  }
  requireType(left.type, right);
  return joined('truth', left, operator, right, (set) => holds(left.of(set) === right.of(set) ? 0 : 1));
}

/** A recursive-descent parser, from the operator that binds least to that which binds most. */
class Parser extends TokenReader {
  /** How many coins each set has, if they all have the same number. */
  readonly #size?: number;

  constructor(text: string, size?: number) {
    super(text, TOKEN);
    this.#size = size;
  }

  whole(): Term {
    const term = this.#or();
    if (this.peek()) throw this.#unexpected();
    return term;
  }

  #or(): Term {
    let left = this.#and();
    while (this.take('or')) left = logical(left, 'or', this.#and());
    return left;
  }

  #and(): Term {
    let left = this.#not();
    while (this.take('and')) left = logical(left, 'and', this.#not());
    return left;
  }

  #not(): Term {
    if (!this.take('not')) return this.#comparisons();
    const inner = this.nested(() => this.#not());
    requireType('truth', inner);
    return { ...inner, text: `not ${bracketed(inner, 'not')}`, operator: 'not', of: (set) => !inner.of(set) };
  }

  /** A chain such as `2 < s1 < 9` holds if each of its links does. */
  #comparisons(): Term {
    const operators = Object.keys(COMPARISONS) as Comparison[];
    const start = this.position;
    let left = this.#sum();
    const links: Term[] = [];
    for (let operator = this.take(...operators); operator; operator = this.take(...operators)) {
      const right = this.#sum();
      const mayBeCongruence = /^!?=$/.test(operator) && right.operator === 'mod' && left.operator !== 'mod';
      if (mayBeCongruence && /[a-z]/.test(left.text)) throw this.#congruence(start, left, operator, right);
      links.push(comparison(left, operator, right));
      left = right;
    }
    return links.length === 0 ? left : links.reduce((a, b) => logical(a, 'and', b));
  }

  #sum(): Term {
    let left = this.#product();
    for (let operator = this.take('+', '-'); operator; operator = this.take('+', '-'))
      left = arithmetic(left, operator, this.#product());
    return left;
  }

  #product(): Term {
    let left = this.#signed();
    for (;;) {
      // In `2s1` the sign is left out. In `s1 s2` it may as well be an `and` or a comparison.
      const isFactor = /^[\d.]+$/.test(left.text) && /^[a-z(]/.test(this.peek()) && !KEYWORDS.includes(this.peek());
      const operator = isFactor ? '*' : this.take('*', '/', 'mod');
      if (!operator) return left;
      left = arithmetic(left, operator, this.#signed());
    }
  }

  #signed(): Term {
    const operand = (): Term => this.nested(() => this.#signed());
    if (this.take('-')) {
      const inner = operand();
      return { ...arithmetic(constant('number', '0', 0), '-', inner), text: `-${inner.text}` };
    }
    const left = this.#atom();
    return this.take('^') ? arithmetic(left, '^', operand()) : left;
  }

  #atom(): Term {
    if (this.take('(')) {
      const inner = this.nested(() => this.#or());
      if (!this.take(')')) throw this.#unexpected();
      return { ...inner, text: `(${inner.text})`, operator: undefined };
    }
    const term = this.#single(this.peek());
    this.position++;
    return term;
  }

  #single(token: string): Term {
    const size = this.#size;
    if (/^\.?\d/.test(token)) {
      const [whole, decimals = ''] = token.split('.');
      return constant('number', token, rational(BigInt(whole + decimals), 10n ** BigInt(decimals.length)));
    }
    if (/^[-+]/.test(token) && this.peek(-2) === 'pattern') {
      const pattern = token.replaceAll(' ', '');
      if (pattern.length !== (size ?? pattern.length))
        throw badInput`pattern-length: A pattern has a sign for each of the ${size} coins, but ${quote(pattern)} has ${pattern.length}.`;
      return constant('pattern', pattern, pattern);
    }
    if (/^s\d/.test(token)) {
      const place = Number(token.slice(1));
      if (place < 1 || place > (size ?? LIMITS.generators))
        throw badInput`no-such-coin: There is no coin ${quote(token)}. The coins run from \`s1\` to \`s${size ?? LIMITS.generators}\`.`;
      return { ...coinAt(place), text: `s${place}` };
    }
    if (token === 'true' || token === 'false') return constant('truth', token, token === 'true');
    if (!Object.hasOwn(PROPERTIES, token)) throw this.#unexpected();
    return { ...PROPERTIES[token], text: token };
  }

  /** The whole text, with another in place of the tokens from `first` to `last`. */
  #replacing(first: number, last: number, text: string): string {
    const { index, 0: end } = this.tokens[last];
    return this.text.slice(0, this.tokens[first].index) + text + this.text.slice(index + end.length);
  }

  /** To a mathematician `s2 = 1 mod 4` is a congruence, and to a programmer it says that s2 is 1. */
  #congruence(start: number, left: Term, operator: string, right: Term): InputError {
    const [, value, modulus] = right.text.match(/(.*) mod (.*)/) ?? [];
    const suggestions = [
      `(${left.text} - ${value}) mod ${modulus} ${operator} 0`,
      `${left.text} ${operator} (${right.text})`,
    ];
    const refuse = refusing(InputError, {
      suggestions: suggestions.map((text) => this.#replacing(start, this.position - 1, text)),
    });
    return refuse`ambiguous-mod: ${quote(`${left.text} ${operator} ${right.text}`)} is ambiguous: \`mod\` may apply to both sides, or to the right side alone.`;
  }

  #unexpected(): InputError {
    const token = this.peek();
    const refuse = refusing(InputError, { advice: EXAMPLES.truth });
    if (this.text === '') return refuse`empty-condition: The condition is empty.`;
    if (token === '') return refuse`unfinished-condition: ${quote(this.text)} is unfinished.`;
    const isKnown = /^(?:\P{L}|s\d|true$|false$)/u.test(token) || KEYWORDS.includes(token);
    if (isKnown || Object.hasOwn(PROPERTIES, token))
      return refuse`misplaced-sign: ${quote(token)} is out of place in ${quote(this.text)}.`;
    const nearest = nearestNames(token);
    const names = nearest.length > 0 ? nearest : [...Object.keys(PROPERTIES), 's1', 's2'];
    return refusing(InputError, {
      suggestions: nearest.map((name) => this.#replacing(this.position, this.position, name)),
      advice:
        nearest.length > 0
          ? t`Nearest to it: ${names.map(quote).join(', ')}.`
          : t`The names are ${names.map(quote).join(', ')}.`,
    })`unknown-name: ${quote(token)} is not a property of a set.`;
  }
}

function read(typed: string, size: number | undefined, type?: Term['type']): Term {
  if (typeof typed !== 'string') throw badInput`text-type: A condition must be text, such as \`not greedy\`.`;
  if (typed.length > LIMITS.characters)
    throw overLimit`text-too-long: That is too long: the limit is ${LIMITS.characters} characters.`;
  function parse(text: string): Term {
    const term = new Parser(plainSpelling(text), size).whole();
    if (type) requireType(type, term);
    return term;
  }
  return offering(typed, parse, ({ text }) => text);
}

/** A name, or any expression in the names. Give `size` if every set has that many coins. */
export const parseProperty = (text: string, size?: number): Term => read(text, size);

export interface Condition extends Term {
  of(set: Candidate): boolean;
}

export const parseCondition = (text: string, size?: number): Condition => read(text, size, 'truth') as Condition;
