// A sheet of puzzles for paper, with its answers apart.

import { t } from '../language/translate.ts';
import { Detail } from '../replies/format.ts';
import { type Style, styledText } from '../replies/text.ts';
import { bigints, setText } from './kinds/kind.ts';
import { kindInTurn, kindOf } from './kinds.ts';
import { makeSeries } from './make.ts';
import type { Difficulty, Puzzle } from './puzzle.ts';

export interface SheetOrder {
  readonly count: number;
  readonly seed: number;
  /** By default each kind comes in turn. */
  readonly kind?: string;
  readonly difficulty: Difficulty;
}

export interface Sheet extends SheetOrder {
  readonly puzzles: readonly Puzzle[];
}

/** A longer sheet with the same seed begins with the same exercises. */
export function makeSheet(order: SheetOrder): Sheet {
  const { count, seed, kind, difficulty } = order;
  const kinds = Array.from({ length: count }, (_, i) => kind ?? kindInTurn(i));
  return { ...order, puzzles: makeSeries(kinds, difficulty, seed) };
}

/** The command that writes the same sheet again. */
function commandOf({ count, seed, kind, difficulty }: Sheet): string {
  return `greedybot exercises --count ${count} --seed ${seed}${kind ? ` --kind ${kind}` : ''} --difficulty ${difficulty}`;
}

function questionOf(puzzle: Puzzle): string {
  const kind = kindOf(puzzle);
  return t`The coins are ${setText(puzzle.coins)}. ${kind.rule(puzzle)} ${kind.question(puzzle)}`;
}

/** A heading shares its line with a text of one line, and stands above a longer one. */
function reasonsOf(puzzle: Puzzle): string[] {
  return kindOf(puzzle)
    .lesson(puzzle, new Detail())
    .flatMap(({ name, value }) =>
      value.includes('\n') ? [`**${name}**`, ...value.split('\n')] : [`**${name}:** ${value}`],
    );
}

const answerLines = (puzzle: Puzzle): string[] => [kindOf(puzzle).solution(puzzle), ...reasonsOf(puzzle)];

export function sheetAsText(sheet: Sheet, style?: Style): string {
  const indent = `${sheet.count}. `.length;
  const numbered = (lines: readonly string[], i: number): string =>
    `${i + 1}.`.padEnd(indent) + styledText(lines.join('\n'), style, indent).slice(indent);
  const questions = sheet.puzzles.map((puzzle, i) => numbered([questionOf(puzzle)], i));
  const answers = sheet.puzzles.map((puzzle, i) => numbered(answerLines(puzzle), i));
  const heading = (text: string): string => styledText(`**${text}**`, style);
  return `${[heading(t`Exercises on coins`), ...questions, `\n${heading(t`Answers`)}`, ...answers, commandOf(sheet)].join('\n\n')}\n`;
}

/** Numbers of the mathematics are `bigint`, so that they are printed as in every other command's JSON. */
export function sheetAsJson({ puzzles, seed, difficulty }: Sheet): object {
  const inBigints = (solution: unknown): unknown =>
    JSON.parse(JSON.stringify(solution), (_, value) => (typeof value === 'number' ? BigInt(value) : value));
  return {
    seed,
    difficulty,
    exercises: puzzles.map((puzzle, i) => ({
      number: i + 1,
      kind: puzzle.kind,
      generators: bigints(puzzle.coins),
      question: styledText(questionOf(puzzle)),
    })),
    answers: puzzles.map((puzzle, i) => ({
      number: i + 1,
      answer: styledText(kindOf(puzzle).solution(puzzle)),
      solution: inBigints(puzzle.solution),
      explanation: styledText(reasonsOf(puzzle).join('\n')),
    })),
  };
}

const SYMBOLS: Readonly<Record<string, string>> = {
  '{': '\\{',
  '}': '\\}',
  '×': '$\\times$',
  '→': '$\\to$',
  '−': '$-$',
  '·': '$\\cdot$',
};

/** Every sentence is the program's own, so these are all the symbols that can occur. */
const toLatex = (markdown: string): string =>
  markdown
    .replace(/[{}×→−·]/g, (symbol) => SYMBOLS[symbol])
    .replace(/\*\*(.+?)\*\*/g, '\\textbf{$1}')
    .replaceAll('`', '');

/** The answers begin on a page of their own. */
export function sheetAsLatex(sheet: Sheet): string {
  const list = (gap: string, items: readonly string[]): string =>
    [
      `\\begin{enumerate}\\setlength{\\itemsep}{${gap}}`,
      ...items.map((item) => `\\item ${item}`),
      '\\end{enumerate}',
    ].join('\n');
  return `${[
    '\\documentclass{article}\n\\usepackage[margin=25mm]{geometry}\n\\begin{document}\n\\raggedright',
    `\\section*{${t`Exercises on coins`}}`,
    list(
      '18mm',
      sheet.puzzles.map((puzzle) => toLatex(questionOf(puzzle))),
    ),
    `\\clearpage\n\\section*{${t`Answers`}}`,
    list(
      '1ex',
      sheet.puzzles.map((puzzle) => answerLines(puzzle).map(toLatex).join('\\\\\n')),
    ),
    `\\texttt{${commandOf(sheet).replaceAll('--', '-{}-')}}`,
    '\\end{document}',
  ].join('\n\n')}\n`;
}
