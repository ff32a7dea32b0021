import { badInput } from '../engine/errors.ts';
import { LIMITS } from '../engine/limits.ts';
import { linesOf } from '../input/files/lines.ts';
import { COIN_PRESETS } from '../input/presets.ts';

/** Coins with no command are checked. Any other bare word is taken for a command, so that a misspelt one is named. */
export function withCommand(words: readonly string[]): readonly string[] {
  const [first = 'help'] = words;
  const isPreset = COIN_PRESETS.some(({ name, aliases = [] }) => [name, ...aliases].includes(first.toLowerCase()));
  return /^(?:[a-z][a-z-]*|-[hV]|--help|--version)$/i.test(first) && !isPreset ? words : ['check', ...words];
}

async function pipedText(): Promise<string> {
  let text = '';
  for await (const lines of process.stdin.isTTY ? [] : linesOf(process.stdin)) {
    text += lines.map((line) => `${line ?? ' '.repeat(LIMITS.characters)}\n`).join('');
    if (text.length > LIMITS.characters) break;
  }
  return text;
}

/** Each argument but the first is one word, from the end. The first is the rest, or else what is piped in. */
export async function argumentsFrom(
  words: readonly string[],
  names: readonly string[],
  mayBePiped: boolean,
): Promise<Record<string, string>> {
  const [first, ...others] = names;
  if (first === undefined) return {};
  const split = Math.max(0, words.length - others.length);
  const typed = words.slice(0, split).join(' ');
  const text = mayBePiped && (typed === '' || typed === '-') ? await pipedText() : typed;
  // In `3, 7, 10` the last word is still a coin.
  if (others.length > 0 && (words.length < others.length || text.trim() === '' || (split > 1 && typed.endsWith(',')))) {
    const refuse = badInput('missing-argument');
    throw refuse`Give the ${first} and then the ${others.join(' and the ')}, as in \`3 7 10 28\`.`;
  }
  return { [first]: text, ...Object.fromEntries(others.map((name, i) => [name, words[split + i]])) };
}
