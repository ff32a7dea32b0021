/** The input does not describe a question that has an answer. The message names the cause. */
export class InputError extends Error {
  override readonly name = 'InputError';
}

/** The question is sound, but answering it would pass a limit on size or memory. */
export class LimitError extends Error {
  override readonly name = 'LimitError';
}

/** Whether an error is about the question, and so for the asker to read. Any other is a fault of the program. */
export function isRefusal(error: unknown): error is InputError | LimitError {
  return error instanceof InputError || error instanceof LimitError;
}
