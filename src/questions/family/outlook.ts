import { type Clock, valueIfKnown } from '../../compute/schedule.ts';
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

/** A quick look past the last n of a scan. The proof only says where to look: each breach is a verdict of its own. */
export function findBreach<Report>(
  formulas: Formulas,
  pattern: Pattern,
  last: bigint,
  clock: Clock<Report>,
): Breach | null {
  if (pattern.kind === 'empty' || pattern.kind === 'irregular') return null;
  const statement = valueIfKnown(clock.extra(() => checkedProof(formulas, undefined).checked.statement)) ?? null;
  const candidates = statement ? disagreements(statement, pattern, last) : following(last, LOOKAHEAD);
  const search = (): Breach | null => {
    for (const n of candidates) {
      const { greedy } = familyRow(formulas, n);
      if (greedy !== null && greedy !== predicts(pattern, n)) return { n, greedy, statement };
    }
    return null;
  };
  return valueIfKnown(clock.extra(search, LOOKAHEAD_MS)) ?? null;
}
