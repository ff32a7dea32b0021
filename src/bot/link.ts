import type { Options, Values } from '../input/options.ts';
import { printGenerators } from '../input/readers/set.ts';
import { addressOf } from '../questions/address.ts';
import { type Declaration, setIn } from '../questions/question.ts';
import type { Log } from './log.ts';

/** Discord refuses a whole message for a longer one. */
const LONGEST_LINK = 2048;

/** The address of the web page, unless Discord is known to refuse links to it. */
export function linkableSite(siteUrl: string | undefined, log: Log): string | undefined {
  if (siteUrl === undefined || new URL(siteUrl).hostname.includes('.')) return siteUrl;
  log.warn('The host of SITE_URL has no dot. Discord refuses such a link, so answers will have none');
  return undefined;
}

/** The address of a question on the web page, if there is such a page and Discord takes the address. */
export function linkTo(
  siteUrl: string | undefined,
  question: Declaration,
  values: Values<Options>,
  input: unknown,
): string | undefined {
  if (siteUrl === undefined) return undefined;
  // The page has no messages to look through, so it checks the set that was found.
  const found = question.inMenu && setIn(input);
  const address = found
    ? addressOf('check', { generators: printGenerators(found) })
    : addressOf(question.name, { ...values, private: undefined });
  return siteUrl.length + address.length <= LONGEST_LINK ? siteUrl + address : undefined;
}
