import { expect, test } from 'vitest';
import { NodeClock } from '../../src/compute/interrupt.ts';
import { OUT_OF_TIME } from '../../src/compute/schedule.ts';
import { readSemigroup, semigroupJob } from '../../src/questions/semigroup/job.ts';

/** Stands for a machine of any speed: in one round, only the first few turns are long enough. */
class RationedClock extends NodeClock {
  constructor(round, turns) {
    super(Number.POSITIVE_INFINITY);
    Object.assign(this, { round, turns });
  }
  turn(round, work) {
    return round === this.round && this.turns-- > 0 ? super.probe(work, Number.POSITIVE_INFINITY) : OUT_OF_TIME;
  }
  probe = (work) => this.turn('first', work);
  attempt = (work) => this.turn('second', work);
}

test.each(['first', 'second'])("in the %s round, a semigroup's headlines wait for nothing else", (round) => {
  const { invariants, element } = semigroupJob(readSemigroup('6 9 20', '60', 100), new RationedClock(round, 4));
  expect(invariants).toMatchObject({
    minimalGenerators: { value: [6n, 9n, 20n] },
    verdict: { known: true },
    frobenius: { value: 43n },
    genus: OUT_OF_TIME,
  });
  expect(element).toMatchObject({ payments: { value: { minimal: [0n, 0n, 3n] } }, factorizations: OUT_OF_TIME });
});
