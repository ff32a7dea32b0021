// The table of the fewest coins, as the steps in which the web page fills it in.

import type { CoinSet } from '../../input/readers/set.ts';
import { plural, t } from '../../language/translate.ts';
import { Detail, elided, Format } from '../../replies/format.ts';
import type { FewestTable, TableRow } from '../represent/table.ts';

export interface TableStep {
  /** The row that is worked out, and the rows that are looked up for it. */
  readonly row: number;
  readonly lookedUp: readonly number[];
  readonly sentence: string;
}

/** There is a step for each cell. The steps after those follow the way back. */
export interface TableExploration {
  readonly kind: 'table';
  readonly cells: readonly { readonly amount: string; readonly fewest: string; readonly beatsGreedy: boolean }[];
  readonly steps: readonly TableStep[];
}

/** Nobody would step through more. */
const MOST_ROWS = 2000;
const MOST_COINS_NAMED = 6;

function findingOf(format: Format, { amount, fewest, greedy, coin }: TableRow, anyCoinFits: boolean): string {
  const name = format.amount(amount);
  if (fewest === null) return anyCoinFits ? t`So ${name} cannot be paid.` : t`No coin fits, so ${name} cannot be paid.`;
  if (coin === null) return t`Paying ${name} takes no coins.`;
  const finding = t`So ${name} takes ${plural(fewest, '# coin')}, starting with ${format.amount(coin)}.`;
  return greedy === fewest ? finding : t`${finding} Greedy uses ${greedy}.`;
}

function fillingStep(format: Format, table: FewestTable, row: number): TableStep {
  const current = table.row(row);
  const lookedUp = table.strides.filter((stride) => stride <= row).map((stride) => row - stride);
  const tries = format.some(lookedUp, (earlier) => {
    const rest = table.row(earlier);
    const [coin, left] = [current.amount - rest.amount, rest.amount].map((amount) => format.amount(amount));
    return rest.fewest === null
      ? t`A coin of ${coin} leaves ${left}, which cannot be paid.`
      : t`A coin of ${coin} leaves ${left}, which takes ${rest.fewest}.`;
  });
  const sentences = [...tries, findingOf(format, current, tries.length > 0)];
  return { row, lookedUp, sentence: elided(sentences.join(' ')) };
}

function stepBack(format: Format, table: FewestTable, row: number): TableStep {
  const { amount, coin } = table.row(row);
  const name = format.amount(amount);
  const sentence = coin
    ? t`On the way back, ${name} took a coin of ${format.amount(coin)}, which leaves ${format.amount(amount - coin)}.`
    : t`Nothing is left, so the coins on the way back are a minimal payment.`;
  return { row, lookedUp: [], sentence: elided(sentence) };
}

export function exploreTable(set: CoinSet, table: FewestTable): TableExploration | null {
  if (table.length > MOST_ROWS) return null;
  const format = new Format(new Detail(MOST_COINS_NAMED), { unit: set.unit });
  const cells = table.rows().map(({ amount, fewest, greedy }) => ({
    amount: elided(format.amount(amount)),
    fewest: String(fewest ?? '–'),
    beatsGreedy: fewest !== greedy,
  }));
  const steps = [
    ...cells.map((_, row) => fillingStep(format, table, row)),
    ...[...table.wayBack].map((row) => stepBack(format, table, row)),
  ];
  return { kind: 'table', cells, steps };
}
