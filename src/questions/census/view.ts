import { PENDING, ranOutOfTime, whyStopped } from '../../compute/known.ts';
import { either, plural, t } from '../../language/translate.ts';
import { ask, terminalField } from '../../replies/asked.ts';
import { tooLargeSentence } from '../../replies/common.ts';
import { csvFile, toCsv } from '../../replies/csv.ts';
import { type Format, grouped } from '../../replies/format.ts';
import { type Asked, type Field, type Next, present, type TextFile, table, type View } from '../../replies/view.ts';
import type { Census } from '../../scans/census.ts';
import { sumTallies } from '../../scans/tally.ts';
import type { Terms } from '../terms.ts';
import { percent, shareIllustration } from './illustration.ts';
import { type CensusReport, type Found, groupedCounts } from './job.ts';

/** How many of the sets that were found a reply writes out. */
export const MOST_SHOWN = 20;

function scopeOfSets({ minimal, coprime, keep = [] }: Extract<Census, { of: 'sets' }>): string {
  if (coprime) return t`A set counts if no two coins have a common factor${either(minimal, ' and no coin is spare')}.`;
  if (keep.includes(1)) return minimal ? t`A set counts if no coin is spare.` : '';
  return t`A set counts if the coins have no common factor${either(minimal, ' and no coin is spare')}.`;
}

function wordsFor(census: Census, format: Format): Record<'title' | 'scope' | 'group', string> {
  if (census.of === 'genus') {
    const scope = t`Each is judged by its minimal generators.`;
    return { title: t`Numerical semigroups of genus 0 to ${census.max}`, scope, group: t`Genus` };
  }
  const { size, min, max, keep = [] } = census;
  const kept = format.list(keep.map(BigInt), 5);
  const isKeptInRange = keep.every((coin) => min <= coin && coin <= max);
  return {
    title: isKeptInRange
      ? t`Sets of ${plural(size, '# coin')} from ${min} to ${max}${either(keep.length > 0 && kept, ' that include #')}`
      : t`Sets of {${kept}} and ${plural(size - keep.length, '# more coin')} from ${min} to ${max}`,
    scope: scopeOfSets(census),
    group: t`Largest coin`,
  };
}

function askedAs(census: Census): Asked {
  if (census.of === 'genus') return ask('census genus', { max: census.max, where: census.where, by: census.by });
  const { of, keep, ...values } = census;
  return ask('census sets', { ...values, keep: keep?.join(', ') || undefined });
}

/** The literature's coin systems all have a 1, and the paper's sets need not. A title shows a 1 that is kept. */
function aboutTheOne({ census, tallies }: CensusReport, format: Format): { sentence?: string; other: Next } | null {
  if (census.of === 'genus' || census.minimal || census.size <= 2) return null;
  const { size, min, keep = [] } = census;
  if (keep.includes(1)) {
    const asked = askedAs({ ...census, keep: keep.filter((coin) => coin !== 1) });
    return { other: { label: min > 1 ? t`Only sets without a 1` : t`With or without a 1`, asked } };
  }
  if (keep.length === size) return null;
  const withOne = tallies.reduce((sum, tally) => sum + tally.withOne, 0);
  const sentence =
    min > 1 ? t`None of these sets has a 1.` : t`Sets without a 1 count too, and ${grouped(withOne)} have one.`;
  const advice = t`The coin systems of the literature all have a 1. For those, add 1 to the option \`keep\`.`;
  return {
    sentence: format.detail.isBrief ? sentence : `${sentence} ${advice}`,
    other: { label: t`Only sets with a 1`, asked: askedAs({ ...census, keep: [1, ...keep] }) },
  };
}

function countSentence({ census, tallies }: CensusReport): string {
  const { sets, greedy, notGreedy } = sumTallies(tallies);
  const tried = grouped(census.where ? tallies.reduce((sum, tally) => sum + tally.tried, 0) : sets);
  const among = census.of === 'genus' ? t`${plural(tried, '# semigroup')}` : t`${plural(tried, '# set')}`;
  const [yes, no] = [greedy, notGreedy].map(
    (count) => `${grouped(count)}${sets > 0 ? ` (${percent(count, sets)})` : ''}`,
  );
  if (!census.where)
    return t`Of ${among}, **${yes}** ${plural(greedy, 'is', 'are')} greedy and ${no} ${plural(notGreedy, 'is', 'are')} not.`;
  if (sets === 0) return t`**There are none** among the ${among} that were tried.`;
  const found = t`There ${plural(grouped(sets), 'is **#**', 'are **#**')} among ${among}.`;
  if (notGreedy === 0) return `${found} ${sets === 1 ? t`It is greedy.` : t`They are all greedy.`}`;
  if (greedy === 0) return `${found} ${sets === 1 ? t`It is not greedy.` : t`None of them is greedy.`}`;
  return t`${found} Of those, ${yes} ${plural(greedy, 'is', 'are')} greedy and ${no} ${plural(notGreedy, 'is', 'are')} not.`;
}

function foundField({ found, tallies }: CensusReport, format: Format): Field | false {
  const { sets, notGreedy } = sumTallies(tallies);
  const shown = found.slice(0, Math.min(MOST_SHOWN, Math.ceil(format.detail.items / 2)));
  function line({ generators, failure }: Found): string {
    const set = format.set(generators.map(BigInt));
    return failure ? t`${set} fails at ${failure}` : notGreedy > 0 ? t`${set} is greedy` : set;
  }
  const name = shown.length < sets ? t`The first ${shown.length}` : t`What was found`;
  return shown.length > 0 && { name, value: shown.map(line).join('\n') };
}

