import { known } from '../../compute/known.ts';
import type { Generators } from '../../engine/generators.ts';
import { swapsOf } from '../../engine/payments/swaps.ts';
import { verdictOf } from '../../engine/verdicts/check.ts';
import { wasteOf } from '../../engine/verdicts/waste.ts';
import { PLAIN } from '../../input/money/amounts.ts';
import { exchangeArgument, failureArgument, freeSwaps } from '../../questions/why/argument.ts';
import { coinIllustration, type PaymentRow, paymentRow } from '../../replies/coin-illustration.ts';
import { paymentField } from '../../replies/common.ts';
import type { Page } from '../../replies/fit.ts';
import { Detail, Format, plural } from '../../replies/format.ts';
import { type Button, type Field, type Illustration, present } from '../../replies/view.ts';
import { coinCount, type Puzzle } from '../puzzle.ts';

const format = new Format(new Detail());

export const generatorsOf = (puzzle: Puzzle): Generators => puzzle.coins.map(BigInt);
export const setOf = (puzzle: Puzzle): string => format.set(generatorsOf(puzzle));

export function picture(puzzle: Puzzle, revealed: boolean): Illustration | null {
  const { solution } = puzzle;
  const coins: PaymentRow = {
    title: 'The coins',
    paint: 'plain',
    payment: puzzle.coins.map(() => 1n),
    spoken: puzzle.coins.join(', '),
  };
  const greedy = solution && paymentRow(`Greedy pays ${solution.amount}`, 'greedy', solution.greedy.map(BigInt));
  const rows =
    solution && revealed
      ? [greedy, paymentRow('Minimal', 'beatsGreedy', solution.minimal.map(BigInt))]
      : [coins, puzzle.kind === 'beat' && greedy];
  const heading = solution && revealed ? `Paying ${solution.amount} with ${setOf(puzzle)}` : undefined;
  return coinIllustration('puzzle.png', present(rows), { generators: generatorsOf(puzzle), unit: PLAIN }, heading);
}

export function challenge(puzzle: Puzzle): string {
  if (puzzle.kind === 'vote') return 'Does greedy **always** use the fewest coins with this set?';
  if (puzzle.kind === 'find') return 'What is the **smallest amount** that greedy pays with too many coins?';
  const greedy = puzzle.solution.greedy.map(BigInt);
  return `Greedy pays **${puzzle.solution.amount}** with ${format.coins(greedy)}: ${format.payment(greedy, generatorsOf(puzzle))}. **Pay it with fewer.**`;
}

export function solutionSentence({ kind, solution }: Puzzle): string {
  if (!solution) return '**It is greedy.** No amount can be paid with fewer coins than greedy uses.';
  if (kind === 'beat')
    return `**${solution.amount}** can be paid with ${plural(coinCount(solution.minimal), 'coin')}, and no fewer.`;
  return `${kind === 'vote' ? '**It is not greedy.** ' : ''}**${solution.amount}** is the smallest amount that greedy pays with too many coins.`;
}

/** What `/why` says of the puzzle's set. A first screen must keep room for the players' results. */
function reasons(puzzle: Puzzle, detail: Detail): string[] {
  const generators = generatorsOf(puzzle);
  const detailed = new Format(detail);
  if (detail.isBrief)
    return puzzle.solution
      ? []
      : [...freeSwaps(detailed, generators, swapsOf(generators)), "They turn any payment into greedy's."];
  const { counterexample } = verdictOf(generators);
  return counterexample
    ? failureArgument(detailed, generators, counterexample, known(wasteOf(generators)))
    : exchangeArgument(detailed, generators, swapsOf(generators));
}

/** Greedy's payment and the minimal one, unless the set is greedy. */
export function solutionPayments(puzzle: Puzzle): Field[] {
  const { solution } = puzzle;
  const field = (name: string, payment: readonly number[]): Field =>
    paymentField(format, name, payment.map(BigInt), generatorsOf(puzzle));
  return solution ? [field('Greedy', solution.greedy), field('Minimal', solution.minimal)] : [];
}

export function explanation(puzzle: Puzzle, detail: Detail): Field[] {
  const value = reasons(puzzle, detail).join('\n');
  return [...solutionPayments(puzzle), ...(value ? [{ name: 'Why', value }] : [])];
}

export const PUZZLE_PREFIX = 'puzzle';
/** What a player does in a round. `answer` opens the form that `submit` sends, and `tray` the tray that `pay` sends. */
export type MoveAction = 'answer' | 'submit' | 'tray' | 'tap' | 'pay' | 'hint' | 'yes' | 'no';
export type PuzzleAction = MoveAction | Page | 'end' | 'again' | 'share' | 'forget' | 'forget-server' | 'keep';

export const puzzleId = (action: PuzzleAction, subject: string): string => [PUZZLE_PREFIX, action, subject].join(':');

export function puzzleButton(action: PuzzleAction, subject: string, label: string, style?: Button['style']): Button {
  return { id: puzzleId(action, subject), label, style };
}
