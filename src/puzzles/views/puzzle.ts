import { Budget, resumable } from '../../engine/budget.ts';
import type { Generators } from '../../engine/generators.ts';
import { staircase } from '../../engine/lattice/staircase/staircase.ts';
import { reducedRules } from '../../engine/payments/rewriting.ts';
import { negativePart } from '../../engine/vectors.ts';
import { PLAIN } from '../../input/money/units.ts';
import { coinIllustration, type PaymentRow } from '../../replies/coin-illustration.ts';
import { counterexampleFields } from '../../replies/explanation.ts';
import { Detail, Format, plural } from '../../replies/format.ts';
import type { Paint } from '../../replies/pictures/picture.ts';
import type { Field, Illustration } from '../../replies/view.ts';
import { coinCount, type Puzzle, toCounterexample } from '../puzzle.ts';

const format = new Format(new Detail());

export const generatorsOf = (puzzle: Puzzle): Generators => puzzle.coins.map(BigInt);
export const setOf = (puzzle: Puzzle): string => format.set(generatorsOf(puzzle));

export function picture(puzzle: Puzzle, revealed: boolean): Illustration | null {
  const row = (title: string, paint: Paint, payment: readonly number[]): PaymentRow => ({
    paint,
    title: `${title} · ${plural(coinCount(payment), 'coin')}`,
    payment: payment.map(BigInt),
  });
  const { solution } = puzzle;
  const rows: PaymentRow[] = [
    { title: 'The coins', paint: 'plain', payment: puzzle.coins.map(() => 1n), spoken: puzzle.coins.join(', ') },
  ];
  if (solution && (revealed || puzzle.kind === 'beat'))
    rows.push(row(`Greedy pays ${solution.amount}`, 'greedy', solution.greedy));
  if (solution && revealed) rows.push(row('Minimal', 'beatsGreedy', solution.minimal));
  return coinIllustration('puzzle.png', rows, generatorsOf(puzzle), PLAIN);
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
function whyGreedy(generators: Generators): Field {
  const budget = new Budget();
  const swaps = reducedRules(resumable(staircase(generators))(budget), budget)
    .sort((a, b) => Number(a.value - b.value))
    .map(({ lead, relation }) =>
      [lead, negativePart(relation)].map((side) => format.payment(side, generators)).join(' → '),
    );
  return {
    name: 'Why',
    value: `Every payment but greedy's has one of these in it. Each can be swapped for larger coins, and no swap adds a coin.\n${swaps.join('\n')}`,
  };
}

export function explanation(puzzle: Puzzle): Field[] {
  const generators = generatorsOf(puzzle);
  if (!puzzle.solution) return [whyGreedy(generators)];
  const fields = counterexampleFields(format, generators, toCounterexample(puzzle.coins, puzzle.solution));
  // Only the smallest counterexample has a witness.
  return puzzle.kind === 'beat' ? fields.slice(0, 2) : fields;
}