const LONGEST_NAME = 60;

function valuesField({ census: { by = '' }, byValue }: CensusReport, format: Format): Field | false {
  const { items, isBrief } = format.detail;
  const shown = byValue.slice(0, isBrief ? items / 2 : items / 2 + 4);
  const rows = shown.map(({ value, sets, greedy }) => [
    format.narrow(value),
    grouped(sets),
    grouped(greedy),
    percent(greedy, sets),
  ]);
  const property = by.length <= LONGEST_NAME && by.replaceAll('*', '·');
  return (
    rows.length > 0 && {
      name:
        shown.length < byValue.length
          ? t`By ${either(property, '#', 'value')}, for the first ${shown.length} of ${grouped(byValue.length)} values`
          : t`By ${either(property, '#', 'value')}`,
      value: table([['', t`All`, t`Greedy`, t`Share`], ...rows]),
    }
  );
}

function genusField({ tallies }: CensusReport, format: Format): Field {
  const met = tallies.filter(({ sets }) => sets > 0);
  const recent = met
    .slice(-format.detail.items / 2)
    .map(({ group, sets, greedy }) => [String(group), grouped(sets), grouped(greedy)]);
  return {
    name: recent.length < met.length ? t`By genus, for the largest` : t`By genus`,
    value: table([[t`Genus`, t`All`, t`Greedy`], ...recent]),
  };
}

function foundFile({ found, tallies, foundCsv }: CensusReport): TextFile {
  const isCut = found.length < sumTallies(tallies).sets;
  const caption = t`found.csv has the first ${grouped(found.length)}. A terminal prints all with --rows.`;
  return { ...csvFile('found.csv', foundCsv()), caption: isCut ? caption : undefined };
}

export function countsCsv(report: CensusReport): string {
  const { census } = report;
  const [group, sets] = census.of === 'genus' ? ['genus', 'semigroups'] : ['largest', 'sets'];
  // A negative number is no formula, and needs no apostrophe.
  const cell = (value: string): string | number => (/^-\d{1,15}$/.test(value) ? Number(value) : value);
  return toCsv([
    [census.by ?? group, sets, 'greedy', 'not_greedy'],
    ...groupedCounts(report).map(({ value, sets, greedy }) => [cell(value), sets, greedy, sets - greedy]),
  ]);
}

export function censusView(report: CensusReport, format: Format): View {
  const { census, tallies, found, unfinished } = report;
  const { where, by } = census;
  const { isBrief } = format.detail;
  const { title, scope, group } = wordsFor(census, format);
  const condition = where && t`Where ${format.verbatim(where)}`;
  const isCovered = tallies.length > 0;
  const isRunning = unfinished?.why === PENDING;
  const stop = unfinished && (unfinished.neededMs ? tooLargeSentence(unfinished.neededMs) : whyStopped(unfinished.why));
  const extent = isCovered
    ? t`These counts cover exactly those whose ${either(census.of === 'genus', 'genus', 'largest coin')} is at most ${unfinished?.coveredUpTo}.`
    : t`Nothing was counted in full.`;
  const one = unfinished ? null : aboutTheOne(report, format);
  // A picture may be saved without the words round it.
  const coveredTitle = wordsFor(
    { ...census, max: Math.min(census.max, unfinished?.coveredUpTo ?? census.max) },
    format,
  ).title;
  const isListOnly = Boolean(where) && !by;
  const isListed = Boolean(where) && !(by && isBrief);
  return {
    tone: unfinished ? 'unknown' : 'plain',
    title: `${where ? '🔍' : '📊'} ${title}`,
    paragraphs: present([
      condition,
      stop && (isRunning ? extent : `**${stop}** ${extent}`),
      (isCovered || !stop) && countSentence(report),
      !(isBrief && (unfinished || found.length > 0 || by || one)) && scope,
      one?.sentence,
    ]),
    fields: [
      ranOutOfTime(unfinished?.why ?? null) && terminalField(format, askedAs(census), Boolean(unfinished?.neededMs)),
      valuesField(report, format),
      isListed && foundField(report, format),
      census.of === 'genus' && !isBrief && !by && sumTallies(tallies).sets > 0 && genusField(report, format),
    ],
    illustration: isListOnly || (isRunning && isBrief) ? null : shareIllustration(report, coveredTitle, by ?? group),
    files: [!isListOnly && csvFile('census.csv', countsCsv(report)), isListed && found.length > 0 && foundFile(report)],
    next: [one?.other],
  };
}

export function censusTerms({ census }: CensusReport): Terms {
  const names = new Set(`${census.where} ${census.by}`.match(/[a-z]+/g));
  return {
    Prefix: names.has('pattern') || names.has('totally'),
    Semigroup: census.of === 'genus',
    'Frobenius number': names.has('frobenius') || names.has('symmetric'),
    Genus: census.of === 'genus' || names.has('genus'),
    'Spare coins and minimal generators': census.of === 'genus' || census.minimal,
    Multiplicity: names.has('multiplicity'),
    'Type and pseudo-Frobenius numbers': names.has('type'),
    Symmetric: names.has('symmetric'),
    'Factorization and length': ['elasticity', 'catenary', 'tame'].some((name) => names.has(name)),
    Elasticity: names.has('elasticity'),
    'Catenary degree': names.has('catenary'),
    'Tame degree': names.has('tame'),
  };
}
