import { TERMS_BUTTON } from '../replies/buttons.ts';
import type { View } from '../replies/view.ts';
import { type Declaration, TOPICS } from './question.ts';
import { termsInBrief } from './terms.ts';

function exampleLine({ name, help }: Declaration): string {
  const options = Object.entries(help?.example ?? {}).map(([option, value]) => ` ${option}: ${value}`);
  return `\`/${name}${options.join('')}\``;
}

export function helpView(commands: readonly Declaration[]): View {
  return {
    tone: 'plain',
    title: '🪙 Does paying greedily always use the fewest coins?',
    paragraphs: [
      'Greedy takes the largest coin that leaves a payable rest, again and again. For some sets of coins that is always best. I tell you which, exactly.',
    ],
    fields: [
      ...TOPICS.map((topic) => ({
        name: topic,
        value: commands
          .filter(({ help }) => help?.topic === topic)
          .map(exampleLine)
          .join('\n'),
      })),
      { name: 'Words', value: termsInBrief() },
      {
        name: 'Type a set any way',
        value:
          "`{3, 7, 10}` · `10..14` · `2^64+1, 10^30` · `50p £2` · `usd`\nAdd `private: True` to keep a reply to yourself. In a message's menu, Apps › Check these coins finds the set in it.",
      },
    ],
    buttons: [TERMS_BUTTON],
    footer: ['After Pérez-Rosés, Serradilla-Merinero and Bras-Amorós, “Greedy Sets and Greedy Numerical Semigroups”'],
  };
}
