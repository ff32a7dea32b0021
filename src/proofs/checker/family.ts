import { type LimitError, overLimit, quote } from '../../engine/errors.ts';
import { generatorsAt } from '../../formulas/evaluate.ts';
import type { Item } from '../../formulas/syntax.ts';
import { t } from '../../language/translate.ts';
import { integersOf, MOST, type Table } from './certificate.ts';
import { insist } from './flaw.ts';
import { checkRules, type Findings, type Row } from './rules.ts';
import { bitsIn, compare, type Sequences, sign } from './sequences.ts';

function growingLength(subject: string): LimitError {
  return overLimit`growing-family: ${subject} changes its length with n. A proof here checks one list of rules for all n, so it needs a fixed number of generators, or else a sequence whose sets only gain terms.`;
}

/** The sequences through the columns of some lists of one length. */
function columnsOf(ring: Sequences, samples: readonly (readonly bigint[])[]): Row {
  // This also pays for sorting them.
  ring.meter.spend(samples.length * samples[0].length * (25 + bitsIn(samples[0]) / 50));
  return samples[0].map((_, i) => ring.through(samples.map((sample) => sample[i])));
}

/** The formulas as sequences, positive for every n, from their first `count` values. One value stands for itself. */
export function formulasAlong(ring: Sequences, items: readonly Item[], start: bigint, count: number): Row {
  const sequences = items.flatMap((item) => {
    const samples = Array.from({ length: count }, (_, m) =>
      generatorsAt(item, { n: start + ring.step * BigInt(m) }, ring.meter.forFormulas),
    );
    // The length of a range is a sequence of the same degree, so these samples show whether it is constant.
    if (samples.some(({ length }) => length !== samples[0].length)) throw growingLength(quote(item.text));
    return columnsOf(ring, samples);
  });
  insist(
    sequences.every((sequence) => sign(sequence) > 0),
    t`a generator is not positive`,
  );
  return sequences;
}

function checkTables(ring: Sequences, values: Row, tables: readonly Table[]): Findings {
  const sorted = values.toSorted(compare);
  const generators = sorted.filter((value, i) => i === 0 || compare(value, sorted[i - 1]) > 0);
  insist(generators.length <= MOST.generators, t`there are too many generators: the limit is ${MOST.generators}`);
  insist(
    tables.length <= ring.order() && tables.every(({ length }) => length === tables[0].length),
    t`the seeds do not match each other`,
  );
  const rows = tables[0].map((_, i) => tables.map((table) => integersOf(table[i], generators.length)));
  return checkRules(
    ring,
    generators,
    rows.map((samples) => columnsOf(ring, samples)),
  );
}

export function checkSingle(ring: Sequences, items: readonly Item[], n: bigint, table: Table): Findings {
  return checkTables(ring, formulasAlong(ring, items, n, 1), [table]);
}

/** For `start` and every later n of its class. */
export function checkSeeds(ring: Sequences, items: readonly Item[], start: bigint, seeds: readonly Table[]): Findings {
  return checkTables(ring, formulasAlong(ring, items, start, ring.order()), seeds);
}
