import { InputError } from '../engine/errors.ts';
import { quote } from '../quote.ts';

export interface Term {
  readonly count: bigint;
  readonly coin: bigint;
}

/** Reads `4×7`, `4x7`, `4*7`, `7+7+7+7`, `7 7 7 7` and their mixtures. A total after `=` is ignored. */
export function readPayment(text: string, coins: readonly bigint[]): Term[] {
  const tidy = text
    .normalize('NFKC')
    .replace(/[\p{Cf}`()[\]{}]/gu, '')
    .replace(/^\s*\d+\s*=(?!\s*\d+\s*$)|=\s*\d+\s*$|[.!]\s*$/g, '')
    .replace(/\s*[x×*·✕✖]\uFE0F?\s*/gi, '×');
  const pieces = tidy.split(/(?:[\s+,;]|\band\b)+/i).filter(Boolean);
  if (pieces.length === 0) throw new InputError('That has no coins in it. Write a payment such as `2×7 + 3`.');
  return pieces.map((piece) => {
    const match = piece.match(/^(?:(\d+)×)?(\d+)$/);
    if (!match)
      throw new InputError(`${quote(piece)} is not a coin. Write a payment such as \`2×7 + 3\` or \`7 7 3\`.`);
    const [count, coin] = [BigInt(match[1] ?? 1), BigInt(match[2])];
    // Either number may be the coin. Where both are coins, the reading with fewer favours the player.
    const isReversed = match[1] && coins.includes(count) && (!coins.includes(coin) || coin < count);
    return isReversed ? { count: coin, coin: count } : { count, coin };
  });
}
