import { expect, test } from 'vitest';
import { QUESTIONS } from '../../commands/questions.ts';
import { startBot } from '../support/bot.ts';
import { buttonsOf, isPrivate, labelsOf, textOf } from '../support/chat.ts';
import { matchIn } from '../support/match.ts';
import { travel } from '../support/time.ts';

const spanish = { user: 'Member 1', locale: 'es-419' };
const english = { user: 'Member 2' };
const manager = { user: 'Moderator', manager: true, moderator: true };

const ENGLISH_WORDS = /\b(?:the|is|are|of|and|with|you|your|this|it|coins?|greedy|round|points?)\b/gi;
const englishIn = (message) =>
  [textOf(message), ...labelsOf(message)]
    .join('\n')
    .replace(/`[^`]*`|<[^>]*>/g, '')
    .match(ENGLISH_WORDS) ?? [];

test('each member is answered in their own language, though the question is the same', async () => {
  const { ask, fileOf } = await startBot();
  const actors = [english, spanish, { locale: 'es-ES' }, { locale: 'fr' }];
  const replies = await Promise.all(actors.map((actor) => ask('/ways usd target: $1', actor)));
  const titles = replies.map(({ embeds }) => embeds[0].title.split(' ')[1]);
  expect(titles).toEqual(['Paying', 'Pagar', 'Pagar', 'Paying']);
  const [first, second, third, fourth] = replies.map((reply) => fileOf(reply, 'ways.png'));
  expect([first.equals(second), second.equals(third), first.equals(fourth)]).toEqual([false, true, true]);
  expect(fileOf(replies[1], 'ways.csv')).toEqual(fileOf(replies[0], 'ways.csv'));
});

test('every command is described and answered in Spanish', async () => {
  const { ask, discord } = await startBot();
  const undescribed = (one) => [
    ...(one.description && !(one.description_localizations?.['es-ES'] && one.description_localizations['es-419'])
      ? [one.name]
      : []),
    ...(one.options ?? []).flatMap(undescribed),
  ];
  expect(discord.commands.flatMap(undescribed)).toEqual([]);
  const examples = QUESTIONS.flatMap(({ name, help }) =>
    help
      ? `/${name} ${Object.entries(help.example)
          .map((entry) => entry.join(': '))
          .join(' ')}`
      : [],
  );
  const puzzles = [
    'daily',
    'daily date: ayer',
    'start',
    'end',
    'results',
    'settings',
    'schedule at: 9',
    'unschedule',
    'leaderboard',
    'stats',
    'forget-me',
    'forget-server',
  ];
  for (const line of [...examples, '/help', '/check 1, 2,500', ...puzzles.map((name) => `/puzzle ${name}`)])
    expect(englishIn(await ask(line, { ...manager, locale: 'es-ES', guildLocale: 'es-ES' })), line).toEqual([]);
});

test.each([
  ['/check 3, 7, 10', spanish, english, 'Detalles', /no es voraz/],
  ['/check 3, 7, 10', english, spanish, 'Details', /is not greedy/],
  ['/ways usd target: $1', spanish, english, 'Siguiente', /Estas son las formas/],
  [`/check ${Array.from({ length: 40 }, (_, i) => 100 + i * i)} y 5000`, spanish, english, 'Detalles', /Prefijos/],
  ['/help', spanish, english, 'Detalles', /Conviene saber/],
  ['/help', english, spanish, 'Details', /Good to know/],
])('a reply keeps its language when someone else turns its page: %s', async (line, asker, other, label, text) => {
  const { ask, press } = await startBot();
  const { message } = await press(await ask(line, asker), label, other);
  expect(textOf(message)).toMatch(text);
  expect(buttonsOf(message).some(({ custom_id }) => custom_id.includes('.es'))).toBe(asker === spanish);
});

test('what a button tells one member is in their language', async () => {
  const { ask, press, told } = await startBot();
  const reply = await ask('/check 1, 3, 4', spanish);
  expect(textOf(await told(await press(reply, '¿Qué significan', english)))).toContain('The words in this answer');
  expect(textOf(await told(await press(reply, 'Borrar', english)))).toContain('Only the member who asked');
  const { modal } = await press(await ask('/census sets size: 3 min: 1 max: 9', spanish), 'Editar', spanish);
  expect([modal.title, modal.components.at(-1).label]).toEqual(['Editar la pregunta', 'otras opciones']);
});

test("a match is posted in the server's language, and each player is told in their own", async () => {
  const chat = await startBot();
  const { ask, answer, press } = chat;
  const { posted } = matchIn(chat);
  const [host, guest] = [manager, english].map((actor) => ({ ...actor, guildLocale: 'es-ES' }));
  const first = await ask('/puzzle start generators: 1, 3, 4 | 1, 4, 6 kind: beat', host);
  expect(await answer(first, 'dos de 3', guest, 'Responder')).toContain('Correct!');
  expect(await answer(first, '4 1 1', { ...guest, ...spanish }, 'Responder')).toContain('Esta vez no');
  await posted(/Ronda 1 de 2.*Lo resolvieron · 1/s);
  await press(first, 'Terminar ronda', host);
  await press(await posted(/🏁 Ronda 1.*Clasificación/s), 'Detalles', guest);
  // The next round and its end answer no interaction.
  travel(11_000);
  await posted(/🧩 Ronda 2 de 2/);
  travel(200_000);
  await posted(/Fin de la partida.*Member 2\*\* gana/s);
  expect(
    chat.discord.messages
      .all()
      .filter((one) => !isPrivate(one))
      .flatMap(englishIn),
  ).toEqual([]);
});

test('`/puzzle settings language` overrules the language of the server, until it is set back', async () => {
  const { ask } = await startBot();
  const member = { ...spanish, guildLocale: 'es-ES' };
  const board = async (language) => {
    await ask(`/puzzle settings language: ${language}`, { ...manager, guildLocale: 'es-ES' });
    return textOf(await ask('/puzzle leaderboard', member));
  };
  expect(await board('en')).toContain('This server');
  expect(textOf(await ask('/puzzle stats', member))).toContain('Tus retos');
  expect(await board('server')).toContain('Este servidor');
});

test("a scheduled puzzle is in the server's language", async () => {
  travel(Date.parse('2031-01-05T08:00Z') - Date.now());
  const chat = await startBot();
  await chat.ask('/puzzle schedule at: 09:00', { ...manager, guildLocale: 'es-419' });
  travel(3_600_000);
  expect(englishIn(await matchIn(chat).posted(/Reto diario, 2031-01-05/))).toEqual([]);
});
