import { Choice, t, translated } from '../language/translate.ts';

interface RefusalOptions extends ErrorOptions {
  readonly code?: string;
  readonly facts?: readonly unknown[];
  /** A sentence on what to type instead, for a reason that is also given where such advice would not fit. */
  readonly advice?: string;
  readonly suggestions?: readonly string[];
  readonly text?: string;
}

/** Why a question gets no answer. A program decides by `code`, and a person reads `message`. */
abstract class Refusal extends Error {
  /** The kind of fault, such as `zero-generator`. */
  readonly code: string;
  /** The values that the message names, in its order. */
  readonly facts: readonly unknown[];
  /** The message without its advice. */
  readonly reason: string;

  constructor(reason = '', options: RefusalOptions = {}) {
    super(options.advice ? `${reason} ${translated(options.advice)}` : reason, options);
    this.code = options.code ?? 'other';
    this.facts = options.facts ?? [];
    this.reason = reason;
  }
}

/** The input does not describe a question that has an answer. */
export class InputError extends Refusal {
  override readonly name = 'InputError';
  /** Up to three texts that may have been meant, the likeliest first. The reader that refused accepts each. */
  readonly suggestions: readonly string[];
  /** The refused text, which a suggestion would replace. */
  readonly text?: string;

  constructor(message?: string, options: RefusalOptions = {}) {
    super(message, options);
    this.suggestions = options.suggestions ?? [];
    this.text = options.text;
  }
}

/** The question is sound, but answering it would pass a limit on size or memory. */
export class LimitError extends Refusal {
  override readonly name = 'LimitError';
}

type Tag<Made> = (wording: TemplateStringsArray, ...facts: unknown[]) => Made;

/**
 * The tag of a template such as `empty-range: ${range} is an empty range.`, which starts with its code as Node's own errors
 * do. Its values become the facts. The rest is a message of the catalogues, and stands where the fault is found.
 */
export function refusing<Made>(
  Kind: new (message: string, options: RefusalOptions) => Made,
  options?: RefusalOptions,
): Tag<Made> {
  return ([start, ...rest], ...values) => {
    const [code] = start.split(': ', 1);
    const reason = t([start.slice(`${code}: `.length), ...rest], ...values);
    const facts = values.map((value) => (value instanceof Choice ? String(value) : value));
    return new Kind(reason, { ...options, code, facts });
  };
}

export const badInput: Tag<InputError> = refusing(InputError);
export const overLimit: Tag<LimitError> = refusing(LimitError);

/** Whether an error is about the question, and so for the asker to read. Any other is a fault of the program. */
export function isRefusal(error: unknown): error is InputError | LimitError {
  return error instanceof InputError || error instanceof LimitError;
}

/** The result of some work, or the refusal that it threw. */
export function resultOrRefusal<Result>(work: () => Result): Result | InputError | LimitError {
  try {
    return work();
  } catch (error) {
    if (isRefusal(error)) return error;
    throw error;
  }
}

/** A piece of someone's text for an error message. In a code span it cannot format, link or move a cursor. */
export const quote = (piece: string): string => quoteUpTo(40, piece);

export function quoteUpTo(longest: number, piece: string): string {
  const characters = [
    ...piece
      .trim()
      .replaceAll('`', "'")
      .replace(/[\p{C}\s]+/gu, ' '),
  ];
  const shown = characters.length > longest ? [...characters.slice(0, longest - 1), '…'] : characters;
  // A mention inside a code span pings nobody, but it should not survive being copied either.
  return `\`${shown.join('').replaceAll('@', '＠') || ' '}\``;
}
