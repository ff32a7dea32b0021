import { either, t, translated } from '../../language/translate.ts';
import { ask, terminalField } from '../../replies/asked.ts';
import { MAY_LOOK_AHEAD } from '../../replies/common.ts';
import { csvFile } from '../../replies/csv.ts';
import { type Format, grouped } from '../../replies/format.ts';
import { type Field, present, type View } from '../../replies/view.ts';
import type { Pattern } from '../../scans/pattern.ts';
import { provedSentence } from '../prove/view.ts';
import { gridView } from './grid-view.ts';
import { stripIllustration } from './illustration.ts';
import type { FamilyFindings, FamilyReport } from './job.ts';
import type { Ahead, Scanned } from './look-ahead.ts';
import { askToScan } from './read.ts';

/** The CSV has them all. */
const MOST_LISTED = 1000;

function patternSentence(format: Format, pattern: Pattern, from: bigint): string {
  function list(values: readonly bigint[]): string {
    const shown = format.list(values.slice(0, MOST_LISTED));
    return values.length > MOST_LISTED ? t`${shown}, and more` : shown;
  }
  switch (pattern.kind) {
    case 'empty':
      return t`No n gives a valid set`;
    case 'always':
      return t`Always greedy`;
    case 'never':
      return t`Never greedy`;
    case 'irregular':
      return t`There is no simple pattern`;
    case 'finite':
      return t`Greedy only for n = ${list(pattern.only)}`;
    case 'eventually':
      return t`Greedy from n = ${pattern.start} on, and not for n = ${list(pattern.exceptions)}`;
    case 'periodic': {
      const residues = list(pattern.residues.map(BigInt));
      return pattern.start > from
        ? t`From n = ${pattern.start} on, greedy exactly when n ≡ ${residues} (mod ${pattern.period})`
        : t`Greedy exactly when n ≡ ${residues} (mod ${pattern.period})`;
    }
  }
}

/** What a scan suggests, unless that is known not to last. */
export function observation(format: Format, { pattern, breach, last }: Scanned & Ahead, from: bigint): string {
  if (!breach) return t`**${patternSentence(format, pattern, from)}**, as observed for n from ${from} to ${last}.`;
  const warning = t`**This range misleads.** The pattern for n from ${from} to ${last} breaks at n = ${breach.n}, which ${either(breach.greedy, 'is', 'is not')} greedy.`;
  return breach.statement ? `${warning}\n${provedSentence(format, breach.statement)}` : warning;
}

function skippedField(format: Format, { verdicts, firstSkip }: FamilyFindings, from: bigint): Field | false {
  const runs: [number, number][] = [];
  for (let i = verdicts.indexOf(null); i >= 0 && runs.length <= MOST_LISTED; i = verdicts.indexOf(null, i + 1)) {
    const latest = runs.at(-1);
    if (latest?.[1] === i - 1) latest[1] = i;
    else runs.push([i, i]);
  }
  const show = ([first, last]: [number, number]): string =>
    first === last ? String(from + BigInt(first)) : t`${from + BigInt(first)} to ${from + BigInt(last)}`;
  const shown = format.some(runs.slice(0, MOST_LISTED), show, format.detail.items / 2).join(', ');
  return (
    runs.length > 0 && {
      name: t`Skipped, because they give no valid set`,
      value: t`n = ${shown}${either(runs.length > MOST_LISTED, ', and more')}\nThe first was skipped for this reason: \`${firstSkip}\``,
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
  const next = last + 1n;
  return {
    tone: stoppedBy || isRunning ? 'unknown' : 'plain',
    title: format.narrow(t`📈 A family, for n from ${from} to ${to}`),
    paragraphs: [
      t`Generators: ${format.verbatim(formulas)}`,
      isRunning && t`The scan has reached n = ${last}.`,
      verdicts.length > 0 &&
        present([observation(format, inN, from), !inN.breach && t`That is no proof for any other n.`]).join(' '),
      format.detail.isBrief && findings.firstSkip && t`It skips ${count(null)} of them, which give no valid set.`,
      stoppedBy === 'time' && t`Time ran out, so the scan stopped before n = ${next}.`,
      stoppedBy === 'size' && t`The CSV reached its largest size, so the scan stopped before n = ${next}.`,
      stoppedBy === 'memory' &&
        t`The CSV filled the memory that a question may use, so the scan stopped before n = ${next}.`,
    ],
    fields: format.detail.isBrief
      ? []
      : [
          { name: t`Greedy`, value: count(true), inline: true },
          { name: t`Not greedy`, value: count(false), inline: true },
          { name: t`Skipped`, value: count(null), inline: true },
          skippedField(format, findings, from),
          stoppedBy && terminalField(format, askToScan(report)),
        ],
    footer: [!format.detail.isBrief && findings.looksAhead && translated(MAY_LOOK_AHEAD)],
    illustration: isRunning && format.detail.isBrief ? null : stripIllustration(verdicts, inN.pattern, formulas, from),
    files: [csvFile('family.csv', csv)],
    next: [inN.mayBeProved && { label: t`Prove it`, asked: ask('prove', { generators: typed }) }],
  };
}
