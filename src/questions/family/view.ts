import { buttonFor } from '../../replies/buttons.ts';
import { formulasArgument, terminalField } from '../../replies/common.ts';
import { type Detail, Format, grouped } from '../../replies/format.ts';
import type { Field, View } from '../../replies/view.ts';
import type { Pattern } from '../../scans/pattern.ts';
import { provedSentence } from '../prove/view.ts';
import { stripIllustration } from './illustration.ts';
import type { FamilyFindings, FamilyReport } from './job.ts';

/** The CSV has them all. */
const MOST_LISTED = 1000;

function patternSentence(format: Format, pattern: Pattern, from: bigint): string {
  const list = (values: readonly bigint[]): string =>
    format.list(values.slice(0, MOST_LISTED)) + (values.length > MOST_LISTED ? ', and more' : '');
  switch (pattern.kind) {
    case 'empty':
      return 'No valid set';
    case 'always':
      return 'Always greedy';
    case 'never':
      return 'Never greedy';
    case 'irregular':
      return 'No simple pattern';
    case 'finite':
      return `Greedy only for n = ${list(pattern.only)}`;
    case 'eventually':
      return `Greedy from n = ${format.number(pattern.start)} on, and fails for n = ${list(pattern.exceptions)}`;
    case 'periodic': {
      const start = pattern.start > from ? `From n = ${format.number(pattern.start)} on, greedy` : 'Greedy';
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
  const span = `n in ${format.number(from)}…${format.number(last)}`;
  if (!breach) return `**${patternSentence(format, pattern, from)}**, observed for ${span}.`;
  const warning = `**This range misleads.** What ${span} suggests breaks at n = ${format.number(breach.n)}, which is ${breach.greedy ? '' : 'not '}greedy.`;
  return breach.statement ? `${warning}\n${provedSentence(format, breach.statement)}` : warning;
}

function skippedField(format: Format, { verdicts, firstSkip }: FamilyFindings, from: bigint): Field | false {
  const runs: [number, number][] = [];
  for (let i = verdicts.indexOf(null); i >= 0 && runs.length <= MOST_LISTED; i = verdicts.indexOf(null, i + 1)) {
    const latest = runs.at(-1);
    if (latest?.[1] === i - 1) latest[1] = i;
    else runs.push([i, i]);
  }
  const show = (run: [number, number]): string =>
    [...new Set(run)].map((i) => format.number(from + BigInt(i))).join('…');
  const listed = format.some(runs.slice(0, MOST_LISTED), show, format.detail.items / 2).join(', ');
  const more = runs.length > MOST_LISTED ? ', and more' : '';
  return (
    runs.length > 0 && {
      name: 'Skipped, with no valid set',
      value: `n = ${listed}${more}\nThe first: \`${firstSkip}\``,
    }
  );
}

export function familyView({ range, formulas, scanned, findings }: FamilyReport, detail: Detail): View {
  const format = new Format(detail);
  const { from, to } = range;
  const span = (last: bigint): string => `${format.number(from)}…${format.number(last)}`;
  const last = from + BigInt(scanned) - 1n;
  const family = `Generators: ${format.verbatim(formulas)}`;
  if (!findings) {
    return {
      tone: 'unknown',
      title: '⏳ Scanning a family',
      paragraphs: [family, `Done so far: n in ${span(last)}, of ${span(to)}.`],
    };
  }
  const { verdicts, breach, stoppedBy, csv } = findings;
  const count = (verdict: boolean | null): string =>
    grouped(verdicts.reduce((sum, other) => sum + Number(other === verdict), 0));
  const cause = stoppedBy === 'time' ? 'Time ran out' : 'The CSV reached the size that Discord takes';
  return {
    tone: stoppedBy ? 'unknown' : 'plain',
    title: `📈 A family, for n in ${span(to)}`,
    paragraphs: [
      family,
      scanned > 0 &&
        `${observation(format, findings, from, last)}${breach ? '' : ' That is no proof for any other n.'}`,
      stoppedBy && `${cause}, so n in ${format.number(last + 1n)}…${format.number(to)} was not covered.`,
    ],
    fields: [
      { name: 'Greedy', value: count(true), inline: true },
      { name: 'Not greedy', value: count(false), inline: true },
      { name: 'Skipped', value: count(null), inline: true },
      skippedField(format, findings, from),
      stoppedBy && terminalField(format, `family ${formulasArgument(range.formulas)} --from ${from} --to ${to}`),
    ],
    illustration: stripIllustration(findings, from),
    files: [{ name: 'family.csv', text: csv }],
    buttons: [buttonFor('Prove it', 'prove', [range.formulas])],
  };
}
