import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';
import { inEnglish } from '../../language/translate.ts';
import { PACKAGE } from '../../package.generated.ts';
import {
  type Checked,
  type CheckedClass,
  type ClassFormulas,
  claimOf,
  invariantsOf,
} from '../../proofs/checker/claims.ts';
import { insist, requireAccepted } from '../../proofs/checker/flaw.ts';
import type { Row } from '../../proofs/checker/rules.ts';
import { minus, type Sequence, sum } from '../../proofs/checker/sequences.ts';
import { Writer } from '../../proofs/closed-form.ts';
import { certificateFile, type Proof } from '../../proofs/prove.ts';
import { present } from '../../replies/view.ts';
import { definitionsFor, formulaTex, generatorsTex, statementPhrase } from './notation.ts';

/** The part of every proof that does not depend on the family: the definitions, the lemma and Selmer's formulas. */
const GENERAL_PART: string = String.raw`\section*{Definitions}
Let $S = (s_1 < \dots < s_t)$ be positive integers, the \emph{coins}. A \emph{payment} of the \emph{amount} $k$ is a
vector $x$ of $t$ non-negative integers with $x \cdot S = k$. It has $|x| = x_1 + \dots + x_t$ coins. Of two payments of
one amount, the \emph{greedier} is the one that is larger in the last entry in which they differ. The \emph{greedy}
payment of an amount is its greediest one. It results from taking, again and again, the largest coin that leaves a
payable rest. Greedy \emph{fails} at $k$ if some payment of $k$ has fewer coins than the greedy one, and $S$ is
\emph{greedy} if that happens for no $k$.
If the coins have no common factor, the \emph{genus} is the number of positive integers that have no payment, and the
\emph{Frobenius number} is the largest integer that has none.

A \emph{rule} $u \to v$ is two payments of one amount that share no coin, of which $v$ is the greedier. It follows that
$u_t = 0$. We call $u$ the \emph{lead} of the rule. The rule \emph{adds coins} if $|v| > |u|$. A vector $x$ lies
\emph{above} $u$ if $x_i \ge u_i$ for every $i$. Then the rule \emph{rewrites} $x$ to $x - u + v$, which is a greedier
payment of the same amount.

\section*{A test for one set}
\begin{lemma}
Take a finite list of rules, and let $P$ be the set of payments with last entry $0$ that lie above no lead. Suppose that
$P$ has exactly $N$ members, and that $N \, (b \cdot S) = s_t$ for some integer vector $b$. Then $b \cdot S$ is the
greatest common divisor of the coins, and the following hold.
\begin{enumerate}
\item[(a)] If no rule adds coins, then $S$ is greedy.
\item[(b)] If $u \to v$ has the least amount $k$ among the rules that add coins, and $v$ lies above no lead, then $k$ is
the smallest amount at which greedy fails.
\item[(c)] If $b \cdot S = 1$, then the Frobenius number and the genus are given by Selmer's formulas,
\[ \max_{x \in P} \, (x \cdot S) - s_t \qquad \text{and} \qquad \frac{1}{s_t} \sum_{x \in P} x \cdot S - \frac{s_t - 1}{2}. \]
\end{enumerate}
\end{lemma}

\begin{proof}
Let $d$ be the greatest common divisor. The greedy payment of $k$ has last entry $0$ exactly when $k - s_t$ has no
payment, that is, when $k$ is the least payable amount of its residue modulo $s_t$. The payable amounts fill $s_t/d$
residues, so there are $s_t/d$ such payments. No rule can rewrite a greedy payment, so they all belong to $P$, and
$N \ge s_t/d$. On the other hand $b \cdot S$ is a positive multiple of $d$, so $N \le s_t/d$. Hence $b \cdot S = d$, and
$P$ consists of exactly these greedy payments.

A payment that lies above no lead is a member of $P$ with some coins $s_t$ added. Greedy takes those coins first, so
that payment is greedy too. An amount has finitely many payments, and each rewriting gives a greedier one. Therefore any
payment $x$ of an amount $m$ can be rewritten, in finitely many steps, to the greedy payment $g$ of $m$. Each rule that
is used has an amount of at most $m$, since its lead is part of a payment of $m$. If none of these rules adds coins,
then $|g| \le |x|$.

This proves (a). In case (b), it shows that greedy fails at no $m < k$. At $k$ itself, $v$ is the greedy payment,
because it lies above no lead, and $u$ has fewer coins. So greedy fails at $k$.

For (c), the amounts $w$ of the members of $P$ are the least payable amounts of all $s_t$ residues, which is the Ap\'ery
set of $s_t$. The integers of the residue $r$ of $w$ that have no payment are $w - s_t, w - 2 s_t, \dots$, and
$(w - r)/s_t$ of them are positive. Take the largest of them, and sum their numbers over $r = 0, \dots, s_t - 1$.
\end{proof}`;

