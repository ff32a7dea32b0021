import { ask, terminalField } from '../../replies/asked.ts';
import { MAY_LOOK_AHEAD } from '../../replies/common.ts';
import { type Format, grouped, HEADING_ROOM } from '../../replies/format.ts';
import type { Grid, Paint } from '../../replies/pictures/picture.ts';
import type { Field, Illustration, View } from '../../replies/view.ts';
import type { Pattern } from '../../scans/pattern.ts';
import { askToScan, provedSentence } from '../prove/view.ts';
import type { FamilyFindings, FamilyReport } from './job.ts';

const MOST_CELLS = 1200;
const KINDS: readonly { verdict: boolean | null; label: string; paint: Paint }[] = [
  { verdict: true, label: 'Greedy', paint: 'greedy' },
  { verdict: false, label: 'Not greedy', paint: 'beatsGreedy' },
  { verdict: null, label: 'Skipped', paint: 'plain' },
];

/** One cell for each n, wrapped at a multiple of the period so that a residue class shows as a stripe. */
export function stripIllustration(
  { verdicts, pattern }: Pick<FamilyFindings, 'verdicts' | 'pattern'>,
  formulas: string,
  from: bigint,
): Illustration | null {
  const shown = verdicts.slice(0, MOST_CELLS);
  if (shown.length === 0) return null;
  const last = from + BigInt(shown.length - 1);
  const short = String(last).length <= 12 && String(from).length <= 12;
  const wanted = shown.length <= 144 ? 12 : shown.length <= 480 ? 30 : 60;
  const period = pattern.kind === 'periodic' && pattern.period <= wanted ? pattern.period : 1;
  const columns = Math.min(shown.length, wanted - (wanted % period));
  const cells: Grid['cells'] = shown.map((verdict, i) => ({
    label: short ? String(from + BigInt(i)) : '',
    paint: KINDS.find((kind) => kind.verdict === verdict)?.paint ?? 'plain',
  }));
  const span = short ? `n from ${from} to ${last}` : `${shown.length} values of n`;
  const title = `${shown.length < verdicts.length ? 'Only the start: ' : ''}${span}, in rows of ${columns}`;
  const legend = KINDS.filter(({ verdict }) => shown.includes(verdict));
  const heading = `The sets {${formulas.length > HEADING_ROOM ? `${formulas.slice(0, HEADING_ROOM)}…` : formulas}}`;
  return {
    name: 'family.png',
    alt: `A strip with one cell for each n: ${span}. ${shown.filter(Boolean).length} of the ${shown.length} cells are greedy.`,
    picture: { kind: 'grid', heading, title, columns, cells, legend },
  };
}

const STOP_CAUSES = {
  time: 'Time ran out',
  size: 'The CSV reached its largest size',
  memory: 'The CSV filled the memory that a question may use',
} as const;

/** The CSV has them all. */
const MOST_LISTED = 1000;

function patternSentence(format: Format, pattern: Pattern, from: bigint): string {
  const list = (values: readonly bigint[]): string =>
    format.list(values.slice(0, MOST_LISTED)) + (values.length > MOST_LISTED ? ', and more' : '');
  switch (pattern.kind) {
    case 'empty':
      return 'No n gives a valid set';
    case 'always':
      return 'Always greedy';
    case 'never':
      return 'Never greedy';
    case 'irregular':
      return 'There is no simple pattern';
    case 'finite':
      return `Greedy only for n = ${list(pattern.only)}`;
    case 'eventually':
      return `Greedy from n = ${pattern.start} on, and not for n = ${list(pattern.exceptions)}`;
    case 'periodic': {
      const start = pattern.start > from ? `From n = ${pattern.start} on, greedy` : 'Greedy';
      return `${start} exactly when n ≡ ${list(pattern.residues.map(BigInt))} (mod ${pattern.period})`;
    }
  }
}

/** What a scan of `from` to `last` suggests, unless that is known not to last. */
export function observation(
  format: Format,
  { pattern, breach }: Pick<FamilyFindings, 'pattern' | 'breach'>,
  from: bigint,
  last: bigint,
): string {
  const span = `n from ${from} to ${last}`;
  if (!breach) return `**${patternSentence(format, pattern, from)}**, as observed for ${span}.`;
  const warning = `**This range misleads.** The pattern for ${span} breaks at n = ${breach.n}, which is ${breach.greedy ? '' : 'not '}greedy.`;
  return breach.statement ? `${warning}\n${provedSentence(format, breach.statement)}` : warning;
}

function skippedField(format: Format, { verdicts, firstSkip }: FamilyFindings, from: bigint): Field | false {
  const runs: [number, number][] = [];
  for (let i = verdicts.indexOf(null); i >= 0 && runs.length <= MOST_LISTED; i = verdicts.indexOf(null, i + 1)) {
    const latest = runs.at(-1);
    if (latest?.[1] === i - 1) latest[1] = i;
    else runs.push([i, i]);
  }
  const show = (run: [number, number]): string => [...new Set(run)].map((i) => from + BigInt(i)).join(' to ');
  const listed = format.some(runs.slice(0, MOST_LISTED), show, format.detail.items / 2).join(', ');
  const more = runs.length > MOST_LISTED ? ', and more' : '';
  return (
    runs.length > 0 && {
      name: 'Skipped, because they give no valid set',
      value: `n = ${listed}${more}\nThe first was skipped for this reason: \`${firstSkip}\``,
    }
  );
}

export function familyView({ range, formulas, scanned, findings }: FamilyReport, format: Format): View {
  const { from, to } = range;
  const span = (last: bigint): string => `from ${from} to ${last}`;
  const last = from + BigInt(scanned) - 1n;
  const family = `Generators: ${format.verbatim(formulas)}`;
  if (!findings) {
    return {
      tone: 'unknown',
      title: '⏳ Scanning a family',
      paragraphs: [family, `The scan ${span(to)} has reached n = ${last}.`],
    };
  }
  const { verdicts, breach, stoppedBy, csv } = findings;
  const count = (verdict: boolean | null): string =>
    grouped(verdicts.reduce((sum, other) => sum + Number(other === verdict), 0));
  const cause = stoppedBy && STOP_CAUSES[stoppedBy];
  return {
    tone: stoppedBy ? 'unknown' : 'plain',
    title: format.narrow(`📈 A family, for n ${span(to)}`),
    paragraphs: [
      family,
      scanned > 0 &&
        `${observation(format, findings, from, last)}${breach ? '' : ' That is no proof for any other n.'}`,
      format.detail.isBrief && findings.firstSkip && `It skips ${count(null)} of them, which give no valid set.`,
      stoppedBy && `${cause}, so the scan stopped before n = ${last + 1n}.`,
    ],
    fields: format.detail.isBrief
      ? []
      : [
          { name: 'Greedy', value: count(true), inline: true },
          { name: 'Not greedy', value: count(false), inline: true },
          { name: 'Skipped', value: count(null), inline: true },
          skippedField(format, findings, from),
          stoppedBy && terminalField(format, askToScan(range)),
        ],
    footer: [!format.detail.isBrief && findings.looksAhead && MAY_LOOK_AHEAD],
    illustration: stripIllustration(findings, formulas, from),
    files: [{ name: 'family.csv', text: csv }],
    next: [{ label: 'Prove it', asked: ask('prove', { generators: range.formulas }) }],
  };
}
