import { PENDING, ranOutOfTime, type Unknown, whyStopped } from '../../compute/known.ts';
import type { Formulas } from '../../input/readers/family.ts';
import type { CoinSet } from '../../input/readers/set.ts';
import { either, t, translated } from '../../language/translate.ts';
import type { ClassFormulas, Statement } from '../../proofs/checker/claims.ts';
import type { Theorem } from '../../proofs/checker/verify.ts';
import type { Proof } from '../../proofs/prove.ts';
import { ask, checkTheSet, terminalField } from '../../replies/asked.ts';
import { LOOKS_AHEAD, MAY_LOOK_AHEAD } from '../../replies/common.ts';
import { Format, grouped } from '../../replies/format.ts';
import { type Asked, type Field, present, type Table, type View } from '../../replies/view.ts';
import { askToScanN, usualCount } from '../family/read.ts';
import type { Terms } from '../terms.ts';
import { inductionFields } from './induction.ts';
import { type ProveReport, proveFiles } from './job.ts';
import { formulaText, statementPhrase } from './notation.ts';

const FILE_NAMES = { certificate: 'certificate.json', latex: 'proof.tex' };
/** All files together stay below the 10 MiB that Discord takes. */
const MOST_FILE_BYTES = 4_000_000;

/** As in "Proved for every n ≥ 1: always greedy." */
export function provedSentence(format: Format, statement: Statement): string {
  const phrase = statementPhrase(statement, {
    t,
    among: (values) => `n = ${format.list(values)}`,
    congruent: (residues, modulus) => `n ≡ ${format.list(residues)} (mod ${modulus})`,
  });
  return t`Proved for every n ≥ ${statement.from}: **${phrase}**.`;
}

const hasGaps = ({ genus }: ClassFormulas): boolean => Boolean(genus && formulaText(genus) !== '0');

const className = ({ modulus, residue }: ClassFormulas): string | false =>
  modulus > 1 && `n ≡ ${residue} (mod ${modulus})`;

function classField(formulas: ClassFormulas): Field {
  const { from, frobenius, genus, counterexample } = formulas;
  const name = className(formulas);
  return {
    name: name ? t`For ${name}, from n = ${from}` : t`From n = ${from}`,
    value: present([
      counterexample ? t`Greedy first fails at ${formulaText(counterexample)}.` : t`It is greedy.`,
      frobenius &&
        genus &&
        hasGaps(formulas) &&
        t`The Frobenius number is ${formulaText(frobenius)}.\nThe genus is ${formulaText(genus)}.`,
      !frobenius && t`The coins have a common factor, so there is no Frobenius number.`,
    ]).join('\n'),
  };
}

function classTable(classes: readonly ClassFormulas[]): Table {
  const columns = classes.some((one) => hasGaps(one) || !one.frobenius) ? 4 : 2;
  function row(formulas: ClassFormulas): string[] {
    const { from, frobenius, genus, counterexample } = formulas;
    return [
      present([className(formulas), `n ≥ ${from}`]).join(', '),
      counterexample ? formulaText(counterexample) : t`It never fails`,
      frobenius ? formulaText(frobenius) : t`None, as the coins have a common factor`,
      genus ? formulaText(genus) : t`None`,
    ].slice(0, columns);
  }
  return {
    headings: [t`For`, t`Greedy first fails at`, t`Frobenius number`, t`Genus`].slice(0, columns),
    rows: classes.map(row),
  };
}

/** A class takes the room of this many entries of a list, unless it is a row of a table. */
const ITEMS_PER_CLASS = 10;

/** What is proved beside the verdicts: the induction of a sequence, or else the formulas of each class. */
export function theoremParts(format: Format, { induction, classes }: Theorem): Pick<View, 'table' | 'fields'> {
  if (induction) return { fields: inductionFields(format, induction) };
  const { items, hasTables } = format.detail;
  const shown = classes.slice(0, hasTables ? items : Math.ceil(items / ITEMS_PER_CLASS));
  const hidden = classes.length - shown.length;
  if (hidden > 0) format.detail.shortened = true;
  const others = hidden > 0 && {
    name: t`For other n`,
    value: t`The formulas for ${grouped(hidden)} more cases do not fit here.`,
  };
  if (hasTables && shown.length > 0) return { table: classTable(shown), fields: [others] };
  return { fields: [...shown.map(classField), others] };
}

const askedAgain = ({ formulas, from }: ProveReport, files: { certificate?: string; latex?: string } = {}): Asked =>
  ask('prove', { generators: formulas, from: from?.toString(), ...files });

