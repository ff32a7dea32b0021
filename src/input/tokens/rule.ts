import { InputError, quote, refusing } from '../../engine/errors.ts';
import { t, translated } from '../../language/translate.ts';
import { changed, chosen, EDGE, is, oneOf, type Test, type Token, typed } from './token.ts';

export type Rule = (tokens: readonly Token[]) => readonly Token[];

export const applyRules = (rules: readonly Rule[], tokens: readonly Token[]): readonly Token[] =>
  rules.reduce((result, apply) => apply(result), tokens);

/** The place that a rule has reached. */
export class Cursor {
  start = 0;
  position = 0;
  readonly #tokens: readonly Token[];

  constructor(tokens: readonly Token[]) {
    this.#tokens = tokens;
  }

  get taken(): Token[] {
    return this.#tokens.slice(this.start, this.position);
  }

  /** A token before the rule's first one. */
  before(distance = 1): Token {
    return this.start < distance ? EDGE : this.#tokens[this.start - distance];
  }

  peek(ahead = 0): Token {
    return this.#tokens[this.position + ahead] ?? EDGE;
  }

  /** Takes the next token if it passes the test. */
  take(test: Test): Token | undefined {
    return this.position < this.#tokens.length && test(this.peek()) ? this.#tokens[this.position++] : undefined;
  }

  takeWhile(test: Test, most: number = Number.POSITIVE_INFINITY): Token[] {
    const from = this.position;
    while (this.position - from < most && this.take(test));
    return this.#tokens.slice(from, this.position);
  }

  /** Takes the brackets that open here, and gives what stands inside them. */
  takeBracketed(): Token[] | undefined {
    const from = this.position;
    for (let depth = this.take(is.opener) ? 1 : 0; depth > 0; this.position++) {
      if (this.peek() === EDGE) return undefined;
      depth += is.opener(this.peek()) ? 1 : is.closer(this.peek()) ? -1 : 0;
    }
    return this.position > from ? this.#tokens.slice(from + 1, this.position - 1) : undefined;
  }
}

const KEYS = new WeakMap<readonly Token[], ReadonlySet<string>>();

/** A test of whether any of these texts is among some tokens. It lets a rule skip a text that lacks its marks. */
export function mentions(texts: string): (tokens: readonly Token[]) => boolean {
  const wanted = texts.split(' ');
  return (tokens) => {
    const keys = KEYS.get(tokens) ?? new Set(tokens.map(({ kind, key }) => (kind === 'number' ? '0' : key)));
    KEYS.set(tokens, keys);
    return wanted.some((text) => keys.has(text));
  };
}

/** One place in a pattern. A string lists the texts that fit, with spaces between them. `upTo` makes a step optional. */
type Step = Test | string | { readonly test: Test; readonly most: number };

const testOf = (step: Test | string): Test => (typeof step === 'string' ? oneOf(step) : step);
export const upTo = (most: number, step: Test | string): Step => ({ test: testOf(step), most });
export const maybe = (step: Test | string): Step => upTo(1, step);

/** With no space before it. */
export function glued(step: Test | string): Test {
  const test = testOf(step);
  return (token) => token.gap === 'none' && test(token);
}

/** How a new token differs from the first that it replaces. Whatever it does not use is left out. */
export type Made = Partial<Token> & Pick<Token, 'uses'>;

/** One token in place of several. */
export function joined(tokens: readonly Token[], made: Made): Token {
  const { start, gap } = tokens[0];
  const { end } = tokens[tokens.length - 1];
  return Object.assign(changed(tokens[0], made), { start, gap, end });
}

/** Keeps one amount of a match. The rest of the match is left out. */
export const only = (amount: Token, changes: Partial<Token> = {}): Made =>
  changed(amount, { uses: [amount], ...changes });

/**
 * A rule that replaces each match of a pattern by one token, or drops it. A match stays on one line. `make` is given the
 * last token of each step, or `EDGE` for a step that took none. It may take more, and may decline.
 */
