import { ask, terminalField } from '../../replies/asked.ts';
import { MAY_LOOK_AHEAD } from '../../replies/common.ts';
import { csvFile } from '../../replies/csv.ts';
import { type Format, grouped } from '../../replies/format.ts';
import type { Field, View } from '../../replies/view.ts';
import type { Pattern } from '../../scans/pattern.ts';
import { provedSentence } from '../prove/view.ts';
import { gridView, STOP_CAUSES } from './grid-view.ts';
import { stripIllustration } from './illustration.ts';
import type { FamilyFindings, FamilyReport } from './job.ts';
import type { Ahead, Scanned } from './look-ahead.ts';
import { askToScan } from './read.ts';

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

/** What a scan suggests, unless that is known not to last. */
export function observation(format: Format, { pattern, breach, last }: Scanned & Ahead, from: bigint): string {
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

export function familyView(report: FamilyReport, format: Format): View {
  const { typed, grid, isRunning, findings, inN } = report;
  if (!inN) return gridView(report, format);
  const formulas = grid.formulas.text;
  const [{ from, to }] = grid.ranges;
  const { verdicts, stoppedBy, csv } = findings;
  const { last } = inN;
  const count = (verdict: boolean | null): string =>
    grouped(verdicts.reduce((sum, other) => sum + Number(other === verdict), 0));
  const cause = stoppedBy && STOP_CAUSES[stoppedBy];
  return {
    tone: stoppedBy || isRunning ? 'unknown' : 'plain',
    title: format.narrow(`📈 A family, for n from ${from} to ${to}`),
    paragraphs: [
      `Generators: ${format.verbatim(formulas)}`,
      isRunning && `The scan has reached n = ${last}.`,
      verdicts.length > 0 &&
        `${observation(format, inN, from)}${inN.breach ? '' : ' That is no proof for any other n.'}`,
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
          stoppedBy && terminalField(format, askToScan(report)),
        ],
    footer: [!format.detail.isBrief && findings.looksAhead && MAY_LOOK_AHEAD],
    illustration: isRunning && format.detail.isBrief ? null : stripIllustration(verdicts, inN.pattern, formulas, from),
    files: [csvFile('family.csv', csv)],
    next: [inN.mayBeProved && { label: 'Prove it', asked: ask('prove', { generators: typed }) }],
  };
}
