import { isRefusal } from '../../engine/errors.ts';
import { t } from '../../language/translate.ts';
import { readCertificate } from './certificate.ts';
import { type ClassFormulas, checkClaims, checkVerdicts, type Statement } from './claims.ts';
import { Flaw } from './flaw.ts';
import { checkSequence, type Induction } from './induction.ts';

/** All that a certificate shows. */
export interface Theorem extends Statement {
  /** They cover all large n. A certificate of version 1 has none. */
  readonly classes: readonly ClassFormulas[];
  /** Only a family that gains the terms of a sequence has this. */
  readonly induction?: Induction;
}

export type Verification = ({ readonly valid: true } & Theorem) | { readonly valid: false; readonly reason: string };

/**
 * What a certificate shows. It trusts nothing in the certificate, and asks no method for a verdict.
 *
 * @example
 * const proof = prove('n, n+1, n+2');
 * proof.proved && verify(proof.certificate).valid; // true
 * verify({}).valid; // false
 */
export function verify(untrusted: unknown): Verification {
  try {
    const certificate = readCertificate(untrusted);
    if (certificate.induction) return { valid: true, ...checkSequence(certificate) };
    const checked = checkVerdicts(certificate);
    const classes = certificate.invariants ? checkClaims(checked, certificate.invariants) : [];
    return { valid: true, ...checked.statement, classes };
  } catch (error) {
    if (error instanceof Flaw) return { valid: false, reason: t`The certificate is not valid: ${error.message}.` };
    if (isRefusal(error)) return { valid: false, reason: error.message };
    throw error;
  }
}
