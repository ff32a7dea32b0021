import type { Generators } from '../../engine/generators.ts';
import { PLAIN } from '../../input/units.ts';
import { askButton } from '../../replies/buttons.ts';
import { coinIllustration, type PaymentRow } from '../../replies/coin-illustration.ts';
import { counterexampleFields } from '../../replies/explanation.ts';
import { Detail, Format, plural } from '../../replies/format.ts';
import type { Button, Field, Illustration, Optional, View } from '../../replies/view.ts';
import { dateOf, isDaily } from '../daily.ts';
import { coinCount, type Kind, type Puzzle, toCounterexample } from '../puzzle.ts';
import type { Board } from '../rounds.ts';
import { ATTEMPTS, HINT_COST, pointsFor } from '../rules.ts';
import type { Play } from '../tables/plays.ts';
import type { Round } from '../tables/rounds.ts';

export const PUZZLE_PREFIX = 'puzzle';
export type PuzzleAction = 'answer' | 'submit' | 'hint' | 'yes' | 'no' | 'end' | 'forget' | 'keep';
export const puzzleId = (action: PuzzleAction, subject: string): string => [PUZZLE_PREFIX, action, subject].join(':');

const NAMES: Record<Kind, string> = { beat: 'Beat greedy', find: 'Find the failure', vote: 'Greedy or not?' };
const MOST_NAMED = 20;
const format = new Format(new Detail());

export const mention = (user: string): string => `<@${user}>`;
export const medal = (place: number): string => ['🥇', '🥈', '🥉'][place - 1] ?? `#${place}`;
const generatorsOf = (puzzle: Puzzle): Generators => puzzle.coins.map(BigInt);

function members(name: string, plays: readonly Play[], show: (play: Play) => string, separator: string): Field {
  const rest = plays.length > MOST_NAMED ? [`and ${plays.length - MOST_NAMED} more`] : [];
  return {
    name: `${name} · ${plays.length}`,
    value: [...plays.slice(0, MOST_NAMED).map(show), ...rest].join(separator) || 'Nobody',
  };
}

/** Points can still change while a round is open, so they are shown at its end. */
function solvers({ round, plays }: Board): Field {
  const placed = plays.filter(({ place }) => place !== null).sort((a, b) => Number(a.place) - Number(b.place));
  const show = ({ place, user_id, points }: Play): string =>
    `${medal(Number(place))} ${mention(user_id)}${round.state === 'open' ? '' : ` · ${plural(points, 'point')}`}`;
  return members('Solved by', placed, show, '\n');
}

function picture(puzzle: Puzzle, revealed: boolean): Illustration | null {
  const row = (title: string, payment: readonly number[]): PaymentRow => ({
    title: `${title} · ${plural(coinCount(payment), 'coin')}`,
    payment: payment.map(BigInt),
  });
  const { solution } = puzzle;
  const rows: PaymentRow[] = [
    { title: 'The coins', payment: puzzle.coins.map(() => 1n), spoken: puzzle.coins.join(', ') },
  ];
  if (solution && (revealed || puzzle.kind === 'beat'))
    rows.push(row(`Greedy pays ${solution.amount}`, solution.greedy));
  if (solution && revealed) rows.push(row('Minimal', solution.minimal));
  return coinIllustration('puzzle.png', rows, generatorsOf(puzzle), PLAIN);
}

function challenge(puzzle: Puzzle): string {
  if (puzzle.kind === 'vote') return 'Does greedy **always** use the fewest coins with this set?';
  if (puzzle.kind === 'find') return 'What is the **smallest amount** that greedy pays with too many coins?';
  const greedy = puzzle.solution.greedy.map(BigInt);
  return `Greedy pays **${puzzle.solution.amount}** with ${format.coins(greedy)}: ${format.payment(greedy, generatorsOf(puzzle))}. **Pay it with fewer.**`;
}

function playButtons({ id, puzzle }: Round): Optional<Button> {
  const button = (action: PuzzleAction, label: string, style?: Button['style']): Button => ({
    id: puzzleId(action, id),
    label,
    style,
  });
  const moves =
    puzzle.kind === 'vote'
      ? [button('yes', 'Greedy', 'primary'), button('no', 'Not greedy', 'primary')]
      : [button('answer', 'Answer', 'primary'), button('hint', `Hint (−${HINT_COST} points)`)];
  return [...moves, !isDaily(id) && button('end', 'End round')];
}

function title({ id, puzzle, started_at }: Round): string {
  return `${isDaily(id) ? `Daily puzzle, ${dateOf(started_at)}` : NAMES[puzzle.kind]} · ${format.set(generatorsOf(puzzle))}`;
}

function openView(board: Board): View {
  const { round, plays } = board;
  const { puzzle } = round;
  const rule = puzzle.coins[0] === 1 ? 'fits' : 'leaves a rest that can still be paid';
  const players =
    puzzle.kind === 'vote' ? members('Voted', plays, ({ user_id }) => mention(user_id), ' ') : solvers(board);
  return {
    tone: 'plain',
    title: `🧩 ${title(round)}`,
    paragraphs: [
      challenge(puzzle),
      `Greedy always takes the largest coin that ${rule}. Ends <t:${Math.ceil(round.deadline / 1000)}:R>.`,
    ],
    fields: [!isDaily(round.id) && players],
    footer: [
      puzzle.difficulty,
      plural(pointsFor(puzzle, 'best'), 'point'),
      plural(ATTEMPTS[puzzle.kind], puzzle.kind === 'vote' ? 'vote' : 'attempt'),
      'answers are private',
    ],
    illustration: picture(puzzle, false),
    buttons: playButtons(round),
  };
}

function solutionSentence({ kind, solution }: Puzzle): string {
  if (!solution) return '**It is greedy.** No amount can be paid with fewer coins than greedy uses.';
  if (kind === 'beat')
    return `**${solution.amount}** can be paid with ${plural(coinCount(solution.minimal), 'coin')}, and no fewer.`;
  return `${kind === 'vote' ? '**It is not greedy.** ' : ''}**${solution.amount}** is the smallest amount that greedy pays with too many coins.`;
}

export function solutionView(board: Board): View {
  const { round, plays } = board;
  const { puzzle } = round;
  const generators = generatorsOf(puzzle);
  const explanation = puzzle.solution
    ? counterexampleFields(format, generators, toCounterexample(puzzle.coins, puzzle.solution))
    : [];
  return {
    tone: 'yes',
    title: `🏁 ${title(round)}`,
    paragraphs: [`Solution: ${solutionSentence(puzzle)}`],
    // Only the smallest counterexample has a witness.
    fields: [...(puzzle.kind === 'beat' ? explanation.slice(0, 2) : explanation), !isDaily(round.id) && solvers(board)],
    footer: [puzzle.difficulty, `${plays.length} played`],
    illustration: picture(puzzle, true),
    buttons: [askButton('Check the set', 'check', { generators, unit: PLAIN, duplicates: [] })],
  };
}

export const roundView = (board: Board): View => (board.round.state === 'open' ? openView(board) : solutionView(board));