export const PREAMBLE: string = String.raw`\documentclass{article}
\usepackage{amsmath,amsthm}
\usepackage[margin=25mm]{geometry}
\newtheorem*{theorem}{Theorem}
\newtheorem*{lemma}{Lemma}
\begin{document}
\raggedright
\setlength{\parskip}{1ex}`;

const PLAN = String.raw`\section*{Proof of the theorem}
We apply the lemma to each residue class of $n$. The coins are listed in ascending order, without repeats. The set $P$
is given as a union of disjoint boxes in the first $t - 1$ entries, where $[a,\ c)$ stands for the integers from $a$ to
$c - 1$. The largest amount in a box is that of its highest corner. The sum of its amounts is its size times the mean of
the amounts of its lowest and highest corners.`;

/** One to a line, because TeX refuses a very long line. */
export const mathList = (values: readonly bigint[]): string => values.map((value) => `$${value}$`).join(',\n');
const congruent = (residues: readonly bigint[], modulus: number): string =>
  `$n \\equiv{}$${mathList(residues)} $(\\mathrm{mod}\\ ${modulus})$`;

function classHeading(modulus: number, residue: number, from: bigint): string {
  return `${modulus > 1 ? `${congruent([BigInt(residue)], modulus)}, ` : ''}$n \\ge ${from}$`;
}

export const itemised = (items: readonly string[], list = 'itemize'): string =>
  [`\\begin{${list}}\\setlength{\\itemsep}{0pt}`, ...items.map((item) => `\\item ${item}`), `\\end{${list}}`].join(
    '\n',
  );

function formulasItem({ modulus, residue, from, frobenius, genus, counterexample }: ClassFormulas): string {
  const math = (formula: string): string => `$${formulaTex(formula)}$`;
  const invariants =
    frobenius && genus
      ? `The Frobenius number is ${math(frobenius)}, and the genus is ${math(genus)}.`
      : 'The coins have a common factor.';
  const verdict = counterexample ? `Greedy first fails at ${math(counterexample)}.` : 'The set is greedy.';
  return `For ${classHeading(modulus, residue, from)}: ${verdict} ${invariants}`;
}

/** Writes the sequences of a class in TeX. The checker reads each formula back before it is printed. */
function texWriter(writer: Writer, start: bigint): (sequence: Sequence) => string {
  const written = new Map<string, string>();
  return (sequence) => {
    if (!written.has(String(sequence))) {
      const text = writer.closedForm(sequence);
      insist(claimOf(writer.ring, text)(sequence, start, 'onward'), 'a formula for the LaTeX file is wrong');
      written.set(String(sequence), formulaTex(text));
    }
    return written.get(String(sequence)) as string;
  };
}

function singlesParagraph({ singles }: CheckedClass): string[] {
  if (singles.length === 0) return [];
  const [passing, failing] = [true, false].map((greedy) =>
    singles.filter((one) => !one.findings.failure === greedy).map(({ n }) => n),
  );
  return present([
    '\nThe lemma settles each smaller $n$ of this class by itself, with the rules that the certificate lists for it.',
    'Where the theorem claims a formula for such an $n$, its value is the one that the lemma gives.',
    passing.length > 0 && `The set is greedy for $n ={}$${mathList(passing)}.`,
    failing.length > 0 && `The set is not greedy for $n ={}$${mathList(failing)}.`,
  ]);
}

