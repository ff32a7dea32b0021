import { badInput, LimitError } from '../engine/errors.ts';
import { type Integer, toInteger } from '../engine/generators.ts';
import { type Formulas, parseFormulas } from '../input/readers/family.ts';
import { type Certificate, readCertificate } from './checker/certificate.ts';
import { type Checked, checkClaims, checkVerdicts } from './checker/claims.ts';
import { growingLength } from './checker/family.ts';
import { requireAccepted } from './checker/flaw.ts';
import { growthOf } from './checker/growth.ts';
import type { Theorem } from './checker/verify.ts';
import { proposeClaims } from './closed-form.ts';
import { findCertificate, startOf } from './search.ts';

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

/** Everything in the proof is what the checker returned. A `LimitError` says why there is no proof. */
export function checkedProof(formulas: Formulas, from: bigint | undefined): { proof: Proof; checked: Checked } {
  if (formulas.series) throw growingLength('This family');
  const growth = growthOf(formulas.items);
  const tables = findCertificate(formulas, growth, startOf(formulas, growth, from));
  // These are the steps of `verify`. The formulas are proposed between them, from what the tables have shown.
  return requireAccepted(() => {
    const checked = checkVerdicts(readCertificate(tables));
    const certificate = readCertificate({ ...tables, version: 2, invariants: proposeClaims(checked) });
    const classes = checkClaims(checked, certificate.invariants ?? []);
    return { proof: { proved: true, ...checked.statement, classes, certificate }, checked };
  });
}

/**
 * For which n a family is greedy, for every n from `from` on. By default that is where all its sets are valid.
 *
 * @example
 * const proof = prove('n^2, (n+1)^2, (n+2)^2', { from: 2 });
 * proof.proved && [proof.period, proof.residues]; // [4, [2]]
 */
export function prove(formulas: string, options?: { readonly from?: Integer } | null): Proof | NoProof {
  const { from } = options ?? {};
  if (typeof formulas !== 'string') throw badInput`text-type: The formulas must be text, such as \`n, n+1, n+2\`.`;
  const read = parseFormulas(formulas);
  const start = from === undefined ? from : toInteger(from, 'The first n');
  try {
    return checkedProof(read, start).proof;
  } catch (error) {
    if (error instanceof LimitError) return { proved: false, reason: error.message };
    throw error;
  }
}
