import type { PuzzleOrder } from './make.ts';

export const DAY_MS = 86_400_000;
const PREFIX = 'daily-';

export const dayOf = (time: number): number => Math.floor(time / DAY_MS);
export const dateOf = (time: number): string => new Date(time).toISOString().slice(0, 10);
export const dailyId = (day: number): string => PREFIX + dateOf(day * DAY_MS);
export const isDaily = (roundId: string): boolean => roundId.startsWith(PREFIX);

/** The two kinds take turns, and every third day is hard. */
export function dailyOrder(day: number): PuzzleOrder {
  return { kind: day % 2 === 0 ? 'beat' : 'find', difficulty: day % 3 === 0 ? 'hard' : 'medium', seed: day, avoid: [] };
}

export interface Streaks {
  readonly current: number;
  readonly best: number;
}

/** A streak stays alive until today's puzzle has been missed. */
export function streaksOf(solvedRoundIds: readonly string[], now: number): Streaks {
  const days = solvedRoundIds.filter(isDaily).map((id) => dayOf(Date.parse(id.slice(PREFIX.length))));
  const endingOn = new Map<number, number>();
  for (const day of days.sort((a, b) => a - b)) endingOn.set(day, (endingOn.get(day - 1) ?? 0) + 1);
  return {
    current: endingOn.get(dayOf(now)) ?? endingOn.get(dayOf(now) - 1) ?? 0,
    best: Math.max(0, ...endingOn.values()),
  };
}
