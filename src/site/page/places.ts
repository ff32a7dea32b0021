// The three places of the page, their tabs, and what the visitor takes from one tab to the next.

import type { Option } from '../../input/options.ts';
import { msg } from '../../language/translate.ts';
import { addressOf, type Typed } from '../../questions/address.ts';
import type { Declaration } from '../../questions/question.ts';
import type { WorkerName } from './work.ts';

export type Tab = Pick<Declaration, 'name' | 'title'>;

export interface Place {
  readonly title: string;
  readonly tabs: readonly Tab[];
  readonly worker?: WorkerName;
}

export const VERIFY = 'verify';
export const DAILY = 'daily';
export const PRACTICE = 'practice';

export const COINS: Place = { title: msg('Coins'), tabs: DECLARATIONS.coins, worker: 'coins' };
const RESEARCH: Place = {
  title: msg('Research'),
  tabs: [...DECLARATIONS.research, { name: VERIFY, title: msg('Check a proof') }],
  worker: 'research',
};
export const PLAY: Place = {
  title: msg('Play'),
  tabs: [
    { name: DAILY, title: msg('Daily puzzle') },
    { name: PRACTICE, title: msg('Endless practice') },
  ],
};
export const PLACES: readonly Place[] = [COINS, RESEARCH, PLAY];

export const tabIn = ({ tabs }: Place, name: string): Tab | undefined => tabs.find((tab) => tab.name === name);
export const placeOf = (name: string): Place => PLACES.find((place) => tabIn(place, name)) ?? COINS;
export const declarationOf = (name: string): Declaration | undefined =>
  Object.values(DECLARATIONS)
    .flat()
    .find((one) => one.name === name);

export type Box = [name: string, option: Option];

/** The options of a question that have a box on the page. */
export const boxesOf = (name: string): Box[] =>
  Object.entries(declarationOf(name)?.options ?? {}).filter(([, { title }]) => title);

/** What each box held when it was last seen, by its title. The amount starts as 30, since an example's dollars would not suit other coins. */
const held = new Map<string | undefined, string>([[declarationOf('represent')?.options.target.title, '30']]);
const latestTabs = new Map<Place, string>();

export function remember({ name, texts }: Typed): void {
  const place = placeOf(name);
  if (tabIn(place, name)) latestTabs.set(place, name);
  for (const [option, { title }] of boxesOf(name)) held.set(title, texts[option] ?? '');
}

/** Where a tab leads. A box that must be filled, and never was, gets the question's example. */
export function addressOfTab(name: string): string {
  const example = declarationOf(name)?.help?.example;
  const values = boxesOf(name).map(([option, { title, required }]) => [
    option,
    held.get(title) || (required ? example?.[option] : ''),
  ]);
  return addressOf(name, Object.fromEntries(values));
}

export const addressOfPlace = (place: Place): string => addressOfTab(latestTabs.get(place) ?? place.tabs[0].name);
