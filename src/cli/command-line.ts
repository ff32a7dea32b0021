import type { Options, Values } from '../input/options.ts';
import type { Declaration } from '../questions/question.ts';
import { shellWord } from '../replies/common.ts';

/** The command that asks a question, to paste into a shell. A value that it does not declare becomes a flag. */
export function commandLine({ name, options }: Declaration, values: Values<Options>): string {
  const words = Object.entries(values).flatMap(([option, value]) => {
    if (value === undefined || typeof value === 'boolean') return value ? `--${option}` : [];
    const word = /^\w+$/.test(String(value)) ? String(value) : shellWord(String(value));
    return options[option]?.positional ? word : `--${option} ${word}`;
  });
  return ['greedybot', name, ...words].join(' ');
}
