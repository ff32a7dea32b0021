import { within } from '../engine/budget.ts';
import { badInput, isRefusal, LimitError, overLimit, quote, resultOrRefusal } from '../engine/errors.ts';
import { type Generators, type Integer, toInteger } from '../engine/generators.ts';
import { type Swap, swapsOf } from '../engine/payments/swaps.ts';
import { type Formulas, parseFormulas } from '../input/readers/family.ts';
import { type CoinSet, parseGenerators } from '../input/readers/set.ts';
import { t } from '../language/translate.ts';
import { type Certificate, readCertificate } from './checker/certificate.ts';
import { type Checked, checkClaims, checkVerdicts } from './checker/claims.ts';
import { requireAccepted } from './checker/flaw.ts';
import { growthOf } from './checker/growth.ts';
import { checkSequence, type Induction } from './checker/induction.ts';
import type { Theorem } from './checker/verify.ts';
import { proposeClaims } from './closed-form.ts';
import { coinSequenceOf, findSequenceCertificate, sequenceText } from './induction.ts';
import { certificateOf, requireProvableSize } from './one-set.ts';
import { findCertificate, STEPS_PER_TABLE, startOf } from './search.ts';

export interface Proof extends Theorem {
  readonly proved: true;
  readonly certificate: Certificate;
}

export interface NoProof {
  readonly proved: false;
  readonly reason: string;
}

/** A certificate as it is saved. The LaTeX proof names it by the digest of these bytes. */
export const certificateFile = (certificate: Certificate): string => `${JSON.stringify(certificate)}\n`;

export interface CheckedProof {
  readonly proof: Proof;
  readonly checked: Checked;
}

/** These are the steps of `verify`. The formulas are proposed between them, from what the tables have shown. */
function accepted(tables: Certificate): CheckedProof {
  return requireAccepted(() => {
    const checked = checkVerdicts(readCertificate(tables));
    const certificate = readCertificate({ ...tables, version: 2, invariants: proposeClaims(checked) });
    const classes = checkClaims(checked, certificate.invariants ?? []);
    return { proof: { proved: true, ...checked.statement, classes, certificate }, checked };
  });
}

/** The same for a sequence, which has no tables. */
export interface SequenceProof {
  readonly proof: Proof & { readonly induction: Induction };
  readonly checked?: undefined;
}

/** Everything in the proof is what the checker returned. A `LimitError` says why there is no proof. */
export function checkedProof(formulas: Formulas, from: bigint | undefined): CheckedProof | SequenceProof {
  const text = sequenceText(formulas);
  if (text === null) {
    const growth = growthOf(formulas);
    return accepted(findCertificate(formulas, growth, startOf(formulas, growth, from)));
  }
  return requireAccepted(() => {
    const certificate = readCertificate(findSequenceCertificate(text, from));
    return { proof: { proved: true, ...checkSequence(certificate), certificate } };
  });
}

/** Whether the formulas have a form that proofs cover. A proof may still not be found. */
export function isInScope(formulas: Formulas): boolean {
  const text = sequenceText(formulas);
  return !isRefusal(resultOrRefusal(() => (text === null ? growthOf(formulas) : coinSequenceOf(text))));
}

export interface SetProof extends CheckedProof {
  readonly swaps: readonly Swap[];
}

/** The same for one set. */
export function checkedSetProof(generators: Generators, from: bigint | undefined): SetProof {
  requireProvableSize(generators);
  const swaps = within(STEPS_PER_TABLE, (budget) => swapsOf(generators, budget));
  if (!swaps)
    throw overLimit`swaps-out-of-reach: A proof lists the ways to swap some coins for larger ones, and this set has too many of them.`;
  return { ...accepted(certificateOf(generators, swaps, from)), swaps };
}

const LONE_LETTER = /(?<!\p{L})\p{L}(?!\p{L})/u;

/** Reads a family, or else one set. A text with a letter that the set does not use is more likely a mistyped family. */
export function parseFamilyOrSet(text: string): Formulas | CoinSet {
  const formulas = resultOrRefusal(() => parseFormulas(text));
  if (!isRefusal(formulas)) return formulas;
  if (formulas.code === 'no-letter') return parseGenerators(text);
  const set = resultOrRefusal(() => parseGenerators(text));
  if (isRefusal(set) || set.unused?.some((stretch) => LONE_LETTER.test(stretch))) throw formulas;
  return set;
}

/**
 * For which n a family is greedy, for every n from `from` on. By default that is where all its sets are valid. One
 * set is a family too, which is the same for every n.
 *
 * @example
 * const proof = prove('n^2, (n+1)^2, (n+2)^2', { from: 2 });
 * proof.proved && [proof.period, proof.residues]; // [4, [2]]
 * prove('1, 5, 10, 25').proved; // true
 * prove('1, 2, 4, ..., 2^n').proved; // true
 */
export function prove(formulas: string, options?: { readonly from?: Integer } | null): Proof | NoProof {
  const { from } = options ?? {};
  if (typeof formulas !== 'string') throw badInput`text-type: The formulas must be text, such as \`n, n+1, n+2\`.`;
  const read = parseFamilyOrSet(formulas);
  // A proof has no place to say what was left out.
  if ('unused' in read && read.unused)
    throw badInput`unused-words: ${quote(read.unused[0])} is part of neither a family nor a set.`;
  const start = from === undefined ? from : toInteger(from, t`The first n`);
  try {
    return ('items' in read ? checkedProof(read, start) : checkedSetProof(read.generators, start)).proof;
  } catch (error) {
    if (error instanceof LimitError) return { proved: false, reason: error.message };
    throw error;
  }
}
