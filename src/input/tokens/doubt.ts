import { badInput } from '../../engine/errors.ts';
import { quote } from '../../quote.ts';
import { joined } from './rule.ts';
import { chosen, type Token, typed } from './token.ts';

/** One doubtful number in place of tokens that have two readings, which are given by name. */
export function ambiguous(tokens: readonly Token[], readings: Readonly<Record<string, string>>): Token {
  const [one, other] = Object.entries(readings).map(([name, text]) => `${name}, ${quote(text)}`);
  const message = `${quote(typed(tokens[0], tokens.at(-1)))} is ambiguous: it may be ${one}, or ${other}.`;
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
    const refuse = badInput('ambiguous-number', {
      suggestions: doubt.spellings.map((_, choice) => spell(tokens, choice)),
    });
    throw refuse`${doubt.message}`;
  }
}
