import { ask, terminalField } from '../../replies/asked.ts';
import { toCsv } from '../../replies/csv.ts';
import { type Format, grouped, plural } from '../../replies/format.ts';
import { type Illustration, present, table, type View } from '../../replies/view.ts';
import type { Census } from '../../scans/census.ts';
import { sumTallies, type Tally } from '../../scans/tally.ts';
import type { CensusReport } from './job.ts';

const MOST_POINTS = 400;

const percent = (part: number, whole: number): string => `${((100 * part) / whole).toFixed(1)}%`;

function wordsFor(census: Census): { title: string; scope: string; group: string } {
  if (census.of === 'genus') {
    const scope = 'Each is judged by its minimal generators.';
    return {
      title: `Numerical semigroups of genus 0 to ${census.max}`,
      scope,
      group: 'Genus',
    };
  }
  const { size, min, max, minimal, coprime } = census;
  const conditions = present([
    coprime ? 'no two coins have a common factor' : 'the coins have no common factor',
    minimal && 'no coin is spare',
  ]);
  return {
    title: `Sets of ${plural(size, 'coin')} from ${min} to ${max}`,
    scope: `A set counts if ${conditions.join(' and ')}.`,
    group: 'Largest coin',
  };
}

/** Neighbouring groups are pooled when there are more than a chart can show. */
function shareIllustration(tallies: readonly Tally[], heading: string, axis: string): Illustration | null {
  if (tallies.length < 2) return null;
  const pool = Math.ceil(tallies.length / MOST_POINTS);
  const points = Array.from({ length: Math.ceil(tallies.length / pool) }, (_, i) => {
    const { sets, greedy } = sumTallies(tallies.slice(i * pool, (i + 1) * pool));
    return { x: tallies[i * pool].group, y: (100 * greedy) / sets };
  });
  const ends = [tallies[0], tallies[tallies.length - 1]].map(
    ({ group, sets, greedy }) => `${percent(greedy, sets)} at ${group}`,
  );
  return {
    name: 'census.png',
    alt: `Line chart of the share that is greedy, by ${axis.toLowerCase()}. It goes from ${ends.join(' to ')}.`,
    picture: { kind: 'shares', heading, axis, points },
  };
}

export function censusCsv({ census, tallies }: CensusReport): string {
  const columns = census.of === 'genus' ? ['genus', 'semigroups'] : ['largest', 'sets'];
  return toCsv([
    [...columns, 'greedy', 'not_greedy'],
    ...tallies.map(({ group, sets, greedy }) => [group, sets, greedy, sets - greedy]),
  ]);
}

export function censusView(report: CensusReport, format: Format): View {
  const { census, state, coveredUpTo, tallies } = report;
  const { title, scope, group } = wordsFor(census);
  const { of, ...values } = census;
  const { sets, greedy, notGreedy } = sumTallies(tallies);
  const covered = tallies.length > 0 ? `those whose ${group.toLowerCase()} is at most ${coveredUpTo}` : 'nothing';
  if (state === 'running') {
    return {
      tone: 'unknown',
      title: `⏳ ${title}`,
      paragraphs: [`So far ${grouped(sets)} have been counted, which covers ${covered}.`],
    };
  }
  const share = (count: number): string => `${grouped(count)}${sets > 0 ? ` (${percent(count, sets)})` : ''}`;
  const noun = census.of === 'genus' ? 'semigroup' : 'set';
  const verb = (count: number): string => (count === 1 ? 'is' : 'are');
  const recent = tallies
    .slice(-format.detail.items / 2)
    .map((tally) => [String(tally.group), grouped(tally.sets), grouped(tally.greedy)]);
  return {
    tone: state === 'done' ? 'plain' : 'unknown',
    title: `📊 ${title}`,
    paragraphs: [
      `Of ${grouped(sets)} ${noun}${sets === 1 ? '' : 's'}, **${share(greedy)}** ${verb(greedy)} greedy and ${share(notGreedy)} ${verb(notGreedy)} not.`,
      state === 'out of time' && `**Time ran out. These counts cover exactly ${covered}.**`,
      !(format.detail.isBrief && state === 'out of time') && scope,
    ],
    fields: [
      census.of === 'genus' &&
        !format.detail.isBrief && {
          name: recent.length < tallies.length ? 'By genus, for the largest' : 'By genus',
          value: table([['Genus', 'All', 'Greedy'], ...recent]),
        },
      state === 'out of time' && terminalField(format, ask(`census ${of}`, values)),
    ],
    illustration: shareIllustration(tallies, title, group),
    files: [{ name: 'census.csv', text: censusCsv(report) }],
  };
}
