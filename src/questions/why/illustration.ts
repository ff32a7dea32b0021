import { largest } from '../../engine/generators.ts';
import { canGetStuck } from '../../engine/payments/stuck.ts';
import { addsCoins, isPossible, type Swap } from '../../engine/payments/swaps.ts';
import { addMultiple, cost, dot } from '../../engine/vectors.ts';
import type { CoinSet } from '../../input/readers/set.ts';
import { t } from '../../language/translate.ts';
import { areReadable, coinsIn } from '../../replies/coin-illustration.ts';
import { Detail, Format, headingSet } from '../../replies/format.ts';
import { labelSize, MOST_SWAP_PLACES, PLACES_IN_A_COLUMN, swapPlaces } from '../../replies/pictures/layout.ts';
import type { DrawnSwap, Grid } from '../../replies/pictures/picture.ts';
import type { Illustration } from '../../replies/view.ts';
import type { Exploration } from '../exploration/exploration.ts';
import { endingCount, swapText } from './argument.ts';
import type { WhyReport } from './job.ts';

const MOST_SWAPS = 12;
const MOST_COLUMNS = 60;
const MOST_ROWS = 22;

/** There are none if any is too long to read. A single swap has room to show more coins one by one. */
function drawnSwaps(set: CoinSet, swaps: readonly Swap[]): DrawnSwap[] {
  const room = swaps.length > 1 ? PLACES_IN_A_COLUMN : MOST_SWAP_PLACES;
  const drawn = swaps.map((swap): DrawnSwap => {
    const inPiles = cost(swap.from) + cost(swap.to) >= room;
    const [from, to] = [swap.from, swap.to].map((side) =>
      coinsIn(side, set, inPiles).map((coin) => (coin.times === '1' ? { label: coin.label } : coin)),
    );
    return { from, to, paint: addsCoins(swap) ? 'beatsGreedy' : 'paper' };
  });
  const isReadable = (swap: DrawnSwap): boolean =>
    swapPlaces(swap) <= MOST_SWAP_PLACES && areReadable([...swap.from, ...swap.to]);
  return drawn.every(isReadable) ? drawn : [];
}

/** For three coins without a 1: the fewest of the first coin, and of the second, that allow a swap by themselves. */
export function tileSize({ generators }: CoinSet, swaps: readonly Swap[]): [bigint, bigint] | null {
  if (generators.length !== 3 || !canGetStuck(generators)) return null;
  const alone = (i: number): bigint => (swaps.find(({ from }) => from[i] === cost(from)) as Swap).from[i];
  return [alone(0), alone(1)];
}

/** The payments without the largest coin, by how many they have of the other two. */
export function tileOf(set: CoinSet, swaps: readonly Swap[]): Grid | undefined {
  const [width, height] = tileSize(set, swaps)?.map(Number) ?? [];
  if (!(width <= MOST_COLUMNS && height <= MOST_ROWS)) return undefined;
  const { generators } = set;
  const format = new Format(new Detail(), set);
  const [across, down] = generators.map((coin) => format.narrow(format.amount(coin)));
  function cell(x: number, y: number): Grid['cells'][number] {
    if (x < 0 || y < 0) return { label: x < 0 && y < 0 ? '' : `${Math.max(x, y)}×`, paint: 'paper' };
    const payment = [BigInt(x), BigInt(y), 0n];
    if (swaps.some((swap) => isPossible(swap, payment))) return { label: '', paint: 'plain' };
    return { label: format.amount(dot(payment, generators) % largest(generators)), paint: 'greedy' };
  }
  // The first row and column are headings, and the last ones show where swaps become possible.
  const columns = width + 2;
  const cells = Array.from({ length: columns * (height + 2) }, (_, i) =>
    cell((i % columns) - 1, Math.floor(i / columns) - 1),
  );
  const legend: Grid['legend'] = [
    { label: labelSize({ columns, cells }) ? t`No swap, and its remainder` : t`No swap`, paint: 'greedy' },
    { label: t`Allows a swap`, paint: 'plain' },
  ];
  return { kind: 'grid', title: t`Coins of ${across} across, and coins of ${down} down`, columns, cells, legend };
}

/** The first swaps as coins, above the tile if there is one. A first reply has room for only one of the two. */
export function swapIllustration(
  set: CoinSet,
  swaps: readonly Swap[],
  detail: Detail,
  tile?: Grid,
): Illustration | null {
  const most = Math.min(MOST_SWAPS, Math.max(2, Math.floor(detail.items / 2) - 2));
  const drawn = tile && detail.isBrief ? [] : drawnSwaps(set, swaps.slice(0, most));
  if (!tile && drawn.length === 0) return null;
  const format = new Format(new Detail(), set);
  const spoken = swaps.slice(0, drawn.length).map((swap) => swapText(format, set.generators, swap));
  const name = headingSet(set);
  const heading =
    drawn.length === 0
      ? t`Payments with ${name}`
      : drawn.length < swaps.length
        ? t`The first swaps with ${name}`
        : t`Swapping with ${name}`;
  const alt = [
    drawn.length > 0 ? t`Swaps, drawn as coins: ${spoken.join('; ')}.` : '',
    tile ? t`A tile of the ${endingCount(set.generators)} payments that have no largest coin and allow no swap.` : '',
  ];
  return {
    name: 'swaps.png',
    alt: alt.join(' ').trim(),
    picture: { kind: 'swaps', heading, swaps: drawn, tile },
  };
}

/** The first payment shows the failure, or else allows a few different swaps. */
export function whyExploration({ set: { generators, unit }, swaps }: WhyReport): Exploration | null {
  if (!swaps.known || swaps.value.length === 0) return null;
  const costly = swaps.value.find(addsCoins);
  const start = (costly ? [costly] : swaps.value.slice(0, 3))
    .map(({ from }) => from)
    .reduce((sum, from) => addMultiple(sum, 1n, from));
  return { kind: 'swaps', set: { generators, unit }, swaps: swaps.value, start };
}
