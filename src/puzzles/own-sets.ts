// Puzzles about coins that a host has typed.

import { badInput, isRefusal, quote, resultOrRefusal } from '../engine/errors.ts';
import { subunitPlaces } from '../input/money/amounts.ts';
import { parseGenerators } from '../input/readers/set.ts';
import { listed, t } from '../language/translate.ts';
import { present } from '../replies/view.ts';
import { isVote, KIND_NAMES, kindInTurn, kindOf } from './kinds.ts';
import { type Coins, type Difficulty, LONGEST_MATCH, type Puzzle } from './puzzle.ts';

/** A tray names each coin by one digit. */
const MOST_COINS = 10;
/** So that a comma in an answer always separates. */
const LARGEST_COIN = 999n;
const LONGEST_SET = 200;

/** The text of each round's set. */
export function splitSets(text: string): string[] {
  const sets = text.split(/[|｜¦]/).filter((set) => set.trim() !== '');
  if (sets.length === 0 || sets.length > LONGEST_MATCH)
    throw badInput`number-of-sets: Give from 1 to ${LONGEST_MATCH} sets, as in \`1, 4, 6 | 1, 5, 12\`.`;
  return sets;
}

/** Everyone will play what was read, so a doubt that a question would only warn of is a refusal here. */
function readCoins(text: string): Coins {
  if (text.length > LONGEST_SET) throw badInput`set-too-long: A set may take ${LONGEST_SET} characters.`;
  const { generators, unit, duplicates, unused = [], ignored = [], notes = [] } = parseGenerators(text);
  if (generators.length < 2 || generators.length > MOST_COINS || generators.some((coin) => coin > LARGEST_COIN))
    throw badInput`unsuitable-set: A puzzle takes 2 to ${MOST_COINS} different coins, each at most ${LARGEST_COIN}.`;
  const [leftOut] = [...unused, ...ignored];
  const isInWholeUnits = unit.places === 0 || (unit.sub !== undefined && unit.places === subunitPlaces(unit));
  const [doubt] = present([
    leftOut && t`I could not use ${quote(leftOut)}.`,
    // Two sets with another mark between them would be read as one.
    text.includes('/') && t`I read \`/\` as a division.`,
    duplicates.length > 0 && t`It has ${duplicates[0]} more than once.`,
    !isInWholeUnits && t`A puzzle is played in whole numbers.`,
    ...notes,
  ]);
  if (doubt)
    throw badInput`doubtful-set: ${doubt} If you mean \`${generators.join(', ')}\`, type that. Put \`|\` between two sets.`;
  return generators.map(Number);
}

export interface OwnOrder {
  readonly text: string;
  /** The name of a kind, or `mixed`. */
  readonly kind: string;
  readonly difficulty: Difficulty;
  /** Which round it is for, counted from 0. */
  readonly index: number;
}

function pose(kind: string, coins: Coins, difficulty: Difficulty): Puzzle {
  return { kind, difficulty, coins, solution: kindOf({ kind }).solve(coins, difficulty) };
}

/** The kinds to try for a round. A vote is never a fallback, since players could then tell that the set is greedy. */
function kindsInTurn(index: number): string[] {
  const all = KIND_NAMES.map((_, i) => kindInTurn(index + i));
  return all.filter((kind, i) => i === 0 || !isVote({ kind }));
}

function poseOwn({ text, kind, difficulty, index }: OwnOrder): Puzzle {
  const coins = readCoins(text);
  const attempt = (name: string): Puzzle | Error => resultOrRefusal(() => pose(name, coins, difficulty));
  const reasons: string[] = [];
  for (const name of kind === 'mixed' ? kindsInTurn(index) : [kind]) {
    const puzzle = attempt(name);
    if (!(puzzle instanceof Error)) return puzzle;
    reasons.push(t`It does not suit the kind \`${name}\`. ${puzzle.message}`);
  }
  const others = KIND_NAMES.filter((name) => !(attempt(name) instanceof Error)).map((name) => `\`${name}\``);
  throw badInput`unsuitable-set: ${reasons[0]} It suits ${listed(others, 'disjunction')}.`;
}

/** A refusal says which set it is about. */
export function ownPuzzle(order: OwnOrder): Puzzle {
  const puzzle = resultOrRefusal(() => poseOwn(order));
  if (isRefusal(puzzle)) throw badInput`own-set: Set ${order.index + 1}, ${quote(order.text)}: ${puzzle.message}`;
  return puzzle;
}