export function rule(
  pattern: readonly Step[],
  make: (found: Token[], next: Cursor) => Made | 'drop' | false | undefined,
): Rule {
  const [first, ...rest] = pattern.map((step) =>
    typeof step === 'object' ? { ...step, least: 0 } : { test: testOf(step), most: 1, least: 1 },
  );
  const needs = pattern.filter((step) => typeof step === 'string').map(mentions);
  function match(next: Cursor): Token[] | undefined {
    const found = [next.peek(-1)];
    for (const { test, most, least } of rest) {
      let count = 0;
      for (; count < most && !is.lineStart(next.peek()) && test(next.peek()); count++) next.position++;
      if (count < least) return undefined;
      found.push(count > 0 ? next.peek(-1) : EDGE);
    }
    return found;
  }
  return (tokens) => {
    if (!needs.every((isMet) => isMet(tokens))) return tokens;
    const next = new Cursor(tokens);
    // Most rules change nothing, so the tokens are copied only from the first change on.
    let result: Token[] | undefined;
    for (let i = 0; i < tokens.length; i++) {
      next.start = i;
      next.position = i + 1;
      const found = first.test(tokens[i]) && match(next);
      const made = found && make(found, next);
      if (made) {
        result ??= tokens.slice(0, i);
        if (made !== 'drop') result.push(joined(next.taken, made));
        i = next.position - 1;
      } else result?.push(tokens[i]);
    }
    return result ?? tokens;
  };
}

/** Rules that apply only to a text with such a token in it. */
export function when(shows: Test | string, ...rules: Rule[]): Rule {
  const applies = typeof shows === 'string' ? mentions(shows) : (tokens: readonly Token[]) => tokens.some(shows);
  return (tokens) => (applies(tokens) ? applyRules(rules, tokens) : tokens);
}

/** A rule for fixed phrases, which commas part. The longest that fits is taken, and a hyphen counts as a space. */
export function phrases(meanings: Readonly<Record<string, Partial<Token> | 'drop'>>): Rule {
  const all = Object.entries(meanings).flatMap(([texts, meaning]) =>
    texts.split(', ').map((text) => [text, meaning] as const),
  );
  const byPhrase = new Map(all);
  const leads = new Set(all.flatMap(([phrase]) => [1, 2].map((count) => phrase.split(' ').slice(0, -count).join(' '))));
  return rule([all.map(([phrase]) => phrase.split(' ')[0]).join(' ')], ([first], next) => {
    let phrase = first.key;
    let meaning = byPhrase.get(phrase);
    let end = next.position;
    for (
      let words = 1;
      words < 3 && leads.has(phrase) && is.word(next.peek(next.peek().text === '-' ? 1 : 0));
      words++
    ) {
      next.take(oneOf('-'));
      phrase += ` ${next.take(is.word)?.key}`;
      if (byPhrase.has(phrase)) [meaning, end] = [byPhrase.get(phrase), next.position];
    }
    next.position = end;
    return meaning === 'drop' ? meaning : meaning && { ...meaning, uses: next.taken };
  });
}

/** One doubtful number in place of tokens that have two readings, which are given by name. */
export function ambiguous(tokens: readonly Token[], readings: Readonly<Record<string, string>>): Token {
  const [[one, first], [other, second]] = Object.entries(readings);
  const message = t`${quote(typed(tokens[0], tokens.at(-1)))} is ambiguous: it may be ${translated(one)}, ${quote(first)}, or ${translated(other)}, ${quote(second)}.`;
  return joined(tokens, { doubt: { message, spellings: Object.values(readings) }, uses: tokens });
}

/** The plain spelling of several parts together. A doubt about one of them is a doubt about the whole. */
export function together(parts: readonly Pick<Token, 'text' | 'doubt'>[]): Pick<Token, 'text' | 'doubt'> {
  const doubt = parts.find((part) => part.doubt)?.doubt;
  const spelt = (choice: number): string => parts.map((part) => chosen(part, choice)).join('');
  return { text: spelt(0), doubt: doubt && { ...doubt, spellings: doubt.spellings.map((_, i) => spelt(i)) } };
}

/** Refuses tokens of which one is in doubt, and offers them as `spell` writes them under each choice. */
export function refuseDoubts(
  tokens: readonly Token[],
  spell: (tokens: readonly Token[], choice: number) => string,
): void {
  const doubt = tokens.find((token) => token.doubt)?.doubt;
  if (doubt) {
    const refuse = refusing(InputError, {
      suggestions: doubt.spellings.map((_, choice) => spell(tokens, choice)),
    });
    throw refuse`ambiguous-number: ${doubt.message}`;
  }
}
