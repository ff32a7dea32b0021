import { Budget, resumable } from '../../engine/budget.ts';
import type { Generators } from '../../engine/generators.ts';
import { staircase } from '../../engine/lattice/staircase/completion.ts';
import { reducedRules } from '../../engine/payments/rewriting.ts';
import { negativePart } from '../../engine/vectors.ts';
import { PLAIN } from '../../input/money/units.ts';
import { coinIllustration, type PaymentRow, paymentRow } from '../../replies/coin-illustration.ts';
import { counterexampleFields } from '../../replies/common.ts';
import type { Page } from '../../replies/fit.ts';
import { Detail, Format, plural } from '../../replies/format.ts';
import { type Button, type Field, type Illustration, present } from '../../replies/view.ts';
import { coinCount, type Puzzle, toCounterexample } from '../puzzle.ts';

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

/** The whole proof: the swaps lead from any payment to greedy's, and none adds a coin. */
function whyGreedy(generators: Generators, detail: Detail): Field {
  const budget = new Budget();
  const swaps = reducedRules(resumable(staircase(generators))(budget), budget)
    .sort((a, b) => Number(a.value - b.value))
    .map(({ lead, relation }) =>
      [lead, negativePart(relation)].map((side) => format.payment(side, generators)).join(' → '),
    );
  return {
    name: 'Why',
    value: `Any payment but greedy's allows one of these swaps. They lead to greedy's payment, and none adds a coin.\n${new Format(detail).some(swaps, String).join('\n')}`,
  };
}

export function explanation(puzzle: Puzzle, detail: Detail = new Detail()): Field[] {
  const generators = generatorsOf(puzzle);
  if (!puzzle.solution) return [whyGreedy(generators, detail)];
  const fields = counterexampleFields(format, generators, toCounterexample(puzzle.coins, puzzle.solution));
  // Only the smallest counterexample has a witness.
  return puzzle.kind === 'beat' ? fields.slice(0, 2) : fields;
}

export const PUZZLE_PREFIX = 'puzzle';
/** What a player does in a round. `answer` opens the form that `submit` sends, and `tray` the tray that `pay` sends. */
export type MoveAction = 'answer' | 'submit' | 'tray' | 'tap' | 'pay' | 'hint' | 'yes' | 'no';
export type PuzzleAction = MoveAction | Page | 'end' | 'again' | 'share' | 'forget' | 'forget-server' | 'keep';

export const puzzleId = (action: PuzzleAction, subject: string): string => [PUZZLE_PREFIX, action, subject].join(':');

export function puzzleButton(action: PuzzleAction, subject: string, label: string, style?: Button['style']): Button {
  return { id: puzzleId(action, subject), label, style };
}
