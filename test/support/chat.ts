import { expect, onTestFinished } from 'vitest';
import { leavesOf, readLine } from '../../src/playground/command-line.ts';
import { CHANNEL, userNamed } from '../../src/playground/discord/ids.ts';
import { LoopbackDiscord } from '../../src/playground/discord/loopback.ts';
import { EPHEMERAL } from '../../src/playground/discord/types.ts';

export const buttonsOf = (message) => message.components.flatMap((row) => row.components);
export const labelsOf = (message) => buttonsOf(message).map(({ label }) => label);
export const isPrivate = (message) => Boolean(message.flags & EPHEMERAL);

export const deadlineOf = (post) => 1000 * textOf(post).match(/<t:(\d+):R>/)[1];

export function textOf({ content, embeds }) {
  const parts = embeds.flatMap(({ title, description, fields = [], footer }) => [
    title,
    description,
    ...fields.flatMap(({ name, value }) => [name, value]),
    footer?.text,
  ]);
  return [content, ...parts].filter(Boolean).join('\n');
}

/** A loopback Discord, and what a member can do in it. */
export async function openChat() {
  const discord = await LoopbackDiscord.start();
  onTestFinished(() => discord.close());

  async function answered(exchange) {
    const isFinal = ({ isAnswered, message }) =>
      isAnswered && !(message && /still working|sigo calculando/.test(textOf(message)));
    expect(await exchange.until(isFinal, 60_000), 'the bot answered').toBe(true);
    expect(exchange).toMatchObject({ mayPing: false, uploadedFirst: false });
    return exchange;
  }
  const begin = (line, actor) => discord.act(readLine(line, leavesOf(discord.commands)), actor);
  function press(message, label, actor) {
    const buttons = buttonsOf(message);
    const button = buttons.find((one) => one.label === label) ?? buttons.find((one) => one.label.startsWith(label));
    expect(button && !button.disabled, `a button ${label} that can be pressed`).toBe(true);
    return answered(discord.act({ click: button.custom_id, message: message.id }, actor));
  }
  /** Posts a message, and chooses the bot's entry in its menu. */
  async function checkMessage(fields) {
    const { id } = discord.messages.store(discord.messages.blank(userNamed('Member 2'), CHANNEL, fields));
    return (await answered(discord.act({ menu: 'Check these coins', message: id }))).message;
  }
  const submit = (form, answer, actor) =>
    discord.act({ submit: form.modal.custom_id, message: form.interaction.message.id, fields: { answer } }, actor);
  /** The private message about a move. It follows up if the move took over the round's post. */
  async function told(exchange) {
    const find = ({ message, followUps }) => [...followUps, message].find(isPrivate);
    expect(await (await answered(exchange)).until(find, 60_000), 'the member was told').toBe(true);
    return find(exchange);
  }
  return {
    discord,
    answered,
    begin,
    checkMessage,
    press,
    submit,
    ask: async (line, actor) => (await answered(begin(line, actor))).message,
    /** Asks, and opens Details. */
    async askAll(line, actor) {
      return (await press((await answered(begin(line, actor))).message, 'Details', actor)).message;
    },
    told,
    /** Presses Answer, or another button, and fills in the form. Resolves to what the member is told. */
    async answer(post, text, actor, label = 'Answer') {
      const form = await press(post, label, actor);
      return textOf(await told(form.modal ? submit(form, text, actor) : form));
    },
    fileOf: (message, name) => discord.messages.file(message.attachments.find(({ filename }) => filename === name).url),
  };
}
