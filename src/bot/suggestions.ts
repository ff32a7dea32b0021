import type { ApplicationCommandOptionChoiceData } from 'discord.js';
import { labelOf, type Preset, presetsMatching } from '../input/presets.ts';

const LONGEST_CHOICE = 100;

/** What was typed comes first, so Enter never replaces it. If it is too long to be a choice, nothing is offered. */
export function suggestPresets(presets: readonly Preset[], typedSoFar: string): ApplicationCommandOptionChoiceData[] {
  const own = typedSoFar.trim();
  if (own.length > LONGEST_CHOICE) return [];
  const matching = presetsMatching(presets, own).map((preset) => ({ name: labelOf(preset), value: preset.name }));
  const isOwn = ({ name, value }: { name: string; value: string }): boolean => name === own || value === own;
  return own === '' || matching.some(isOwn)
    ? matching.sort((a, b) => Number(isOwn(b)) - Number(isOwn(a)))
    : [{ name: own, value: own }, ...matching];
}
