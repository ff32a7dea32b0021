import { spawnSync } from 'node:child_process';
import { builtFile } from '../src/built-file.ts';
import { resultOrRefusal } from '../src/engine/errors.ts';
import { findGenerators, LIMITS, parseGenerators, parseWithTarget } from '../src/index.ts';
import { parseFormulas } from '../src/input/readers/family.ts';
import { parseStock } from '../src/input/readers/stock.ts';
import { drawSet, seeded } from './inputs.ts';
import { measure } from './measure.ts';
import { duration, figure, median, printRow, printTable, requireAgreement } from './report.ts';

/** A text that takes longer to read goes to the slow lane. */
const QUICK_TURN_MS = 150;
const ROUNDS = 9;
const SETS = 100_000;
const PROGRAM = builtFile('src/cli/main.cjs');
const COINS = '1 5 10';

const READERS: Readonly<Record<string, (text: string) => unknown>> = {
  'a set': parseGenerators,
  'a message': findGenerators,
  'an amount': (text) => parseWithTarget(COINS, text),
  'a stock': (text) => parseStock(text, COINS, parseGenerators(COINS)),
  'a family': parseFormulas,
};

/** The pieces that each kind of text repeats. `#` counts up. */
const KINDS: Readonly<Record<string, readonly string[]>> = {
  Digits: ['1', '1.', '١'],
  'Runs of `1,000`': ['1,000', '1,000 ', '1 000 ', '1.000 '],
  'Runs of `9^`, and other arithmetic': ['9^', '1+', '+-', '(1),', '1/'],
  'Long numbers': ['9^999,', '10^999+#,', '3^(2000-#),', '10^4999/10^(4999-#),', 'fib(4700),', '1e-999,'],
  Lists: ['1,', '1 ', '#, ', '{1,2}', '1\n', '• 1 a\n', '½'],
  Dots: ['1..500 ', '1,2,...,9,', '6^900,6^900*3/2,...,10^999,', '1^2,2^2,...,9^2,'],
  'Units and counts': ['1¢', '$# ', '1p/', '1k ', '2×5 ', '1x', '1円と', '#zł #gr ', 'a:1,'],
  Words: ['With 3 and # cent stamps, what can I pay? ', 'a ', 'one ', 'a (1) ', '1,2 a b c. '],
  'Changes and records': [
    '1..500 no # ',
    '1,2 plus # ',
    'usd with a ',
    '{value: #, count: 2},',
    '(#,1),',
    'box of #, ',
  ],
  Formulas: ['n,', 'n+', '#x_#+', 'F_n,', '\\frac{n}{2},', '\\binom{n}{24},'],
};

/** The piece repeated: by itself, in a question, before a family's dots, and with an end that has it refused. */
function textsOf(piece: string, length: number): string[] {
  let body = '';
  for (let i = 1; body.length < length - 2 * piece.length - 10; i++) body += piece.replaceAll('#', String(i));
  return [body, `is it ${body}?`, `${body}n, ..., 2n`, `${body}@a`];
}

function timeOf(read: (text: string) => unknown, text: string, rounds: number): number {
  const times = Array.from({ length: rounds }, () => {
    const start = performance.now();
    resultOrRefusal(() => read(text));
    return performance.now() - start;
  });
  return median(times);
}

function casesOf(pieces: readonly string[], length: number, rounds: number): { ms: number; name: string }[] {
  return pieces.flatMap((piece) =>
    textsOf(piece, length).flatMap((text) =>
      Object.entries(READERS).map(([reader, read]) => ({
        ms: timeOf(read, text, rounds),
        name: `\`${piece.replace('\n', '⏎')}\`, read as ${reader}`,
      })),
    ),
  );
}

function texts(): void {
  printTable(
    'Reading a text at the limit',
    'Text',
    'Median',
    'Slowest',
    'Slowest ÷ a quick turn',
    'Growth at four times the length',
    'The slowest is',
  );
  // A running bot has met every kind of text, which is harder on the compiler than one kind.
  casesOf(Object.values(KINDS).flat(), LIMITS.characters / 4, 1);
  for (const [kind, pieces] of Object.entries(KINDS)) {
    const [short, long] = [4, 1].map((part) => casesOf(pieces, LIMITS.characters / part, ROUNDS));
    const [slowest] = long.toSorted((a, b) => b.ms - a.ms);
    const [shortMs, longMs] = [short, long].map((cases) => cases.reduce((sum, { ms }) => sum + ms, 0));
    printRow(
      kind,
      duration(median(long.map(({ ms }) => ms))),
      duration(slowest.ms),
      figure(slowest.ms / QUICK_TURN_MS),
      figure(longMs / shortMs),
      slowest.name,
    );
  }
}

async function files(): Promise<void> {
  printTable(`A file of ${figure(SETS)} small sets`, 'Form', 'Whole program', 'Times the verdicts alone');
  const draw = seeded(SETS);
  const sets = Array.from({ length: SETS }, () => drawSet(3, () => draw(2n, 99n)));
  const bare = await measure('verdicts', sets, 'auto');
  const forms = {
    'Plain rows': sets.map((set) => set.join(', ')),
    'CSV with a header and labels': ['name,coin1,coin2,coin3', ...sets.map((set) => `North,${set}`)],
    'JSON Lines': sets.map((set) => `{"name": "North", "coins": [${set}]}`),
  };
  for (const [form, lines] of Object.entries(forms)) {
    const [input, start] = [lines.join('\n'), performance.now()];
    const { stdout } = spawnSync(process.execPath, [PROGRAM, 'check', '--file', '-'], {
      input,
      encoding: 'utf8',
      maxBuffer: 2 ** 28,
    });
    const ms = performance.now() - start;
    const verdicts = stdout
      .trimEnd()
      .split('\n')
      .map((line) => line.endsWith('is greedy'));
    requireAgreement(String(verdicts) === String(bare.result), form);
    printRow(form, duration(ms), figure(ms / bare.firstMs));
  }
}

export async function reading(): Promise<void> {
  texts();
  await files();
}