function classSection(checked: Checked, residue: number): string {
  const { start, findings } = checked.classes[residue];
  const { generators, bezout, divisor, rules, boxes, failure } = findings;
  const writer = new Writer(checked, start);
  const { frobenius, genus } = invariantsOf(writer.ring, findings);
  const tex = texWriter(writer, start);
  const vector = (row: Row): string => `(${row.map(tex).join(',\\allowbreak\\ ')})`;
  const ruleItems = rules.map(({ lead, tail, addsCoins }) => {
    const change = tex(addsCoins ? minus(sum(tail), sum(lead)) : minus(sum(lead), sum(tail)));
    return `$${vector(lead)} \\to ${vector(tail)}$, ${addsCoins ? `which adds coins: $|v| - |u| = ${change} > 0$` : `with $|u| - |v| = ${change} \\ge 0$`}.`;
  });
  const boxItems = boxes.map(
    ({ low, high }) => `$${low.map((end, i) => `[${tex(end)},\\ ${tex(high[i])})`).join(' \\times ') || '\\{0\\}'}$`,
  );
  return [
    `\\subsection*{${classHeading(checked.classes.length, residue, start)}}`,
    `Here $S = ${vector(generators)}$. ${rules.length > 0 ? `The rules $u \\to v$ are\n${itemised(ruleItems, 'enumerate')}` : 'No rule is needed.'}`,
    `The set $P$ is the union of the boxes\n${itemised(boxItems)}`,
    `So it has exactly $N = ${tex(sum(boxes.map(({ size }) => size)))}$ members.`,
    `For $b = ${vector(bezout)}$ we have $b \\cdot S = ${tex(divisor)}$, and so $N \\, (b \\cdot S) = s_t$.`,
    failure
      ? `Rule ${rules.indexOf(failure) + 1} has the least amount of those that add coins, and its right side lies above no lead. By (b), greedy first fails at $${tex(failure.value)}$.`
      : 'No rule adds coins, so $S$ is greedy by (a).',
    frobenius && genus
      ? `By (c), the Frobenius number is $${tex(frobenius)}$, and the genus is $${tex(genus)}$.`
      : 'Since $b \\cdot S > 1$, the coins have a common factor.',
    ...singlesParagraph(checked.classes[residue]),
  ].join('\n');
}

export function checkingSection({ certificate }: Proof, confirmed: string): string {
  const digest = bytesToHex(sha256(utf8ToBytes(certificateFile(certificate))));
  return String.raw`\section*{How this was checked}
The checker of greedybot ${PACKAGE.version} confirmed ${confirmed}.
It read a certificate of format version ${certificate.version}, whose file has the SHA-256 digest
\begin{center}\texttt{${digest}}\end{center}
The command \texttt{greedybot verify} repeats the check of that file, and prints the theorem.`;
}

export function theoremSentence(proof: Proof): string {
  const phrase = statementPhrase(proof, { t: inEnglish, among: (values) => `$n ={}$${mathList(values)}`, congruent });
  return `For $n \\ge ${proof.from}$, the set ${generatorsTex(proof.formulas)} is ${phrase}.`;
}

/** A whole document. Only numbers and parsed formulas reach it, never typed text. */
export function latexOf(proof: Proof, checked: Checked): string {
  const items = itemised(proof.classes.map(formulasItem));
  const sections = requireAccepted(() => checked.classes.map((_, residue) => classSection(checked, residue)));
  const notes = definitionsFor([theoremSentence(proof), ...sections].join());
  return `${[
    PREAMBLE,
    `\\begin{theorem}\n${theoremSentence(proof)}\n${items}\n\\end{theorem}`,
    ...(notes.length > 0 ? [notes.join('\n')] : []),
    GENERAL_PART,
    PLAN,
    ...sections,
    'These classes cover every $n$ of the theorem. \\qed',
    checkingSection(
      proof,
      'the theorem, and each identity and inequality in its proof, in exact arithmetic and for every $n$ named',
    ),
    '\\end{document}',
  ].join('\n\n')}\n`;
}
