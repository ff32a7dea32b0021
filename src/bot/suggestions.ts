import type { ApplicationCommandOptionChoiceData } from 'discord.js';
import type { Option } from '../input/options.ts';
import { labelOf, type Preset, presetsMatching } from '../input/presets.ts';

const LONGEST_CHOICE = 100;
const MOST_CHOICES = 25;

/** What was typed comes first, so Enter never replaces it. If it is too long to be a choice, nothing is offered. */
function suggestPresets(presets: readonly Preset[], typedSoFar: string): ApplicationCommandOptionChoiceData[] {
  const own = typedSoFar.trim();
  if (own.length > LONGEST_CHOICE) return [];
  const matching = presetsMatching(presets, own).map((preset) => ({ name: labelOf(preset), value: preset.name }));
  const isOwn = ({ name, value }: { name: string; value: string }): boolean => name === own || value === own;
  return own === '' || matching.some(isOwn)
    ? matching.sort((a, b) => Number(isOwn(b)) - Number(isOwn(a)))
    : [{ name: own, value: own }, ...matching];
}

export function suggestionsFor({ presets, suggest }: Option, typedSoFar: string): ApplicationCommandOptionChoiceData[] {
  if (presets) return suggestPresets(presets, typedSoFar);
  return (suggest?.(typedSoFar) ?? []).slice(0, MOST_CHOICES).map((value) => ({ name: value, value }));
}
