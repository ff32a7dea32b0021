import { msg, translated } from '../language/translate.ts';
import type { Unit } from './money/amounts.ts';
import { is, oneOf, type Token } from './tokens/token.ts';

export interface Preset {
  readonly name: string;
  readonly description: string;
  readonly text: string;
  readonly aliases?: readonly string[];
}

export interface CoinPreset extends Preset {
  /** The currency whose hundredths the numbers count. It shows once a target is given in it. */
  readonly currency?: Omit<Unit, 'places'>;
  /** What the numbers count, where that is not plain. */
  readonly counts?: string;
}

export const COIN_PRESETS: readonly CoinPreset[] = [
  {
    name: 'usd',
    description: msg('US coins'),
    text: '1 5 10 25 50 100',
    currency: { main: '$', sub: '¢' },
    aliases: ['us', 'dollar', 'american'],
  },
  {
    name: 'euro',
    description: msg('euro coins'),
    text: '1 2 5 10 20 50 100 200',
    currency: { main: '€', sub: 'c' },
    aliases: ['eur', 'euros'],
  },
  {
    name: 'gbp',
    description: msg('British coins'),
    text: '1 2 5 10 20 50 100 200',
    currency: { main: '£', sub: 'p' },
    aliases: ['uk', 'pound', 'british', 'sterling'],
  },
  { name: 'mcnuggets', description: msg('boxes of nuggets'), text: '6 9 20', aliases: ['mcnugget', 'nuggets'] },
  {
    name: 'predecimal',
    description: msg('old British coins, in halfpence'),
    text: '1 2 6 12 24 48 60 120 480',
    counts: msg('halfpence, so 2 is a penny, 24 a shilling and 480 a pound'),
    aliases: ['predecimalbritish', 'oldbritish', 'predecimalbritishcoins', 'lsd'],
  },
];

export interface FamilyPreset extends Preset {
  /** Skip each n for which a generator is not prime. */
  readonly primesOnly?: boolean;
}

export const FAMILY_PRESETS: readonly FamilyPreset[] = [
  { name: 'consecutive', description: msg('three consecutive integers'), text: 'n, n+1, n+2' },
  { name: 'squares', description: msg('three consecutive squares'), text: 'n^2, (n+1)^2, (n+2)^2' },
  { name: 'cubes', description: msg('three consecutive cubes'), text: 'n^3, (n+1)^3, (n+2)^3' },
  { name: 'fibonacci', description: msg('Fibonacci triples'), text: 'fib(n), fib(n+1), fib(n+2)' },
  { name: 'lucas', description: msg('Lucas triples'), text: 'lucas(n), lucas(n+1), lucas(n+2)' },
  { name: 'pell', description: msg('Pell triples'), text: 'pell(n), pell(n+1), pell(n+2)' },
  {
    name: 'jacobsthal',
    description: msg('Jacobsthal triples'),
    text: 'jacobsthal(n), jacobsthal(n+1), jacobsthal(n+2)',
  },
  {
    name: 'sexy-primes',
    description: msg('sexy prime triplets'),
    text: 'n, n+6, n+12',
    primesOnly: true,
    aliases: ['sexy'],
  },
  { name: 'mersenne', description: msg('Mersenne semigroups'), text: '2^(n+i)-1 for i = 0..n-1' },
  { name: 'thabit', description: msg('Thabit semigroups'), text: '3*2^(n+i)-1 for i = 0..n+1' },
  { name: 'tight-lower', description: msg('fails at the start of the critical range'), text: '2, 2n+5, 4n+6' },
  { name: 'tight-upper', description: msg('fails at the end of the critical range'), text: '2, 2n+4, 2n+5' },
];

const fold = (text: string): string => text.toLowerCase().replace(/[\s_-]/g, '');
const namesOf = ({ name, aliases = [] }: Preset): string[] => [name, ...aliases].map(fold);

/** How chat offers a preset. Discord's clients often send this back in place of the name. */
export const labelOf = ({ name, description, text }: Preset): string => `${name}: ${translated(description)} (${text})`;

/** The label may be in any language, so only its name and its text are compared. */
function isLabel({ name, text }: Preset, typed: string): boolean {
  if (!typed.includes(name)) return false;
  const [, first, last] =
    typed
      .trim()
      .replace(/\s+/g, ' ')
      .match(/^([\w-]+): [\p{L} ,.]+ \((.+)\)$/u) ?? [];
  return first === name && last === text;
}

/** In tokens. */
const LONGEST_LABEL = 50;

export function findPreset<P extends Preset>(presets: readonly P[], tokens: readonly Token[]): P | undefined {
  if (tokens[0]?.kind === 'number' || tokens.length > LONGEST_LABEL) return undefined;
  const name = fold(tokens.flatMap((token) => (token.kind === 'word' || is.number(token) ? token.text : [])).join(''));
  return presets.find((preset) => isLabel(preset, tokens[0]?.source ?? '') || namesOf(preset).includes(name));
}

const COIN_PRESET_NAMES: ReadonlyMap<string, CoinPreset> = new Map(
  COIN_PRESETS.flatMap((preset) => namesOf(preset).map((name) => [name, preset])),
);
/** In tokens, as in `pre-decimal British coins`. */
const LONGEST_NAME = 5;

/** The first preset that a sentence names. An alias such as `us` counts only at the start, or before a word such as `coins`. */
export function presetIn(tokens: readonly Token[]): { preset: CoinPreset; words: Token[] } | undefined {
  for (const start of tokens.keys()) {
    let found: ReturnType<typeof presetIn>;
    let spelt = '';
    for (const [i, token] of tokens.slice(start, start + LONGEST_NAME).entries()) {
      if (i > 0 && oneOf('. -')(token)) continue;
      if (!is.word(token)) break;
      spelt += token.key;
      const name = spelt.replace(/(?:coins?|coinage|currency|denominations)$/, '');
      const preset = COIN_PRESET_NAMES.get(name);
      if (preset && (start === 0 || name !== spelt || name === preset.name))
        found = { preset, words: tokens.slice(start, start + i + 1) };
    }
    if (found) return found;
  }
  return undefined;
}

export function presetsMatching<P extends Preset>(presets: readonly P[], text: string): P[] {
  return presets.filter(
    (preset) =>
      isLabel(preset, text) ||
      [...namesOf(preset), fold(translated(preset.description))].some((name) => name.includes(fold(text))),
  );
}
