/** The input does not describe a question that has an answer. The message names the cause. */
export class InputError extends Error {
  override readonly name = 'InputError';
  /** Up to three texts that may have been meant, the likeliest first. The reader that refused accepts each. */
  readonly suggestions: readonly string[];
  /** The refused text, which a suggestion would replace. */
  readonly text?: string;

  constructor(message?: string, options: ErrorOptions & { suggestions?: readonly string[]; text?: string } = {}) {
    super(message, options);
    this.suggestions = options.suggestions ?? [];
    this.text = options.text;
  }
}

/** The question is sound, but answering it would pass a limit on size or memory. */
export class LimitError extends Error {
  override readonly name = 'LimitError';
}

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

/** The first sentence of a refusal, without its full stop. It names the cause, and any others give advice. */
export const causeOf = ({ message }: Error): string => message.split(/\.(?: |$)/)[0];
