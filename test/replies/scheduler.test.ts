import { expect, test } from 'vitest';
import { known, OUT_OF_TIME, PENDING } from '../../src/compute/known.ts';
import { Scheduler } from '../../src/compute/scheduler.ts';
import { overLimit } from '../../src/engine/errors.ts';
import { answerTo } from '../support/questions.ts';

const HOUR = 3_600_000;

/** Work that needs so many milliseconds. No time passes: a turn is simply long enough, or it is not. */
const taking = (ms, value) => Object.assign(() => value, { ms });
const interrupt = (ms, work) => (work.ms > ms ? OUT_OF_TIME : known(work()));

function run(declare, timing = {}) {
  const scheduler = new Scheduler({ timeMs: HOUR, interrupt, ...timing });
  const told = [];
  function job() {
    const parts = declare(scheduler);
    return () => parts.map((part) => part.ifWanted);
  }
  const report = scheduler.run(job, (soFar) => told.push(soFar));
  return { report, told, isSettled: scheduler.isSettled, isComplete: scheduler.isComplete };
}

test('the essential parts go first and are told, and a slow extra leaves the answer settled', () => {
  expect(run((s) => [s.extra(taking(5000, 'a')), s.essential(taking(5000, 'b')), s.extra(taking(1, 'c'))])).toEqual({
    report: [OUT_OF_TIME, known('b'), known('c')],
    told: [[PENDING, known('b'), PENDING]],
    isSettled: true,
    isComplete: false,
  });
});

test('a part that needs one that is not known is not known for the same reason', () => {
  function tooLarge() {
    throw overLimit`too-large: It is too large.`;
  }
  const withNext = (work) => (s) => {
    const first = s.essential(work);
    return [s.essential(() => first.value), s.extra(() => 1, { when: () => first.now.known })];
  };
  expect(run(withNext(taking(2 * HOUR)))).toMatchObject({ report: [OUT_OF_TIME, null], isSettled: false });
  expect(run(withNext(tooLarge))).toMatchObject({ report: [{ limit: 'It is too large.' }, null], isComplete: true });
});

test('a part keeps to its share of the time', () => {
  const { report } = run((s) => [0.5, 0.7].map((share) => s.essential(taking(0.6 * HOUR, share), { share })));
  expect(report).toEqual([OUT_OF_TIME, known(0.7)]);
});

test('no part waits for one whose trial was too short', () => {
  const { report, told } = run((s) => [s.essential(taking(5000, 'a'), { hasTrial: true }), s.extra(taking(1, 'b'))]);
  expect([told.at(-1), report]).toEqual([
    [PENDING, known('b')],
    [known('a'), known('b')],
  ]);
});

test('a bare run leaves out the extras that the result does not hold', () => {
  const { report } = run((s) => [s.extra(() => 1), s.extra(() => 2, { isInResult: true })], { isBare: true });
  expect(report).toEqual([PENDING, known(2)]);
});

test("a semigroup's headlines wait for nothing else", () => {
  // The first turn reads the question.
  let turns = 5;
  const rationed = (_, work) => (turns-- > 0 ? known(work()) : OUT_OF_TIME);
  const { report } = answerTo(
    'semigroup',
    { generators: '6 9 20', element: '60' },
    { timeMs: HOUR, interrupt: rationed },
  );
  expect(report.invariants).toMatchObject({
    minimalGenerators: { value: [6n, 9n, 20n] },
    verdict: { known: true },
    frobenius: { value: 43n },
    genus: OUT_OF_TIME,
  });
  expect(report.element).toMatchObject({ payments: { value: { minimal: [0n, 0n, 3n] } }, factorizations: OUT_OF_TIME });
});

test("the count of the ways has the front end's patience", () => {
  const countWith = (patienceMs) => {
    const needsThreeSeconds = (ms, work) => {
      const value = work();
      return typeof value === 'bigint' && ms < 3000 ? OUT_OF_TIME : known(value);
    };
    return answerTo('ways', { generators: '1 5', target: '20' }, { patienceMs, interrupt: needsThreeSeconds }).report
      .count;
  };
  expect([2000, Number.POSITIVE_INFINITY].map(countWith)).toEqual([OUT_OF_TIME, known(5n)]);
});
