import { mod } from '../../engine/arithmetic.ts';
import type { Statement } from '../../proofs/checker/verdicts.ts';

/** What the statement says of a large n, and of any other that is no exception. */
export const isUsuallyGreedy = ({ period, residues }: Statement, n: bigint): boolean =>
  residues.includes(Number(mod(n, BigInt(period))));

/** How a sentence writes "n = 2, 3" and "n ≡ 1, 3 (mod 4)". */
export interface Notation {
  among(values: readonly bigint[]): string;
  congruent(residues: readonly bigint[], modulus: number): string;
}

/** As in "greedy only for n = 2, 3". */
export function statementPhrase(statement: Statement, { among, congruent }: Notation): string {
  const { period, residues, exceptions } = statement;
  if (period === 1 && exceptions.length === 0) return residues.length > 0 ? 'always greedy' : 'never greedy';
  if (period === 1) return `greedy ${residues.length > 0 ? 'except' : 'only'} for ${among(exceptions)}`;
  const [failing, passing] = [true, false].map((usual) =>
    exceptions.filter((n) => isUsuallyGreedy(statement, n) === usual),
  );
  const saves = [
    ...(failing.length > 0 ? [`not greedy for ${among(failing)}`] : []),
    ...(passing.length > 0 ? [`greedy for ${among(passing)}`] : []),
  ];
  const rule = `greedy exactly when ${congruent(residues.map(BigInt), period)}`;
  return saves.length > 0 ? `${rule}, except that it is ${saves.join(' and ')}` : rule;
}
