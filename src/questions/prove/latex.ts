import type { ClassFormulas } from './checker/claims.ts';
import type { Row } from './checker/rules.ts';
import { minus, type Sequence, sum } from './checker/sequences.ts';
import type { Checked, CheckedClass } from './checker/verdicts.ts';
import { Writer } from './closed-form.ts';
import { formulaTex, generatorsTex } from './notation.ts';
import type { Proof } from './prove.ts';
import { statementPhrase } from './statement.ts';

const PREAMBLE = String.raw`\documentclass{article}
\usepackage{amsmath,amsthm}
\usepackage[margin=25mm]{geometry}
\newtheorem*{theorem}{Theorem}
\newtheorem*{lemma}{Lemma}
\begin{document}
\raggedright
\setlength{\parskip}{1ex}`;

const LEMMA = String.raw`Let $S = (s_1 < \dots < s_t)$. A \emph{payment} of $k$ is a vector $x \in \mathbf{N}^t$ with $x \cdot S = k$.
The \emph{greedy} one is the largest when read from the last entry down, and $S$ is \emph{greedy} if no payment has
fewer coins than the greedy one of its amount. A \emph{rule} $u \to v$ is two payments of one amount, of which $v$ is
the larger in that order. A \emph{lead} is a $u$.

\begin{lemma}
Suppose that $N$ points of $\mathbf{N}^{t-1} \times \{0\}$ lie above no lead, and that $N \, (b \cdot S) = s_t$ for an integer vector $b$.
If no rule adds coins, $S$ is greedy. If the rule of least amount that adds coins ends above no lead, then that amount
is the smallest at which greedy fails.
\end{lemma}
\begin{proof}
Let $d$ be the gcd of $S$. A greedy payment lies above no lead, and $s_t/d$ of them have last entry 0, one for each
payable residue modulo $s_t$. So $N \ge s_t/d$. As $d$ divides $b \cdot S > 0$, also $N \le s_t/d$. Hence every payment above
no lead is greedy, and the rules rewrite any payment of $k$ to the greedy one, using only rules of amount at most $k$.
\end{proof}`;

const mathList = (values: readonly bigint[]): string => values.map((value) => `$${value}$`).join(', ');
const congruent = (residues: readonly bigint[], modulus: number): string =>
  `$n \\equiv{}$${mathList(residues)} $(\\mathrm{mod}\\ ${modulus})$`;

function classHeading(modulus: number, residue: number, from: bigint): string {
  return `${modulus > 1 ? `${congruent([BigInt(residue)], modulus)}, ` : ''}$n \\ge ${from}$`;
}

const itemised = (items: readonly string[], list = 'itemize'): string =>
  [`\\begin{${list}}\\setlength{\\itemsep}{0pt}`, ...items.map((item) => `\\item ${item}`), `\\end{${list}}`].join(
    '\n',
  );

function formulasItem({ modulus, residue, from, frobenius, genus, counterexample }: ClassFormulas): string {
  const math = (formula: string): string => `$${formulaTex(formula)}$`;
  const invariants =
    frobenius && genus
      ? `The Frobenius number is ${math(frobenius)}, and the genus is ${math(genus)}.`
      : 'There is a common factor.';
  const verdict = counterexample ? `Greedy first fails at ${math(counterexample)}.` : 'The set is greedy.';
  return `For ${classHeading(modulus, residue, from)}: ${verdict} ${invariants}`;
}

function classSection(checked: Checked, { singles, start, findings }: CheckedClass, residue: number): string {
  const { generators, bezout, divisor, rules, boxes, failure } = findings;
  const writer = new Writer(checked, start);
  const tex = (sequence: Sequence): string => formulaTex(writer.closedForm(sequence));
  const vector = (row: Row): string => `(${row.map(tex).join(',\\allowbreak\\ ')})`;
  const ruleItems = rules.map(({ lead, tail, addsCoins }) => {
    const change = tex(addsCoins ? minus(sum(tail), sum(lead)) : minus(sum(lead), sum(tail)));
    return `$${vector(lead)} \\to ${vector(tail)}$; coins ${addsCoins ? 'added' : 'saved'}: $${change}$.`;
  });
  const boxItems = boxes.map(
    ({ low, high }) => `$${low.map((end, i) => `[${tex(end)},\\ ${tex(high[i])})`).join(' \\times ') || '\\{0\\}'}$`,
  );
  const [passing, failing] = [true, false].map((greedy) =>
    singles.filter((one) => !one.findings.failure === greedy).map(({ n }) => n),
  );
  return [
    `\\subsection*{${classHeading(checked.classes.length, residue, start)}}`,
    `Here $S = ${vector(generators)}$. ${rules.length > 0 ? `The rules are\n${itemised(ruleItems, 'enumerate')}` : 'No rule is needed.'}`,
    `The points above no lead are those of the disjoint boxes\n${itemised(boxItems)}`,
    `So $N = ${tex(sum(boxes.map(({ size }) => size)))}$. For $b = ${vector(bezout)}$ we have $b \\cdot S = ${tex(divisor)}$, and so $N \\, (b \\cdot S) = s_t$.`,
    failure
      ? `Rule ${rules.indexOf(failure) + 1} is the least that adds coins, and it ends above no lead. So greedy first fails at $${tex(failure.value)}$.`
      : 'No rule adds coins, so $S$ is greedy.',
    singles.length > 0
      ? '\nThe lemma settles each smaller $n$ of this class by itself, with the rules in the certificate.'
      : '',
    passing.length > 0 ? `Greedy: $n ={}$${mathList(passing)}.` : '',
    failing.length > 0 ? `Not greedy: $n ={}$${mathList(failing)}.` : '',
  ]
    .filter(Boolean)
    .join('\n');
}

/** A whole document. Only numbers and parsed formulas reach it, never typed text. */
export function latexOf(proof: Proof, checked: Checked): string {
  const phrase = statementPhrase(proof, { among: (values) => `$n ={}$${mathList(values)}`, congruent });
  const sequences =
    checked.ring.growth.kind === 'fibonacci' ? ' $F_k$ and $L_k$ are the Fibonacci and Lucas numbers.' : '';
  return `${[
    PREAMBLE,
    '\\begin{theorem}',
    `For $n \\ge ${proof.from}$, the set $\\{${generatorsTex(proof.formulas)}\\}$ is ${phrase}.${sequences}`,
    itemised(proof.classes.map(formulasItem)),
    '\\end{theorem}\n',
    LEMMA,
    "\nWe apply the lemma to each class of $n$. The boxes pay the Ap\\'ery set of $s_t$, so Selmer's formulas give the Frobenius",
    'number and the genus. Each identity and inequality below was checked in exact arithmetic, for all $n$ of its class,',
    'by \\texttt{greedybot verify}.\n',
    ...checked.classes.map((one, residue) => `${classSection(checked, one, residue)}\n`),
    '\\end{document}',
  ].join('\n')}\n`;
}
