import type { ApplicationCommandOptionChoiceData } from 'discord.js';
import { type Preset, presetsMatching } from '../input/presets.ts';

const LONGEST_CHOICE = 100;

/** What was typed comes first, so Enter never replaces it. If it is too long to be a choice, nothing is offered. */
export function suggestPresets(presets: readonly Preset[], typedSoFar: string): ApplicationCommandOptionChoiceData[] {
  const own = typedSoFar.trim();
  if (own.length > LONGEST_CHOICE) return [];
  const matching = presetsMatching(presets, own).map(({ name, description, text }) => ({
    name: `${name}: ${description} (${text})`,
    value: name,
  }));
  return own === '' || matching.some(({ value }) => value === own)
    ? matching.sort((a, b) => Number(b.value === own) - Number(a.value === own))
    : [{ name: own, value: own }, ...matching];
}
