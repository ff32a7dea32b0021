import { parse } from '@messageformat/parser';
import { buildSync } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { catalogueModule, entriesOf, isTranslated, TRANSLATED } from '../../scripts/catalogues.ts';
import { messagesIn, sourceMessages } from '../../scripts/messages.ts';
import { badInput } from '../../src/engine/errors.ts';
import { inLanguage, withCatalogue } from '../../src/language/in-node.ts';
import { either, languageOf, messageId, plural, t } from '../../src/language/translate.ts';
import { grouped } from '../../src/replies/format.ts';

const IDS = new Set(sourceMessages().map(({ id }) => id));

const tokensIn = (tokens) =>
  tokens.flatMap((token) => [token, ...tokensIn(token.cases?.flatMap((one) => one.tokens) ?? [])]);
const distinct = (items) => [...new Set(items)].sort();

/** What a translation must keep. It may add a plural to any placeholder. */
function skeletonOf(message) {
  const tokens = tokensIn(parse(message));
  const text = tokens.map(({ value = '' }) => value).join(' ');
  return {
    placeholders: distinct(tokens.flatMap(({ arg }) => arg ?? [])),
    selections: distinct(
      tokens.flatMap(({ type, arg, cases }) => (type === 'select' ? cases.map(({ key }) => `${arg} ${key}`) : [])),
    ),
    // The library would format these by the locale, with a point or a comma that could be decimal.
    formatsNumbers: tokens.some(({ type }) => type === 'octothorpe' || type === 'function'),
    marks: ['**', '`'].map((mark) => [text.includes(mark), text.split(mark).length % 2]),
    names: distinct(text.match(/<[#@]|(?<![\w.])(?:\/puzzle [a-z-]+|--[a-z]+)/g) ?? []),
  };
}

describe.each(TRANSLATED)('the catalogue %s', (language) => {
  const entries = entriesOf(language);

  test('has every message of the source. If not, run `npm run messages` and translate the new ones', () => {
    const done = new Set(entries.filter(isTranslated).map(({ msgid }) => msgid));
    expect([...IDS].filter((id) => !done.has(id))).toEqual([]);
  });

  test('has no stale message', () => {
    expect(entries.filter(({ msgid }) => !IDS.has(msgid))).toEqual([]);
  });

  test('keeps the placeholders, marks and names of each message', () => {
    for (const { msgid, msgstr } of entries) expect(skeletonOf(msgstr[0]), msgid).toEqual(skeletonOf(msgid));
  });
});

function compiled(language, translations, comments) {
  const entries = Object.entries(translations).map(([msgid, text]) => ({ msgid, msgstr: [text], comments }));
  const { outputFiles } = buildSync({ ...catalogueModule(language, entries), globalName: 'built', write: false });
  return new Function(`${outputFiles[0].text}return built.catalogue`)();
}

const coins = (count) => t`It takes ${plural(count, '# coin')}.`;
const COINS = 'It takes {0, plural, one {{0} coin} other {{0} coins}}.';

test('a language has its own plural rules, which are exact for a count of any size', () => {
  const polish = compiled('pl', { [COINS]: '{0, plural, one {{0} moneta} few {{0} monety} other {{0} monet}}' });
  const huge = 10n ** 30n + 22n;
  expect(withCatalogue(polish, () => [1, 3, 5, 12, 22, huge].map(coins))).toEqual([
    '1 moneta',
    '3 monety',
    '5 monet',
    '12 monet',
    '22 monety',
    `${huge} monety`,
  ]);
});

test.each([
  ['missing', {}, undefined],
  ['empty', { [COINS]: '' }, undefined],
  ['fuzzy', { [COINS]: 'Son {0}.' }, { flag: 'fuzzy' }],
])('an entry that is %s falls back to English', (_, translations, comments) => {
  expect(withCatalogue(compiled('es', translations, comments), () => coins(1))).toBe('It takes 1 coin.');
});

test('an id is the English sentence, with its braces and apostrophes as text', () => {
  const sentence = (tag, value) => tag`The set {${value}} isn't '${value}'${either(value, " or {#}'", '!')}`;
  const id = sentence((wording, ...values) => messageId(wording, values));
  const english = compiled('en', { [id]: `>${id}` });
  for (const value of ['1, $&', ''])
    expect(withCatalogue(english, () => sentence(t, value))).toBe(`>${sentence(t, value)}`);
});

test('a refusal is translated, and keeps its code and facts', () => {
  const refuse = () => badInput`empty-range: ${'`5..3`'} is an empty range.`;
  expect(inLanguage('es', refuse)).toMatchObject({
    code: 'empty-range',
    facts: ['`5..3`'],
    message: '`5..3` es un intervalo vacío.',
  });
  expect(refuse().message).toBe('`5..3` is an empty range.');
});

test('work in two languages can interleave', async () => {
  const work = async () => [t`Details`, await null, t`Back`, grouped(73682)].filter(Boolean);
  expect(await Promise.all([inLanguage('es', work), inLanguage('es', () => inLanguage('en', work))])).toEqual([
    ['Detalles', 'Volver', '73\u202F682'],
    ['Details', 'Back', '73,682'],
  ]);
});

test('a locale has the language of its first part', () => {
  const locales = ['es-ES', 'es-419', 'ES_mx', 'en-GB', 'et', 'constructor', '', null];
  expect(locales.map(languageOf)).toEqual(['es', 'es', 'es', 'en', undefined, undefined, undefined, undefined]);
});

test.each([
  ['const TITLE = t`Why?`;', /before anyone has asked/],
  ["const f = (n) => plural(n, '# coin');", /directly in a message/],
  [`const f = (n, noun) => t\`It takes \${plural(n, noun)}.\`;`, /plain string/],
  ['const f = (text) => msg(text);', /plain string/],
])('code that would miss its catalogue is refused: %s', (source, reason) => {
  expect(() => messagesIn('a.ts', source)).toThrow(reason);
});
