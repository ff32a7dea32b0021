import { splitLine } from '../command-line.ts';
import { OPTION_TYPES } from '../discord/types.ts';
import { post } from './api.ts';
import { type Suggestion, state } from './state.ts';

const BOOLEANS = ['true', 'false'].map((value) => ({ name: value, value }));

/** Commands while one is being named, and then values for the last option: fixed ones, or the bot's own. */
export async function suggestionsFor(line: string): Promise<Suggestion[]> {
  const split = splitLine(line, state.leaves);
  if (!split) {
    const named = state.leaves.filter(
      ({ name }) => line.startsWith('/') && name.startsWith(line.slice(1).toLowerCase()),
    );
    return named.map(({ name, description, options: [first] }) => ({
      label: `/${name}`,
      detail: description,
      line: `/${name} ${first?.required ? `${first.name}: ` : ''}`,
    }));
  }
  const last = split.typed.at(-1);
  if (!last) return [];
  const { option, text, start } = last;
  const fixed = option.type === OPTION_TYPES.boolean ? BOOLEANS : (option.choices ?? []);
  const choices = option.autocomplete
    ? ((await post({ command: split.leaf.name, options: { [option.name]: text }, focus: option.name })).choices ?? [])
    : fixed.filter(({ value }) => value.startsWith(text.toLowerCase()));
  const others = choices.filter(({ value }) => value !== text);
  return others.map(({ name, value }) => ({ label: name, line: `${line.slice(0, start)} ${value} ` }));
}
