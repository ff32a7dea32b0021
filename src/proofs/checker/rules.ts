import { t } from '../../language/translate.ts';
import { insist, type Meter } from './flaw.ts';
import { compare, firstValue, minus, ONE, type Sequence, type Sequences, sign, sum, ZERO } from './sequences.ts';

/** The points x with low ≤ x < high, of which there is at least one for every n. */
export interface Box {
  readonly low: readonly Sequence[];
  readonly high: readonly Sequence[];
}

type Ranks = readonly number[];

/** Zero and the distinct entries, ascending for every n. */
function levelsOf(entries: readonly Sequence[]): Sequence[] {
  return [...new Map([ZERO, ...entries].map((entry) => [String(entry), entry])).values()].sort(compare);
}

/** Cuts the points that lie above no lead into boxes. The order of the entries is fixed, so only their ranks matter. */
function boxesUnder(leads: readonly (readonly Sequence[])[], axes: number, meter: Meter): Box[] {
  const levels = Array.from({ length: axes }, (_, i) => levelsOf(leads.map((lead) => lead[i])));
  const ranks = levels.map((list) => new Map(list.map((level, rank) => [String(level), rank])));
  const corners: Ranks[] = leads.map((lead) => ranks.map((rankOf, i) => rankOf.get(String(lead[i])) as number));
  const boxes: Box[] = [];
  const parts = [{ corners, low: levels.map(() => 0), high: levels.map(({ length }) => length) }];
  for (let part = parts.pop(); part; part = parts.pop()) {
    const { low, high } = part;
    meter.spend(10 + (part.corners.length * axes) / 4);
    const inside = part.corners.filter((corner) => corner.every((rank, i) => rank < high[i]));
    if (inside.length === 0) {
      insist(
        high.every((rank, i) => rank < levels[i].length),
        t`infinitely many points lie under the leads`,
      );
      meter.spend(10 * axes);
      boxes.push({ low: low.map((rank, i) => levels[i][rank]), high: high.map((rank, i) => levels[i][rank]) });
      continue;
    }
    // Any cut is right. One at the corner that is nearest to covering the part makes few boxes.
    const reaches = inside.map((corner) => corner.filter((rank, i) => rank > low[i]).length);
    const corner = inside[reaches.indexOf(Math.min(...reaches))];
    const axis = corner.findIndex((rank, i) => rank > low[i]);
    if (axis < 0) continue;
    parts.push({ corners: inside, low: low.with(axis, corner[axis]), high });
    parts.push({ corners: inside, low, high: high.with(axis, corner[axis]) });
  }
  return boxes;
}

/** An entry for each generator. */
export type Row = readonly Sequence[];

/** Replaces `lead` by `tail`, a greedier payment of the same value. */
export interface Rule {
  readonly lead: Row;
  readonly tail: Row;
  readonly value: Sequence;
  readonly addsCoins: boolean;
}

/** What has been checked, for one n or for all n of a class from some start. */
export interface Findings {
  readonly generators: Row;
  readonly bezout: Row;
  /** The gcd. */
  readonly divisor: Sequence;
  readonly rules: readonly Rule[];
  /** The greedy payments without the largest coin. */
  readonly boxes: readonly (Box & { readonly size: Sequence })[];
  /** The rule whose value is the smallest counterexample, or null for a greedy set. */
  readonly failure: Rule | null;
}

function ruleOf(ring: Sequences, relation: Row, generators: Row): Rule {
  ring.meter.spend(100);
  const signs = relation.map(sign);
  insist(signs.findLast(Boolean) === -1, t`a rule does not lead to a greedier payment`);
  const lead = relation.map((entry, i) => (signs[i] > 0 ? entry : ZERO));
  const tail = relation.map((entry, i) => minus(lead[i], entry));
  const value = ring.dot(lead, generators);
  insist(minus(value, ring.dot(tail, generators)).length === 0, t`a rule changes the amount`);
  return { lead, tail, value, addsCoins: sign(sum(relation)) < 0 };
}

function sizeOf(ring: Sequences, { low, high }: Box, top: Sequence): Sequence {
  return high.reduce((soFar, end, i) => {
    const size = ring.times(soFar, minus(end, low[i]));
    // Stopping here keeps the numbers of a false certificate short.
    insist(size.length <= ring.order() && firstValue(size) <= firstValue(top), t`too many points lie under the leads`);
    return size;
  }, ONE);
}

/** The generators must be positive and ascending. `docs/methods.md` argues that these checks are enough. */
export function checkRules(ring: Sequences, generators: Row, [bezout, ...relations]: readonly Row[]): Findings {
  const top = generators[generators.length - 1];
  const rules = relations.map((relation) => ruleOf(ring, relation, generators));
  const leads = rules.map(({ lead }) => lead);
  const boxes = boxesUnder(leads, generators.length - 1, ring.meter).map((box) => ({
    ...box,
    size: sizeOf(ring, box, top),
  }));
  const divisor = ring.dot(bezout, generators);
  const count = sum(boxes.map(({ size }) => size));
  insist(minus(ring.times(count, divisor), top).length === 0, t`the points under the leads have the wrong count`);

  const adding = rules.filter(({ addsCoins }) => addsCoins);
  const failure = adding.length === 0 ? null : adding.reduce((a, b) => (compare(a.value, b.value) > 0 ? b : a));
  insist(
    !failure || leads.every((lead) => lead.some((entry, i) => compare(entry, failure.tail[i]) > 0)),
    t`a rule that adds coins does not end in a greedy payment`,
  );
  return { generators, bezout, divisor, rules, boxes, failure };
}
