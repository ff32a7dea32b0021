import { InputError, LimitError } from '../../engine/errors.ts';
import { type Integer, toInteger } from '../../engine/generators.ts';
import { type Formulas, parseFormulas } from '../../input/formulas.ts';
import type { Certificate } from './checker/certificate.ts';
import { Flaw } from './checker/flaw.ts';
import { growthOf } from './checker/growth.ts';
import { type Checked, checkCertificate, type Statement } from './checker/verdicts.ts';
import { type ClassFormulas, classFormulas } from './classes.ts';
import { findCertificate } from './search.ts';
import { startOf } from './start.ts';

export interface Proof extends Statement {
  readonly proved: true;
  /** They cover all large n. */
  readonly classes: readonly ClassFormulas[];
  readonly certificate: Certificate;
}

export interface NoProof {
  readonly proved: false;
  readonly reason: string;
}

/** The statement comes from the checker alone. A `LimitError` says why there is no proof. */
export function checkedProof(formulas: Formulas, from: bigint | undefined): { proof: Proof; checked: Checked } {
  const growth = growthOf(formulas.items);
  const certificate = findCertificate(formulas, growth, startOf(formulas, growth, from));
  try {
    const checked = checkCertificate(certificate);
    return { proof: { proved: true, ...checked.statement, classes: classFormulas(checked), certificate }, checked };
  } catch (error) {
    throw error instanceof Flaw ? new LimitError(`The checker refused the certificate: ${error.message}.`) : error;
  }
}

/** For which n a family is greedy, for every n from `from` on. By default that is where all its sets are valid. */
export function prove(formulas: string, { from }: { readonly from?: Integer } = {}): Proof | NoProof {
  if (typeof formulas !== 'string') throw new InputError('The formulas must be text, such as `n, n+1, n+2`.');
  const [read, start] = [parseFormulas(formulas), from === undefined ? from : toInteger(from, 'The first n')];
  try {
    return checkedProof(read, start).proof;
  } catch (error) {
    if (error instanceof LimitError) return { proved: false, reason: error.message };
    throw error;
  }
}
