import { PENDING, ranOutOfTime, type Unknown, whyStopped } from '../../compute/known.ts';
import type { ClassFormulas, Statement } from '../../proofs/checker/claims.ts';
import { ask, terminalField } from '../../replies/asked.ts';
import { MAY_LOOK_AHEAD } from '../../replies/common.ts';
import { type Format, grouped } from '../../replies/format.ts';
import { type Asked, type Field, present, type View } from '../../replies/view.ts';
import type { FamilyRange } from '../../scans/family.ts';
import type { Terms } from '../terms.ts';
import { type ProveReport, proveFiles } from './job.ts';
import { formulaText, statementPhrase } from './notation.ts';

const FILE_NAMES = { certificate: 'certificate.json', latex: 'proof.tex' };
/** All files together stay below the 10 MiB that Discord takes. */
const MOST_FILE_BYTES = 4_000_000;
/** How many values of n a scan is offered for. Sets that gain generators soon become slow. */
const SCANNED = { fixed: 200n, growing: 30n };

/** As in "Proved for every n ≥ 1: always greedy." */
export function provedSentence(format: Format, statement: Statement): string {
  const phrase = statementPhrase(statement, {
    among: (values) => `n = ${format.list(values)}`,
    congruent: (residues, modulus) => `n ≡ ${format.list(residues)} (mod ${modulus})`,
  });
  return `Proved for every n ≥ ${statement.from}: **${phrase}**.`;
}

const hasGaps = ({ genus }: ClassFormulas): boolean => Boolean(genus && formulaText(genus) !== '0');

function classField(formulas: ClassFormulas): Field {
  const { modulus, residue, from, frobenius, genus, counterexample } = formulas;
  return {
    name: `${modulus > 1 ? `For n ≡ ${residue} (mod ${modulus}), from` : 'From'} n = ${from}`,
    value: present([
      counterexample ? `Greedy first fails at ${formulaText(counterexample)}.` : 'It is greedy.',
      frobenius &&
        genus &&
        hasGaps(formulas) &&
        `The Frobenius number is ${formulaText(frobenius)}.\nThe genus is ${formulaText(genus)}.`,
      !frobenius && 'The coins have a common factor, so there is no Frobenius number.',
    ]).join('\n'),
  };
}

export function classFields(format: Format, classes: readonly ClassFormulas[]): Field[] {
  const shown = classes.slice(0, Math.ceil(format.detail.items / 10));
  const fields = shown.map(classField);
  if (shown.length === classes.length) return fields;
  format.detail.shortened = true;
  return [
    ...fields,
    {
      name: 'For other n',
      value: `The formulas for ${grouped(classes.length - shown.length)} more cases do not fit here.`,
    },
  ];
}

export const askToScan = ({ formulas, from, to }: FamilyRange): Asked =>
  ask('family', { generators: formulas, from: String(from), to: String(to) });

const askedAgain = ({ input }: ProveReport, files: { certificate?: string; latex?: string } = {}): Asked =>
  ask('prove', { generators: input.formulas, from: input.from?.toString(), ...files });

function noProofView(report: ProveReport, why: Unknown, format: Format): View {
  const { formulas, from = 1n } = report.input;
  const count = report.grows ? SCANNED.growing : SCANNED.fixed;
  const scan = askToScan({ formulas, from, to: from + count - 1n });
  return {
    tone: 'unknown',
    title: '🤷 No proof for this family',
    paragraphs: [
      `Generators: ${format.verbatim(report.formulas)}`,
      `**${whyStopped(why)}**`,
      'The sets may still be greedy. A scan gives the verdict for one n after another.',
    ],
    fields: [terminalField(format, scan), ranOutOfTime(why) && terminalField(format, askedAgain(report))],
    next: [{ label: `Scan ${count} values of n`, asked: scan }],
  };
}

export function proveView(report: ProveReport, format: Format): View {
  if (!report.proof.known) return noProofView(report, report.proof, format);
  const { formulas, latex } = report;
  const proof = report.proof.value;
  const texts = proveFiles(report);
  const files = [
    { name: FILE_NAMES.certificate, text: texts.certificate ?? '' },
    { name: FILE_NAMES.latex, text: texts.latex ?? '' },
  ].filter(({ text }) => text && text.length <= MOST_FILE_BYTES);
  const lacksFiles = latex && latex !== PENDING && files.length < 2 && !format.detail.isFull;
  const hidesFormulas = format.detail.isBrief && proof.classes.length > 1;
  return {
    tone: 'plain',
    title: '📜 A proof for the whole family',
    paragraphs: [
      provedSentence(format, proof),
      `Generators: ${format.verbatim(proof.formulas)}`,
      formulas !== proof.formulas && 'That holds whether or not the generators are prime.',
      hidesFormulas && 'Details has the formulas that are proved with it.',
      lacksFiles && 'Some files were too large to make or send here. A terminal writes them.',
    ],
    fields: [
      ...(hidesFormulas ? [] : classFields(format, proof.classes)),
      !format.detail.isBrief && {
        name: 'To check the proof',
        value: latex
          ? "Run `greedybot verify` on the certificate, or drop it on greedybot's web page."
          : 'Save it with `--certificate FILE` or `--latex FILE`. Then `greedybot verify` checks the certificate.',
      },
      lacksFiles && terminalField(format, askedAgain(report, FILE_NAMES)),
    ],
    footer: [MAY_LOOK_AHEAD],
    files,
  };
}

export function proveTerms({ proof }: ProveReport): Terms {
  if (!proof.known) return { Family: true };
  const { classes } = proof.value;
  return {
    'Textbook greedy': true,
    'Frobenius number': classes.some((formulas) => hasGaps(formulas) || !formulas.frobenius),
    Genus: classes.some(hasGaps),
    Family: true,
    'n ≡ a (mod m)': classes.length > 1,
    Certificate: true,
  };
}
