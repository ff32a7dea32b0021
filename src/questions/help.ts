import { t, translated } from '../language/translate.ts';
import type { View } from '../replies/view.ts';
import { type Declaration, TOPICS } from './question.ts';
import { meaningOf } from './terms.ts';

const COMMON_TERMS = ['Witness', 'Gap', 'Frobenius number', 'Critical range'] as const;

/** The first screen has examples for the first topic, and only names the other commands. */
export function helpView(commands: readonly Declaration[], ids: ReadonlyMap<string, string>, isBrief: boolean): View {
  function mention({ name }: Declaration): string {
    const id = ids.get(name.split(' ')[0]);
    return id ? `</${name}:${id}>` : `\`/${name}\``;
  }
  function example(command: Declaration): string {
    const options = Object.entries(command.help?.example ?? {}).map(
      ([option, value]) => `${option}: ${translated(String(value))}`,
    );
    return options.length > 0 ? `${mention(command)} \`${options.join(' ')}\`` : mention(command);
  }
  const described = (command: Declaration): string => `${example(command)}\n${translated(command.description)}`;
  const topics = TOPICS.map((topic) => {
    const own = commands.filter(({ help }) => help?.topic === topic);
    if (!isBrief) return { name: translated(topic), value: own.map(described).join('\n') };
    const lines = topic === TOPICS[0] ? own.map(example) : [own.map(mention).join(' · ')];
    return { name: translated(topic), value: lines.join('\n') };
  });
  const tips = [
    t`A set may be typed as \`10..14\`, \`2^64+1\`, \`50p £2\` or \`usd\`.`,
    t`To check the set in a message, choose Apps › Check these coins in its menu.`,
    t`Add \`private: True\` to keep a reply to yourself.`,
  ];
  return {
    tone: 'plain',
    title: t`🪙 Is greedy always best?`,
    paragraphs: [
      t`Greedy takes the largest coin that leaves a payable rest. If that always uses the fewest coins, the set is called greedy, canonical or orderly.`,
    ],
    fields: isBrief
      ? topics
      : [...topics, { name: t`Good to know`, value: tips.join('\n') }, ...COMMON_TERMS.map((term) => meaningOf(term))],
    footer: [!isBrief && t`The bot follows the paper arXiv:2412.10884.`],
  };
}
