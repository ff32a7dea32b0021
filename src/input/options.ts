import { msg } from '../language/translate.ts';
import { COIN_PRESETS, FAMILY_PRESETS, type Preset } from './presets.ts';

export interface Example {
  readonly label: string;
  readonly text: string;
}

/** An option of a command, in terms that suit both Discord and a terminal. */
export interface Option<Value = unknown> {
  readonly kind: 'text' | 'choice' | 'integer' | 'decimal' | 'flag' | 'role';
  /** What the web page calls its box. Options with the same title share one value there. Without a title, it has no box. */
  readonly title?: string;
  readonly description: string;
  readonly required: boolean;
  readonly choices?: readonly string[];
  readonly range?: readonly [least: number, most: number];
  /** What chat suggests while the option is typed. */
  readonly presets?: readonly Preset[];
  readonly suggest?: (typedSoFar: string) => readonly string[];
  /** What the web page offers to tap. */
  readonly examples?: readonly Example[];
  readonly terminalOnly?: boolean;
  /** Never set. It only tells the compiler what the option's value is. */
  readonly type?: { readonly value: Value };
}

/** By name, in the order in which they are shown. */
export type Options = Readonly<Record<string, Option>>;

export type Values<Declared extends Options> = {
  readonly [Name in keyof Declared]: Declared[Name] extends Option<infer Value> ? Value : never;
};

export const text = (description: string): Option<string> => ({ kind: 'text', description, required: true });
export const flag = (description: string): Option<boolean> => ({ kind: 'flag', description, required: false });

/** Its value is the role's id. */
export const role = (description: string): Option<string> => ({ kind: 'role', description, required: true });

export function choice<const Value extends string>(description: string, choices: readonly Value[]): Option<Value> {
  return { kind: 'choice', description, required: true, choices };
}

export function integer(description: string, least: number, most: number): Option<number> {
  return { kind: 'integer', description, required: true, range: [least, most] };
}

export function decimal(description: string, least: number, most: number): Option<number> {
  return { ...integer(description, least, most), kind: 'decimal' };
}

export const optional = <Value>(option: Option<Value>): Option<Value | undefined> => ({ ...option, required: false });

export const titled = <Value>(title: string, option: Option<Value>): Option<Value> => ({ ...option, title });

export function inTerminal<Value>(option: Option<Value>): Option<Value | undefined> {
  return { ...optional(option), terminalOnly: true };
}

export const GENERATORS: Option<string> = {
  ...text(msg('The coins, such as 3, 7, 10, or a preset such as usd')),
  title: msg('Coins'),
  presets: COIN_PRESETS,
  examples: [
    { label: msg('US coins'), text: 'usd' },
    { label: msg('Without nickels'), text: msg('usd without nickels') },
    { label: '3, 7, 10', text: '3, 7, 10' },
    { label: msg('Euro coins'), text: 'euro' },
    { label: msg('British coins'), text: 'gbp' },
    { label: msg('Old British coins'), text: 'predecimal' },
    { label: msg('Boxes of nuggets'), text: 'mcnuggets' },
  ],
};

export const FORMULAS: Option<string> = {
  ...text(msg('Formulas in n, such as n^2, (n+1)^2, (n+2)^2, or a preset')),
  title: msg('Family of sets'),
  presets: FAMILY_PRESETS,
  examples: FAMILY_PRESETS.map(({ name }) => ({ label: name, text: name })),
};

export const TARGET: Option<string> = titled(msg('Amount'), text(msg('The amount to pay, such as 28 or $4.20')));

export const STOCK: Option<string | undefined> = optional(
  titled(msg('Stock'), text(msg('How many there are, such as 3×20, 10×50. Coins that it does not name are unlimited'))),
);

export const COIN_RANGE: Option<string | undefined> = optional(
  titled(msg('Number of coins'), text(msg('How many coins a payment has, such as 50, at most 5, at least 3 or 3..5'))),
);

export const CSV: Option<boolean | undefined> = inTerminal(flag(msg('Print CSV')));

export const SCAN_OPTIONS = { csv: CSV, part: inTerminal(text(msg('Do only the i-th of n parts, written i/n'))) };

/** The options that chat and the web page offer, which are all but the terminal's own. */
export const sharedOptions = (options: Options): Options =>
  Object.fromEntries(Object.entries(options).filter(([, { terminalOnly }]) => !terminalOnly));
