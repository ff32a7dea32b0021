import type { Generators } from '../engine/generators.ts';
import type { Shown } from '../questions/shown.ts';
import type { Puzzle } from './puzzle.ts';

/** Whether a set has the puzzle's coins as far as they matter, once their first coins are taken to be the same. */
function agreesInUnit({ coins, solution }: Puzzle, generators: Generators): boolean {
  const [ours, theirs] = [generators[0], BigInt(coins[0])];
  const differsAt = coins.findIndex((coin, i) => BigInt(coin) * ours !== (generators[i] ?? 0n) * theirs);
  // Larger coins change no payment of a smaller amount.
  if (differsAt < 0) return true;
  if (!solution || coins[differsAt] <= solution.amount) return false;
  return differsAt === generators.length || generators[differsAt] * theirs > BigInt(solution.amount) * ours;
}

/** The best payment shows wherever its amount is paid and its coins are at hand. */
function paysAlike({ coins, solution }: Puzzle, { generators, target }: Shown): boolean {
  if (!solution || !target) return false;
  const isAtHand = (coin: number): boolean =>
    generators.some((own) => own * BigInt(solution.amount) === BigInt(coin) * target);
  return (
    coins.every((coin, i) => solution.minimal[i] === 0 || isAtHand(coin)) &&
    coins.filter(isAtHand).length >= coins.length - 1
  );
}

function isNeighbour(coins: Generators, generators: Generators): boolean {
  const [fewer, more] = coins.length < generators.length ? [coins, generators] : [generators, coins];
  return more.length === fewer.length + 1 && fewer.every((coin) => more.includes(coin));
}

/** Whether what a reply shows would give a puzzle's answer away, in any unit. */
export function spoils(shown: Shown, puzzle: Puzzle): boolean {
  const { generators, withNeighbours } = shown;
  // Where every coin is a multiple of the first, a smaller one in front only pays the odd change.
  const hasOddChange = puzzle.coins[0] === 1 && generators.length > 1;
  return (
    agreesInUnit(puzzle, generators) ||
    (hasOddChange && agreesInUnit(puzzle, generators.slice(1))) ||
    paysAlike(puzzle, shown) ||
    (withNeighbours === true && puzzle.kind === 'vote' && isNeighbour(puzzle.coins.map(BigInt), generators))
  );
}
