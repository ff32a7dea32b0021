import { ToWords } from 'to-words';
import { expect, test } from 'vitest';
import { entriesOf } from '../../scripts/catalogues.ts';
import { isKnownUnit } from '../../src/input/money/units.ts';
import { COIN_PRESETS, FAMILY_PRESETS, labelOf } from '../../src/input/presets.ts';
import { parseInteger } from '../../src/input/readers/amount.ts';
import { parseCoinRange, printCoinRange } from '../../src/input/readers/coin-range.ts';
import { parseFormulas } from '../../src/input/readers/family.ts';
import { parseGenerators } from '../../src/input/readers/set.ts';
import { parseStock, printStock } from '../../src/input/readers/stock.ts';
import { SPANISH } from '../../src/input/words/spanish.ts';
import { inLanguage } from '../../src/language/in-node.ts';
import { readDay } from '../../src/puzzles/daily.ts';
import { readPayment } from '../../src/puzzles/read-payment.ts';
import { grouped } from '../../src/replies/format.ts';
import { codeSpans, filesIn, read, section, tableRows } from '../support/docs.ts';
import { range } from '../support/oracle.ts';

const inSpanish = (work) => inLanguage('es', work);
const NOTES = parseGenerators('5, 20, 50');
const stockIn = (text) => parseStock(text, '5, 20, 50', NOTES);

test('a number that another library spells out is read back', () => {
  const speller = new ToWords({ localeCode: 'es-ES' });
  for (const number of [...range(0, 130), ...range(1, 150).map((i) => 37 * i * i)])
    expect(parseInteger(speller.convert(number), 'It'), speller.convert(number)).toBe(BigInt(number));
});

test.each([
  ['¿Es voraz el conjunto {1, 3, 4}?', '1 3 4'],
  ['Hola, tengo monedas de 1, 3 y 4, ¿funciona siempre el algoritmo voraz?', '1 3 4'],
  ['el semigrupo numerico generado por 6, 9 y 20', '6 9 20'],
  ['usd sin 5', '1 10 25 50 100'],
  ['euro sin monedas de 1 y 2', '5 10 20 50 100 200'],
  ['usd con una moneda de 20', '1 5 10 20 25 50 100'],
  ['tres, siete y once', '3 7 11'],
  ['diez, veinte y treinta y cinco', '10 20 35'],
  ['cien y cincuenta', '50 100'],
  ['cien, quinientos y mil', '100 500 1000'],
  ['los cuadrados de 2, 3 y 5', '2 3 5', ['los cuadrados de']],
  ['1, 5, 10 sin límite', '1 5 10', ['sin límite']],
  // These have no Spanish in them.
  ['use 1, 3, 4 once', '1 3 4', ['once']],
  ['1, 5, 30, sin(30)', '1 5 30', ['sin(30']],
])('the set %s', (text, coins, unused) => {
  const set = parseGenerators(text);
  expect([set.generators.join(' '), set.unused]).toEqual([coins, unused]);
});

test('no Spanish word takes the place of one that the reader knows otherwise, as `dime` would', () => {
  const sources = filesIn('src/input', '.ts').filter((file) => !/spanish|other-languages|generated/.test(file));
  const known = new Set(
    sources.flatMap((file) =>
      read(file)
        .replace(/^\s*(?:\/?\*|\/\/).*/gm, '')
        .match(/\p{L}+/gu),
    ),
  );
  const words = SPANISH.own.flatMap(([, phrases]) => phrases.split(', '));
  // The first is part of `\de` in a pattern, the second resembles the tenge, and the others mean the same there.
  expect(words.filter((word) => known.has(word) || isKnownUnit(word))).toEqual(['de', 'tengo', 'hasta', 'sin']);
  expect(parseGenerators('dime, quarter').generators).toEqual([10n, 25n]);
});

