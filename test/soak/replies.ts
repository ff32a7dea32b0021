import { QUESTIONS } from '../../commands/questions.ts';
import { interruptInNode } from '../../src/compute/interrupt.ts';
import { answer } from '../../src/questions/answer.ts';
import { Detail } from '../../src/replies/format.ts';
import { toText } from '../../src/replies/text.ts';
import { familyOf, LARGE_SHAPES, SMALL_SHAPES, setOf } from './shapes.ts';

/** Short, so that many replies are those of a job that ran out of time. */
const FRONT_END = {
  questions: QUESTIONS,
  timeMs: 300,
  patienceMs: 300,
  longestList: 20_000,
  attachesFiles: true,
  interrupt: interruptInNode,
};

function optionsFor(d) {
  const coins = setOf(d, d.pick([SMALL_SHAPES, LARGE_SHAPES]));
  const generators = coins.join(', ');
  const amount = String(d.big(0, 2) + d.big(0, 9) * d.pick(coins) + d.big(0, d.pick([0, 9, 1e12])) * d.pick(coins));
  const maybe = (value) => d.pick([value, undefined]);
  const stock = coins.slice(d.int(0, coins.length - 1)).map((coin) => `${d.int(0, 9)}x${coin}`);
  const range = `${d.pick(['', 'at most ', 'at least ', '2..'])}${d.int(0, 20)}`;
  const limits = { coins: maybe(range), stock: maybe(stock.join(', ')) };
  const { text, from } = familyOf(d);
  return {
    check: { generators },
    why: { generators },
    design: { size: d.int(1, 5), 'up-to': String(d.int(1, 80)), pay: maybe('greedy'), keep: maybe(`${d.int(1, 30)}`) },
    family: { generators: text, from: String(from ?? 0), to: String(d.int(3, 40)) },
    prove: { generators: d.pick([text, generators]), from: from?.toString() },
    repair: { generators },
    represent: {
      generators,
      target: amount,
      steps: maybe(d.pick(['subtraction', 'division', 'table'])),
      stock: maybe(stock.join(', ')),
      change: maybe(true),
    },
    reach: { generators, ...limits },
    ways: { generators, target: amount, ...limits, from: maybe(d.int(1, 60)) },
    semigroup: { generators, element: maybe(amount) },
    transform: {
      generators,
      operation: d.pick(['shift', 'quotient', 'duplicate']),
      by: d.pick([amount, `${d.int(-9, 9)}`]),
    },
  };
}

/** A question, from its options to its text. It may refuse or run out of time, but it may not fail from within. */
export const replies = {
  draw(d) {
    const [name, options] = d.pick(Object.entries(optionsFor(d)));
    return { name, options };
  },
  check({ name, options }, judge) {
    const found = answer({ name, values: options }, FRONT_END);
    if ('error' in found) return judge.note('questions refused');
    const text = toText(found.view(new Detail(60, true)));
    judge.same(
      'replies',
      () => text.match(/.*(undefined|NaN|\[object|(?<![\d.,])1 (coins|ways|amounts|sets|gaps|steps)).*/),
      null,
    );
  },
};
