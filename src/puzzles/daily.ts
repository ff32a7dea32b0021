import { badInput, quote } from '../engine/errors.ts';
import { msg, translated } from '../language/translate.ts';
import type { PuzzleOrder } from './make.ts';

// A day is a date, counted from 1970-01-01.

export const DAY_MS = 86_400_000;
export const DAILY_PREFIX = 'daily-';
export const PRACTICE_PREFIX = 'practice-';

export const dayOf = (time: number): number => Math.floor(time / DAY_MS);
export const dateOf = (day: number): string => new Date(day * DAY_MS).toISOString().slice(0, 10);
export const dailyId = (day: number): string => DAILY_PREFIX + dateOf(day);
export const isDaily = (roundId: string): boolean => roundId.startsWith(DAILY_PREFIX);
export const isPractice = (roundId: string): boolean => roundId.startsWith(PRACTICE_PREFIX);
export const dayIn = (roundId: string): number => dayOf(Date.parse(roundId.slice(roundId.indexOf('-') + 1)));
/** By then the next puzzle has been posted in every time zone. */
export const lastCall = (day: number): number => (day + 3) * DAY_MS;

/** From Monday on. */
const LEVELS = ['easy', 'easy', 'medium', 'medium', 'hard', 'hard', 'hard'] as const;
/** Day 0 was a Thursday. */
const FIRST_WEEKDAY = 3;

/**
 * The kinds come in turn, one a day. A date must keep its puzzle, so never change a rota: add one that begins on a date
 * still to come. Votes are left out, since nobody could be told their result for days.
 */
const ROTAS = [
  { from: '1970-01-01', kinds: ['find', 'beat', 'beat', 'find', 'beat', 'find', 'beat'] },
  { from: '2027-01-01', kinds: ['gap', 'beat', 'ways', 'find', 'repair'] },
] as const;

export function dailyOrder(day: number): PuzzleOrder {
  const { from, kinds } = ROTAS.findLast((rota) => rota.from <= dateOf(day)) ?? ROTAS[0];
  const kind = kinds[(day - dayOf(Date.parse(from))) % kinds.length];
  return { kind, difficulty: LEVELS[(day + FIRST_WEEKDAY) % LEVELS.length], seed: day, avoid: [] };
}

export interface Streaks {
  readonly current: number;
  readonly best: number;
}

/** A streak stays alive until today's puzzle has been missed. Tomorrow's may have been solved in a zone further east. */
export function streaksOf(solvedRoundIds: readonly string[], today: number): Streaks {
  const days = solvedRoundIds.filter(isDaily).map(dayIn);
  const endingOn = new Map<number, number>();
  for (const day of days.sort((a, b) => a - b)) endingOn.set(day, (endingOn.get(day - 1) ?? 0) + 1);
  return {
    current: endingOn.get(today + 1) ?? endingOn.get(today) ?? endingOn.get(today - 1) ?? 0,
    best: Math.max(0, ...endingOn.values()),
  };
}

const DAYS_AGO = [msg('today'), msg('yesterday')];

/** Reads `2026-12-24`, `today` and `yesterday`. Other orders of day and month are refused, since countries differ in them. */
export function readDay(text: string, today: number): number {
  const typed = text.normalize('NFKC').trim().toLowerCase();
  const daysAgo = DAYS_AGO.findIndex((word) => word === typed || translated(word) === typed);
  if (daysAgo >= 0) return today - daysAgo;
  const [year, month, date] =
    typed
      .match(/^(\d{4})[-/. ](\d\d?)[-/. ](\d\d?)$/)
      ?.slice(1)
      .map(Number) ?? [];
  const time = new Date(Date.UTC(year, month - 1, date));
  if (year < 1970 || time.getUTCMonth() !== month - 1)
    throw badInput`not-a-date: ${quote(text)} is not a date since 1970. Write the year first, as in \`${dateOf(today - 1)}\`, or write \`yesterday\`.`;
  return dayOf(time.getTime());
}