test.each([
  ['3 billetes de 20', [undefined, 3n, undefined]],
  ['tres de 20 y una de 50', [undefined, 3n, 1n]],
  ['dos de cada', [2n, 2n, 2n]],
  ['sin monedas de 5', [0n, undefined, undefined]],
  ['ninguna de 5, el resto ilimitado', [0n, null, null]],
  ['me quedan como máximo veinticinco de 5', [25n, undefined, undefined]],
])('the stock %s', (text, named) => {
  expect(stockIn(text)).toEqual({ named, unused: [] });
});

test.each(['al menos 3 de 20', 'más de 3 de 20', 'menos de 3 de 20'])('a stock has no bound such as %s', (text) => {
  expect(() => stockIn(text)).toThrow(expect.objectContaining({ code: 'bound-in-stock' }));
});

test.each([
  ['como máximo 3', 0n, 3n],
  ['COMO MAXIMO tres monedas', 0n, 3n],
  ['no más de 3 billetes', 0n, 3n],
  ['menos de 4', 0n, 3n],
  ['al menos 3', 3n, null],
  ['3 o más', 3n, null],
  ['entre 3 y 5', 3n, 5n],
  ['de 3 a 5', 3n, 5n],
])('the number of coins %s', (text, min, max) => {
  expect(parseCoinRange(text)).toEqual({ min, max });
});

test('what is printed in Spanish reads back the same, in any language', () => {
  for (const limits of [
    { min: 0n, max: 4n },
    { min: 2n, max: null },
  ]) {
    const printed = inSpanish(() => printCoinRange(limits));
    expect([printed === printCoinRange(limits), parseCoinRange(printed)]).toEqual([false, limits]);
  }
  expect(stockIn(inSpanish(() => printStock(NOTES, [null, 3n, null])))).toEqual({
    named: [null, 3n, null],
    unused: [],
  });
  expect(
    parseInteger(
      inSpanish(() => grouped(1234567)),
      'It',
    ),
  ).toBe(1234567n);
  for (const preset of COIN_PRESETS)
    expect(parseGenerators(inSpanish(() => labelOf(preset)))).toEqual(parseGenerators(preset.name));
  for (const preset of FAMILY_PRESETS)
    expect(parseFormulas(inSpanish(() => labelOf(preset))).text).toBe(parseFormulas(preset.name).text);
  expect(['ayer', 'hoy', 'yesterday'].map((day) => inSpanish(() => readDay(day, 100)))).toEqual([99, 100, 99]);
});

test('each example that the catalogue words differently can be read', () => {
  const spansIn = (text) => text.match(/(?<=`)[^`]+(?=`)/g)?.filter((_, i) => i % 2 === 0) ?? [];
  const reworded = entriesOf('es').flatMap(({ msgid, msgstr }) =>
    spansIn(msgstr[0]).filter((span) => !msgid.includes(span)),
  );
  const readers = [
    (text) => !parseGenerators(text).unused,
    parseCoinRange,
    (text) => readPayment(text, [3n, 7n]),
    (text) => inSpanish(() => readDay(text, 100)),
  ];
  const isRead = (text) =>
    readers.some((read) => {
      try {
        return read(text);
      } catch {
        return false;
      }
    });
  expect(reworded).toContain('dos de 7 y una de 3');
  expect(reworded.filter((text) => !isRead(text))).toEqual([
    '18:30',
    'America/Mexico_City',
    '--certificate ARCHIVO',
    '--latex ARCHIVO',
  ]);
});

test('the Spanish that the docs list is read in full', () => {
  const rows = tableRows(section('docs/languages.md', 'What you can type in Spanish'));
  const [sets, stocks, numbers] = rows.map(([, examples]) => codeSpans(examples));
  expect(sets.flatMap((text) => parseGenerators(text).unused ?? [])).toEqual([]);
  expect(stocks.flatMap((text) => stockIn(text).unused)).toEqual([]);
  expect(numbers.map((text) => parseCoinRange(text).min)).toEqual([0n, 2n, 3n]);
});