function noProofView(report: ProveReport, why: Unknown, format: Format): View {
  const { formulas, family, set, from = 1n } = report;
  if (set) {
    return {
      tone: 'unknown',
      title: t`🤷 No certificate for ${format.titleSet(set.generators)}`,
      paragraphs: [`**${whyStopped(why)}**`, t`Its verdict may still be known.`],
      next: [checkTheSet(set)],
    };
  }
  const count = usualCount(family as Formulas);
  const scan = askToScanN(formulas, from, from + count - 1n);
  return {
    tone: 'unknown',
    title: t`🤷 No proof for this family`,
    paragraphs: [
      t`Generators: ${format.verbatim(family?.text ?? formulas)}`,
      `**${whyStopped(why)}**`,
      t`The sets may still be greedy. A scan gives the verdict for one n after another.`,
    ],
    fields: [terminalField(format, scan), ranOutOfTime(why) && terminalField(format, askedAgain(report))],
    next: [{ label: t`Scan ${count} values of n`, asked: scan }],
  };
}

function familyTheorem(format: Format, { family }: ProveReport, proof: Proof): View {
  const hidesFormulas = format.detail.isBrief && proof.classes.length > 1;
  return {
    tone: 'plain',
    title: t`📜 A proof for the whole family`,
    paragraphs: [
      provedSentence(format, proof),
      t`Generators: ${format.verbatim(proof.formulas)}`,
      family?.text !== family?.unconditional && t`That holds whether or not the generators are prime.`,
      hidesFormulas && t`Details has the formulas that are proved with it.`,
    ],
    ...(!hidesFormulas && theoremParts(format, proof)),
  };
}

/** What a theorem says of a family that is one set. It is in whole numbers, as the certificate is. */
export function setSentences({ residues, classes: [formulas] }: Theorem): string[] {
  const { counterexample, frobenius, genus } = formulas ?? {};
  return present([
    t`Proved: the set is **${either(residues.length > 0, 'greedy', 'not greedy')}**${either(counterexample && formulaText(counterexample), '. It first fails at **#**')}.`,
    frobenius &&
      genus &&
      hasGaps(formulas) &&
      t`Its Frobenius number is ${formulaText(frobenius)}, and its genus is ${formulaText(genus)}.`,
  ]);
}

function setTheorem({ detail, step }: Format, { generators }: CoinSet, proof: Proof): View {
  return {
    tone: 'plain',
    title: t`📜 A proof for ${new Format(detail, { generators }).titleSet(generators)}`,
    paragraphs: [...setSentences(proof), step && t`The proof counts all amounts in steps of ${step}.`],
  };
}

export function proveView(report: ProveReport, format: Format): View {
  if (!report.proof.known) return noProofView(report, report.proof, format);
  const { set, latex, looksAhead } = report;
  const proof = report.proof.value;
  const texts = proveFiles(report);
  const files = [
    { name: FILE_NAMES.certificate, text: texts.certificate ?? '' },
    { name: FILE_NAMES.latex, text: texts.latex ?? '' },
  ].filter(({ text }) => text && text.length <= MOST_FILE_BYTES);
  const lacksFiles = latex && latex !== PENDING && files.length < 2 && !format.detail.isFull;
  const theorem = set ? setTheorem(format, set, proof) : familyTheorem(format, report, proof);
  return {
    ...theorem,
    paragraphs: [
      ...present(theorem.paragraphs),
      lacksFiles && t`Some files were too large to make or send here. A terminal writes them.`,
    ],
    fields: [
      ...present(theorem.fields),
      !format.detail.isBrief && {
        name: t`To check the proof`,
        value: latex
          ? t`Run \`greedybot verify\` on the certificate, or drop it on greedybot's web page.`
          : t`Save it with \`--certificate FILE\` or \`--latex FILE\`. Then \`greedybot verify\` checks the certificate.`,
      },
      lacksFiles && terminalField(format, askedAgain(report, FILE_NAMES)),
    ],
    footer: [looksAhead && translated(set ? LOOKS_AHEAD : MAY_LOOK_AHEAD)],
    files,
  };
}

export function proveTerms({ set, proof, looksAhead }: ProveReport): Terms {
  if (!proof.known) return { Family: !set };
  const { classes, induction } = proof.value;
  return {
    'Textbook greedy': looksAhead,
    'Frobenius number': classes.some((formulas) => hasGaps(formulas) || (!set && !induction && !formulas.frobenius)),
    Genus: classes.some(hasGaps),
    Family: !set,
    'n ≡ a (mod m)': classes.length > 1,
    'One-point theorem': induction && !induction.counterexample,
    Certificate: true,
  };
}
