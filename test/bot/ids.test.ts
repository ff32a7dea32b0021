import { expect, test } from 'vitest';
import { startBot } from '../support/bot.ts';
import { buttonsOf, isPrivate, textOf } from '../support/chat.ts';

const MADE_UP = [
  'nothing',
  'constructor',
  'terms:x',
  'puzzle',
  'puzzle:x:1',
  'puzzle:again:x',
  'puzzle:again:beat:easy',
  'puzzle:again:beat:easy:1e30',
  'puzzle:again:beat:easy:86400001',
  'puzzle:again:beat:easy:0',
  'puzzle:again:beat:easy:60000:21',
  'puzzle:again:beat:easy:60000:2:2',
  'puzzle:answer',
  'puzzle:answer:\u0000',
  'puzzle:tap:1:-1',
  'puzzle:share:1',
  'puzzle:end:daily-2031-01-06',
  'puzzle:details:daily-2031-01-06',
  'puzzle:forget',
  'reply',
  'reply:edit:help',
  'reply:words:help',
  'reply:x:check:1 3 4',
  'reply:@x:ways:1 3 4:6',
  'reply:@2:check:1 3 4',
  'reply:details:check:%',
  'reply:details:puzzle end',
  'retry:check:x:public',
  'retry:check:0:x',
  'retry:help:edit:public',
  'ask:puzzle start',
  'ask:x',
  'edit:help',
  'edit:puzzle end',
];

test('a made-up id is refused in private, and changes nothing', async () => {
  const { ask, discord, answered, logged } = await startBot();
  const reply = await ask('/check 1, 301, 401');
  const before = structuredClone(reply);
  for (const click of MADE_UP) {
    const { message } = await answered(discord.act({ click, message: reply.id }, { moderator: true }));
    expect([click, message && textOf(message)]).toEqual([click, expect.stringContaining('I do not know that')]);
  }
  expect([discord.messages.all().filter((one) => !isPrivate(one)), logged]).toEqual([[before], []]);
});

test.each([
  ['vote', ['hint', 'answer', 'submit', 'tray']],
  ['beat', ['yes', 'no']],
])('a round of %s refuses the moves of another kind, at no cost', async (kind, moves) => {
  const { ask, discord, told, bot } = await startBot();
  const post = await ask(`/puzzle start kind: ${kind}`);
  const [, , round] = buttonsOf(post)[0].custom_id.split(':');
  for (const move of moves)
    expect(textOf(await told(discord.act({ click: `puzzle:${move}:${round}`, message: post.id })))).toBe(
      'That button does not belong to this round.',
    );
  expect(await bot.state.database.read((sql) => sql.selectFrom('plays').selectAll().execute())).toEqual([]);
});
