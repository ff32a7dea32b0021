import { beat } from './kinds/beat.ts';
import { find } from './kinds/find.ts';
import { gap } from './kinds/gap.ts';
import type { Kind } from './kinds/kind.ts';
import { repair } from './kinds/repair.ts';
import { vote } from './kinds/vote.ts';
import { ways } from './kinds/ways.ts';
import type { Puzzle } from './puzzle.ts';

const KINDS: Readonly<Record<string, Kind>> = { beat, find, vote, gap, repair, ways };

export const KIND_NAMES: readonly string[] = Object.keys(KINDS);

/** The kind of a round or an exercise, counted from 0, where none was named. */
export const kindInTurn = (index: number): string => KIND_NAMES[index % KIND_NAMES.length];

export const kindOf = ({ kind }: Pick<Puzzle, 'kind'>): Kind => KINDS[kind];

/** A vote is kept secret, and is scored when its round ends. */
export const isVote = (puzzle: Pick<Puzzle, 'kind'>): boolean => kindOf(puzzle).ballot !== undefined;
