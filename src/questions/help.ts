import type { View } from '../replies/view.ts';
import { type Declaration, TOPICS } from './question.ts';
import { termsInBrief } from './terms.ts';

function example({ name, help }: Declaration): string {
  const options = Object.entries(help?.example ?? {}).map(([option, value]) => ` ${option}: ${value}`);
  return `\`/${name}${options.join('')}\``;
}

/** Those with no options are short, and share a line. */
function exampleLines(commands: readonly Declaration[]): string {
  const examples = commands.map(example);
  const bare = examples.filter((text) => !text.includes(':'));
  return [bare.join(' · '), ...examples.filter((text) => !bare.includes(text))].join('\n').trim();
}

/** It has to fit one screen of a phone. */
export function helpView(commands: readonly Declaration[]): View {
  return {
    tone: 'plain',
    title: '🪙 Is greedy always best?',
    paragraphs: ['Greedy takes the largest coin that leaves a payable rest. Best is fewest coins.'],
    fields: [
      ...TOPICS.map((topic) => ({
        name: topic,
        value: exampleLines(commands.filter(({ help }) => help?.topic === topic)),
      })),
      { name: 'Words', value: termsInBrief() },
      {
        name: 'Type a set any way',
        value:
          '`10..14` · `2^64+1` · `50p £2` · `usd`\nIn a message: Apps › Check these coins\nFor your eyes only: `private: True`',
      },
    ],
    footer: ['After the paper arXiv:2412.10884'],
  };
}
