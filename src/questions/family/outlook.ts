import { type Scheduler, valueIfKnown } from '../../compute/scheduler.ts';
import { ascending, mod } from '../../engine/arithmetic.ts';
import type { Formulas } from '../../input/readers/family.ts';
import type { Statement } from '../../proofs/checker/verdicts.ts';
import { checkedProof } from '../../proofs/prove.ts';
import { familyRow } from '../../scans/family.ts';
import type { Pattern } from '../../scans/pattern.ts';
import { isUsuallyGreedy } from '../prove/statement.ts';

/** An n past the scan that breaks its pattern, and what is true instead if that is proved. */
export interface Breach {
  readonly n: bigint;
  readonly greedy: boolean;
  readonly statement: Statement | null;
}

/** Families with skipped n have no proof, so this many later n are simply tried. */
const LOOKAHEAD = 300;
const LOOKAHEAD_MS = 200;

const following = (last: bigint, length: number): bigint[] => Array.from({ length }, (_, i) => last + BigInt(i + 1));

function predicts(pattern: Pattern, n: bigint): boolean {
  if (pattern.kind === 'periodic') return pattern.residues.includes(Number(mod(n, BigInt(pattern.period))));
  return pattern.kind === 'always' || pattern.kind === 'eventually';
}

/** Each n past `last` where statement and pattern can first differ: the exceptions, and rounds of both periods. */
function disagreements(statement: Statement, pattern: Pattern, last: bigint): bigint[] {
  const round = statement.period * (pattern.kind === 'periodic' ? pattern.period : 1);
  const exceptions = new Set(statement.exceptions.filter((n) => n > last));
  const settled = [last, statement.from - 1n, ...exceptions].sort(ascending).at(-1) as bigint;
  return [...following(last, round), ...exceptions, ...following(settled, round)]
    .filter((n) => (isUsuallyGreedy(statement, n) !== exceptions.has(n)) !== predicts(pattern, n))
    .sort(ascending);
}

/** What a scan has seen. */
export interface Observed {
  readonly pattern: Pattern;
  readonly last: bigint;
}

/**
 * Declares a quick look past the last n of a scan, if that has ended. The proof only says where to look: each breach is a
 * verdict of its own.
 */
export function lookAhead(
  formulas: Formulas,
  observed: () => Observed | null,
  scheduler: Scheduler,
): () => Breach | null {
  const when = (): boolean => !['empty', 'irregular'].includes(observed()?.pattern.kind ?? 'empty');
  const proof = scheduler.extra(() => checkedProof(formulas, undefined).checked.statement, { when });
  function findBreach(): Breach | null {
    const { pattern, last } = observed() as Observed;
    const statement = valueIfKnown(proof.now) ?? null;
    for (const n of statement ? disagreements(statement, pattern, last) : following(last, LOOKAHEAD)) {
      const { greedy } = familyRow(formulas, n);
      if (greedy !== null && greedy !== predicts(pattern, n)) return { n, greedy, statement };
    }
    return null;
  }
  const breach = scheduler.extra(findBreach, { when, mostMs: LOOKAHEAD_MS });
  return () => valueIfKnown(breach.now) ?? null;
}
