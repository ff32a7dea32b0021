import TinyQueue from 'tinyqueue';
import { abs, ascending } from '../arithmetic.ts';
import type { Budget } from '../budget.ts';
import { LimitError } from '../errors.ts';
import type { Generators } from '../generators.ts';
import { addMultiple, cost, isBelow, negativePart, positivePart, subtract, type Vector } from '../vectors.ts';
import { positiveRelation, type RelationLattice, relationValue } from './relations.ts';
import { type Rule, rewritePayment, rewriteRelation, supportOf, toRule } from './rules.ts';

const MOST_RULES = 30_000;
/** A rule crawls when it differs from its parent by less than this fraction of its value. */
const CRAWL = 32n;
/** A crawl may go round several short rules, so its direction is measured from this many ancestors. */
const ANCESTORS = 4;

interface Entry extends Rule {
  /** The relations that this one crawled from, latest first. */
  readonly trail: readonly Vector[];
  retired: boolean;
}

interface Candidate {
  readonly relation: Vector;
  readonly value: bigint;
  /** The two rules whose difference it is, longer first. */
  readonly parents: readonly Entry[];
}

/** Where the crawl from `from` through `to` first changes the sign of an entry: the points on both sides of that. */
function crawlEnds(from: Vector, to: Vector): Vector[] {
  const step = subtract(to, from);
  const turns = to.flatMap((entry, i) => (entry * step[i] < 0n ? [abs(entry / step[i])] : [])).sort(ascending);
  return turns.filter((turn) => turn > 1n).flatMap((turn) => [turn, turn + 1n].map((q) => addMultiple(to, q, step)));
}

/** The rules worth pairing with a new one: leads that overlap it, at a minimal common multiple (Gebauer and Möller). */
function partners(rule: Rule, rules: readonly Entry[], budget: Budget): Entry[] {
  const extras = rules.map((other) => {
    const extra = positivePart(subtract(other.lead, rule.lead));
    return { other, extra, support: supportOf(extra), size: cost(extra) };
  });
  const minimal: typeof extras = [];
  for (const next of extras.sort((a, b) => ascending(a.size, b.size))) {
    const covered = minimal.some(({ extra, support }) => (support & ~next.support) === 0 && isBelow(extra, next.extra));
    if (!covered) minimal.push(next);
  }
  budget.spend(rules.length * (1 + minimal.length / 100));
  return minimal.map(({ other }) => other).filter((other) => (other.support & rule.support) !== 0);
}

function withGreedyTail(rule: Rule, rules: readonly Rule[], generators: Generators, budget: Budget): Rule {
  return toRule(subtract(rule.lead, rewritePayment(negativePart(rule.relation), rules, budget)), generators);
}

/**
 * The reduced Gröbner basis of the relations: one rule for each corner of the staircase of greedy payments.
 * This is Buchberger's completion on vectors, lowest value first (Roune, 2008), with a jump to the end of each crawl.
 */
export function completeRules(lattice: RelationLattice, budget: Budget): Rule[] {
  const { generators } = lattice;
  const queue = new TinyQueue<Candidate>([], (a, b) => ascending(a.value, b.value));
  const offer = (relation: Vector, parents: readonly Entry[] = []): void =>
    queue.push({ relation, parents, value: relationValue(relation, generators) });
  // The positive relation makes every variable invertible. Without it the basis need not generate all relations.
  for (const relation of [...lattice.basis.vectors, positiveRelation(lattice)]) offer(relation);

  let rules: Entry[] = [];
  for (let candidate = queue.pop(); candidate; candidate = queue.pop()) {
    if (candidate.parents.some((parent) => parent.retired)) continue;
    const relation = rewriteRelation(candidate.relation, rules, budget);
    if (!relation) continue;
    const made = toRule(relation, generators);
    const [parent] = candidate.parents;
    const crawls = parent && relationValue(subtract(relation, parent.relation), generators) * CRAWL < made.value;
    const trail = crawls ? [parent.relation, ...parent.trail].slice(0, ANCESTORS) : [];
    const rule: Entry = { ...made, trail, retired: false };
    for (const ancestor of trail) for (const end of crawlEnds(ancestor, relation)) offer(end);

    for (const old of rules) {
      old.retired = (rule.support & ~old.support) === 0 && isBelow(rule.lead, old.lead);
      if (old.retired) offer(subtract(old.relation, relation));
    }
    rules = rules.filter((old) => !old.retired);
    for (const other of partners(rule, rules, budget)) {
      offer(subtract(relation, other.relation), rule.value > other.value ? [rule, other] : [other, rule]);
    }
    if (rules.push(rule) > MOST_RULES) throw new LimitError('The staircase of this set has too many corners to list.');
  }
  return rules.map((rule) => withGreedyTail(rule, rules, generators, budget));
}
