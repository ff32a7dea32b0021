import { type Definition, MESSAGE_COMMAND, OPTION_TYPES, type OptionValues, ROLES } from './discord/types.ts';

/** A command as it is typed, such as `puzzle start`, with its options. */
export interface Leaf {
  readonly name: string;
  readonly description: string;
  readonly options: readonly Definition[];
}

export function leavesOf(commands: readonly Definition[]): Leaf[] {
  const leaf = (prefix: string, { name, description = '', options = [] }: Definition): Leaf => ({
    name: prefix + name,
    description,
    options,
  });
  return commands
    .filter(({ type }) => type !== MESSAGE_COMMAND)
    .flatMap((root) =>
      root.options?.[0]?.type === OPTION_TYPES.subcommand
        ? root.options.map((sub) => leaf(`${root.name} `, sub))
        : [leaf('', root)],
    );
}

export interface TypedOption {
  readonly option: Definition;
  readonly text: string;
  /** Where its text starts in the line. */
  readonly start: number;
}

/** Splits `/represent 3, 7, 10 target: 28`. Text before any `name:` belongs to the first option. */
export function splitLine(line: string, leaves: readonly Leaf[]): { leaf: Leaf; typed: TypedOption[] } | null {
  const matches = leaves.map((leaf) => ({
    leaf,
    head: line.match(new RegExp(`^\\s*/${leaf.name.replace(' ', '\\s+')}(?=\\s|$)`, 'i'))?.[0],
  }));
  const { leaf, head } = matches.find((match) => match.head) ?? {};
  if (!leaf || !head) return null;
  const labels = [...line.matchAll(/(?<=\s)([a-z-]+):/gi)].flatMap(({ 0: label, 1: name, index }) => {
    const option = leaf.options.find((one) => one.name === name.toLowerCase());
    return option ? [{ option, index, start: index + label.length }] : [];
  });
  const unnamed = leaf.options.find((one) => labels.every(({ option }) => option !== one));
  const leading = line.slice(head.length, labels[0]?.index).trim();
  const all =
    unnamed && (leading || labels.length === 0)
      ? [{ option: unnamed, index: 0, start: head.length }, ...labels]
      : labels;
  return {
    leaf,
    typed: all.map(({ option, start }, i) => ({ option, start, text: line.slice(start, all[i + 1]?.index).trim() })),
  };
}

function toValue({ option: { name, type, choices }, text }: TypedOption): OptionValues[string] {
  const refuse = (wanted: string): never => {
    throw new Error(`The option ${name} takes ${wanted}.`);
  };
  if (type === OPTION_TYPES.boolean)
    return /^(true|yes)$/i.test(text) || (/^(false|no)$/i.test(text) ? false : refuse('true or false'));
  if (type === OPTION_TYPES.integer) return /^-?\d{1,15}$/.test(text) ? Number(text) : refuse('a whole number');
  if (type === OPTION_TYPES.number) return Number.isFinite(Number(text)) ? Number(text) : refuse('a number');
  if (type === OPTION_TYPES.role) {
    const role = ROLES.find((one) => one.name.toLowerCase() === text.replace('@', '').toLowerCase());
    return role?.id ?? refuse(ROLES.map((one) => `@${one.name}`).join(' or '));
  }
  return choices
    ? (choices.find(({ value }) => value === text.toLowerCase())?.value ??
        refuse(choices.map(({ value }) => value).join(', ')))
    : text;
}

/** Refuses what Discord's own client would not send. */
export function readLine(line: string, leaves: readonly Leaf[]): { command: string; options: OptionValues } {
  const split = splitLine(line, leaves);
  if (!split) throw new Error('There is no such command. Type / to see them all.');
  const given = split.typed.filter(({ text }) => text !== '');
  const missing = split.leaf.options.find((one) => one.required && given.every(({ option }) => option !== one));
  if (missing) throw new Error(`The option ${missing.name} is required. Add “${missing.name}:” and its value.`);
  return {
    command: split.leaf.name,
    options: Object.fromEntries(given.map((typed) => [typed.option.name, toValue(typed)])),
  };
}
