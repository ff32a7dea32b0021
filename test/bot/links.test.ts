import fc from 'fast-check';
import { expect, test } from 'vitest';
import { addressOf, readAddress } from '../../src/questions/address.ts';
import { parseSettings } from '../../src/settings.ts';
import { startBot } from '../support/bot.ts';

const SITE_URL = 'https://example.org/coins/';

test('any text comes back from an address as it was, also after a browser has parsed that', () => {
  const text = fc.oneof(
    fc.string({ unit: 'grapheme', minLength: 1 }),
    fc.string({ unit: fc.constantFrom(...'1+ ,^(%20&=?#\n'), minLength: 1 }),
  );
  fc.assert(
    fc.property(fc.constantFrom('check', 'census sets'), text, text, (name, generators, upTo) => {
      const texts = { generators, 'up-to': upTo };
      expect(readAddress(new URL(SITE_URL + addressOf(name, texts)).hash)).toEqual({ name, texts });
    }),
  );
});

test.each([
  ['5,8,9', '5,8,9'],
  ['3,2^64+1', '3,2^64+1'],
  ['n,n+1,n+2', 'n,n+1,n+2'],
  ['5,+8,+9', '5, 8, 9'],
  ['5+8+9', '5 8 9'],
  ['3%2C+2%5E64%2B1', '3, 2^64+1'],
  ['100%', '100%'],
  ['s=1?', 's=1?'],
])('the address with %s asks about %s', (written, generators) => {
  expect(readAddress(`#check?generators=${written}`)).toEqual({ name: 'check', texts: { generators } });
});

test('with SITE_URL, both pages of a reply link to its question', async () => {
  const { ask, press, discord } = await startBot({ SITE_URL: `${SITE_URL}#check` });
  const reply = await ask('/check 5,8,9 private: True');
  expect(reply.embeds[0].url).toBe(`${SITE_URL}#check?generators=5,8,9`);
  await press(reply, 'Details');
  expect(reply.embeds[0].url).toBe(`${SITE_URL}#check?generators=5,8,9`);
  expect((await ask('/census sets size: 3 min: 2 max: 9 minimal: True')).embeds[0].url).toBe(
    `${SITE_URL}#census%20sets?size=3&min=2&max=9&minimal=true`,
  );
  expect(discord.refusals).toEqual([]);
});

test('the check of a message links to the set that was found in it', async () => {
  const { checkMessage } = await startBot({ SITE_URL });
  const reply = await checkMessage({ content: 'Hello! Is {1, 3, 4} greedy?' });
  expect(reply.embeds[0].url).toBe(`${SITE_URL}#check?generators=1,%203,%204`);
});

test('a reply has no link without SITE_URL, or if the link would be too long', async () => {
  const [plain, linking] = await Promise.all([startBot(), startBot({ SITE_URL })]);
  const long = await linking.ask(`/check ${Array.from({ length: 400 }, (_, i) => i + 1).join(', ')}`);
  for (const { embeds } of [await plain.ask('/check 5,8,9'), long])
    expect([embeds[0].title, embeds[0].url]).toEqual([expect.stringContaining('greedy'), undefined]);
});

test.each(['example.org', 'javascript:alert(1)', 'https://name:secret@example.org/'])(
  'SITE_URL=%s is refused',
  (url) => {
    expect(() => parseSettings({ SITE_URL: url })).toThrow(/^Bad setting: SITE_URL must/);
  },
);
