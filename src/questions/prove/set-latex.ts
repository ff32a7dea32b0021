// The proof for one set, in the language of swaps. It is one page unless the swaps are many or long.

import { type Generators, largest } from '../../engine/generators.ts';
import { canGetStuck } from '../../engine/payments/stuck.ts';
import { addsCoins, richestBelow, type Swap } from '../../engine/payments/swaps.ts';
import { cost, dot, type Vector } from '../../engine/vectors.ts';
import type { Findings } from '../../proofs/checker/rules.ts';
import { firstValue } from '../../proofs/checker/sequences.ts';
import type { SetProof } from '../../proofs/prove.ts';
import { checkingSection, PREAMBLE } from './latex.ts';

const MOST_BOXES = 12;

/** TeX would not break a long number by itself. */
const numberTex = (value: bigint): string => String(value).replace(/\d{20}(?=\d)/g, '$&\\allowbreak\n');

function paymentTex(payment: Vector, generators: Generators): string {
  const terms = payment.flatMap((count, i) =>
    count > 0n ? [`${numberTex(count)}{\\times}${numberTex(generators[i])}`] : [],
  );
  return terms.reverse().join(' + ');
}

const swapTex = ({ from, to }: Swap, generators: Generators): string =>
  `$${paymentTex(from, generators)} \\to ${paymentTex(to, generators)}$`;

/** An item is broken only if it is longer than a line. */
const displayed = (items: readonly string[], between = '\\\\'): string =>
  `\\begin{quote}\\raggedright\\binoppenalty=9999 \\relpenalty=9999\n${items.join(`;${between}\n`)}.\n\\end{quote}`;

/** Why a payment that allows no swap is greedy's, where the smallest coin divides all others. */
function byWorth(generators: Generators): string {
  const limits = generators.slice(1).map((coin) => {
    const richest = richestBelow(generators, coin);
    return `below $${numberTex(coin)}$ it is $${paymentTex(richest, generators)} = ${numberTex(dot(richest, generators))}$`;
  });
  return `We claim that in such a payment, the coins below any coin $s$ are together worth less than $s$. Suppose that this
holds for the coins before $s$. Then smaller coins can never make up for a larger one. So the richest choice of coins below $s$
takes as many of each as the swaps allow, from the largest down:
${displayed(limits)}
Each is worth less than its $s$, which proves the claim. So the payment has each coin as often as it fits into what the larger
coins leave. That is greedy's payment.`;
}

/** The same for any set. */
function byCounting(generators: Generators, { boxes, divisor }: Findings): string {
  const top = numberTex(largest(generators));
  const count = numberTex(largest(generators) / firstValue(divisor));
  const groups = boxes.map(({ low, high, size }) => {
    const terms = low.flatMap((end, i) => {
      const [least, most] = [firstValue(end), firstValue(high[i]) - 1n].map(numberTex);
      const counts = least === most ? least : `(${least} \\text{ to } ${most})`;
      return most === '0' ? [] : [`${counts}{\\times}${numberTex(generators[i])}`];
    });
    return `$${numberTex(firstValue(size))}$ of the form $${terms.reverse().join(' + ') || 0}$`;
  });
  const counted = groups.length > MOST_BOXES ? ', as the checker has counted.' : `:\n${displayed(groups)}`;
  return `Exactly $${count}$ payments have no coin of $${top}$ and allow no swap${counted}
The amounts that can be paid leave $${count}$ different remainders on division by $${top}$. Greedy pays the least amount with each
remainder without a coin of $${top}$, and its payments allow no swap. So the payments just counted are these, one for each
remainder. Adding coins of $${top}$ keeps the remainder, so each amount has only one payment that allows no swap. That is greedy's.`;
}

function conclusion(generators: Generators, costly: Swap | undefined): string {
  if (!costly)
    return `No swap adds a coin. So any payment turns into greedy's payment of its amount without gaining a coin, and none
has fewer coins than greedy's.`;
  const amount = numberTex(costly.amount);
  return `The swap ${swapTex(costly, generators)} turns a payment of $${amount}$ with $${numberTex(cost(costly.from))}$ coins into one
with $${numberTex(cost(costly.to))}$, which allows no swap and so is greedy's. Hence greedy fails at $${amount}$. A payment of a smaller
amount allows only swaps of smaller amounts, and none of those adds a coin. So greedy fails at no smaller amount.`;
}

/** A whole document. Only numbers reach it, never typed text. */
export function setLatexOf(generators: Generators, { proof, checked, swaps }: SetProof): string {
  const costly = swaps.find(addsCoins);
  const claim = costly
    ? `the smallest amount that greedy pays with too many coins is $${numberTex(costly.amount)}$`
    : 'no amount can be paid with fewer coins than greedy uses';
  const rule = canGetStuck(generators) ? 'leaves a rest that can be paid' : 'fits';
  const ending = (): string =>
    canGetStuck(generators) ? byCounting(generators, checked.classes[0].findings) : byWorth(generators);
  const argument =
    (): string => `We write $a{\\times}s$ for $a$ coins of $s$. Each of these \\emph{swaps} replaces some coins by others of the same
worth. They are listed by that amount.
${displayed(
  swaps.map((swap) => swapTex(swap, generators)),
  '\\quad',
)}
Take any payment, and make swaps for as long as one is possible. Each swap brings in a coin that is larger than all those that
it takes, so no payment comes twice. An amount has finitely many payments, so we end at one that allows no swap.

${ending()}

${conclusion(generators, costly)}`;
  return `${PREAMBLE}
\\pagestyle{empty}

\\emph{Greedy} pays an amount by taking, again and again, the largest coin that ${rule}.

\\begin{theorem}
With the coins $\\{${generators.map(numberTex).join(',\\allowbreak\\ ')}\\}$, ${claim}.
\\end{theorem}

\\begin{proof}
${swaps.length > 0 ? argument() : 'With one kind of coin, an amount has only one payment.'}
\\end{proof}

${checkingSection(proof, 'the theorem from these swaps, in exact arithmetic')}

\\end{document}
`;
}
