import { PENDING, valueIfKnown } from '../../compute/known.ts';
import type { Scheduler } from '../../compute/scheduler.ts';
import { ascending, mod } from '../../engine/arithmetic.ts';
import { lazy } from '../../engine/budget.ts';
import { fitsMemory } from '../../engine/limits.ts';
import { canGetStuck } from '../../engine/payments/stuck.ts';
import { parseInteger } from '../../input/readers/amount.ts';
import type { Formulas } from '../../input/readers/family.ts';
import type { Statement } from '../../proofs/checker/claims.ts';
import { checkedProof } from '../../proofs/prove.ts';
import { type Cell, toCsv } from '../../replies/csv.ts';
import { type FamilyRange, type FamilyRow, familyRow, familyScan, readFamily } from '../../scans/family.ts';
import { findPattern, type Pattern, type Verdicts } from '../../scans/pattern.ts';
import { isUsuallyGreedy } from '../prove/notation.ts';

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
export interface Scanned {
  readonly pattern: Pattern;
  readonly last: bigint;
}

/**
 * Declares a quick look past the last n of a scan, if that has ended. The proof only says where to look: each breach is a
 * verdict of its own.
 */
export function lookAhead(
  formulas: Formulas,
  observed: () => Scanned | null,
  scheduler: Scheduler,
): () => Breach | null {
  const when = (): boolean => !['empty', 'irregular'].includes(observed()?.pattern.kind ?? 'empty');
  const proof = scheduler.extra(() => checkedProof(formulas, undefined).checked.statement, { when });
  function findBreach(): Breach | null {
    const { pattern, last } = observed() as Scanned;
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

/** What a scan found for n = from, from + 1, …, one verdict each. */
export interface FamilyFindings {
  readonly verdicts: Verdicts;
  readonly pattern: Pattern;
  readonly breach: Breach | null;
  /** Why the first skipped n was skipped. */
  readonly firstSkip: string | null;
  /** Whether some set can get textbook greedy stuck. */
  readonly looksAhead: boolean;
  readonly stoppedBy: 'time' | 'size' | 'memory' | null;
  readonly csv: string;
}

export interface FamilyReport {
  readonly range: FamilyRange;
  readonly formulas: string;
  readonly scanned: number;
  /** Null while the scan is running. */
  readonly findings: FamilyFindings | null;
}

/** Below the 10 MiB that Discord takes. */
const MOST_CSV_BYTES = 9_500_000;
/** The bytes of memory to allow for each byte of CSV. They cover its rows, and its copies on the way to Discord. */
const CSV_COST = 32;
/** The pattern and the reply need the rest of the time. */
const SCAN_SHARE = 0.96;

export function readFamilyRange({ generators, from, to }: Record<'generators' | 'from' | 'to', string>): FamilyRange {
  return { formulas: generators, from: parseInteger(from, '`from`'), to: parseInteger(to, '`to`') };
}

export const FAMILY_COLUMNS: readonly string[] = ['n', 'generators', 'greedy', 'counterexample', 'skipped'];

export function familyCells(row: FamilyRow): Cell[] {
  if (row.greedy === null) return [row.n, null, null, null, row.skipped];
  return [row.n, row.generators.join(' '), row.greedy, row.counterexample?.amount, null];
}

/** What is kept of some rows, which are too large to keep whole. */
type Kept = Pick<FamilyFindings, 'verdicts' | 'firstSkip' | 'looksAhead' | 'csv'>;

const keptOf = (rows: readonly FamilyRow[]): Kept => ({
  verdicts: rows.map(({ greedy }) => greedy),
  firstSkip: rows.find((row) => row.greedy === null)?.skipped ?? null,
  looksAhead: rows.some((row) => row.greedy !== null && canGetStuck(row.generators)),
  csv: toCsv(rows.map(familyCells)),
});

export function familyJob(range: FamilyRange, scheduler: Scheduler): () => FamilyReport {
  const formulas = readFamily(range);
  // The latest chunk is still rows, so that an interruption loses none of them and counts none twice.
  const chunks: (Kept | FamilyRow[])[] = [];
  function scanAll(): FamilyFindings['stoppedBy'] {
    const scan = familyScan(range);
    let bytes = 0;
    for (const chunk of scan.chunks()) {
      const rows: FamilyRow[] = [];
      chunks.push(rows);
      scan.run(chunk, (row) => rows.push(row));
      const kept = keptOf(rows);
      bytes += kept.csv.length;
      const isFull = bytes > MOST_CSV_BYTES || !fitsMemory(CSV_COST * bytes);
      chunks[chunks.length - 1] = isFull ? [] : kept;
      if (isFull) return bytes > MOST_CSV_BYTES ? 'size' : 'memory';
      scheduler.showProgress();
    }
    return null;
  }
  const scanning = scheduler.essential(scanAll, { share: SCAN_SHARE });
  const found = lazy(() => {
    const all = chunks.map((chunk) => (Array.isArray(chunk) ? keptOf(chunk) : chunk));
    const verdicts = all.flatMap((kept) => kept.verdicts);
    return {
      verdicts,
      pattern: findPattern(verdicts, range.from),
      last: range.from + BigInt(verdicts.length - 1),
      firstSkip: all.find(({ firstSkip }) => firstSkip)?.firstSkip ?? null,
      looksAhead: all.some((kept) => kept.looksAhead),
      csv: toCsv([FAMILY_COLUMNS]) + all.map(({ csv }) => csv).join(''),
    };
  });
  const breach = lookAhead(formulas, () => (scanning.now.known ? found() : null), scheduler);
  return () => {
    const { now } = scanning;
    const scanned = chunks.reduce((sum, chunk) => sum + (Array.isArray(chunk) ? chunk : chunk.verdicts).length, 0);
    const stoppedBy: FamilyFindings['stoppedBy'] = now.known ? now.value : 'time';
    const findings = now === PENDING ? null : { ...found(), breach: breach(), stoppedBy };
    return { range, formulas: formulas.text, scanned, findings };
  };
}
