import type { Options, Values } from '../input/options.ts';
import type { Declaration } from '../questions/question.ts';
import { shellWord } from '../replies/common.ts';

/** The command that asks a question with these values, to paste into a shell. Any that it does not declare is a flag. */
export function commandLine({ name, options }: Declaration, values: Values<Options>): string {
  const words = Object.entries(values).flatMap(([option, value]) => {
    if (value === undefined || typeof value === 'boolean') return value ? `--${option}` : [];
    const word = /^\w+$/.test(String(value)) ? String(value) : shellWord(String(value));
    return options[option]?.positional ? word : `--${option} ${word}`;
  });
  return ['greedybot', name, ...words].join(' ');
}
