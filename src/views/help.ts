import type { View } from './view.ts';

const examples = (...lines: readonly string[]): string => lines.map((line) => `\`${line}\``).join('\n');

export function helpView(): View {
  return {
    tone: 'plain',
    title: '🪙 Does paying greedily always use the fewest coins?',
    paragraphs: [
      'Greedy takes the largest coin that leaves a payable rest, again and again. For some sets of coins that is always best. I tell you which, exactly.',
    ],
    fields: [
      {
        name: 'Ask about a set',
        value: examples(
          '/check generators: 3, 7, 10',
          '/represent generators: 1¢ 5¢ 10¢ 25¢ target: $4.20',
          '/repair generators: 1, 3, 4',
        ),
      },
      { name: 'Play', value: examples('/puzzle start', '/puzzle daily', '/puzzle leaderboard') },
      {
        name: 'Explore',
        value: examples(
          '/semigroup generators: 6, 9, 20 element: 60',
          '/transform generators: 6, 7, 9 operation: quotient by: 2',
          '/family generators: squares from: 2 to: 100',
          '/census genus max: 15',
        ),
      },
      {
        name: 'Type a set any way',
        value:
          "`{3, 7, 10}` · `10..14` · `2^64+1, 10^30` · `50p £2` · `usd`\nAdd `private: True` to keep a reply to yourself. In a message's menu, Apps › Check these coins finds the set in it.",
      },
    ],
    footer: ['After Pérez-Rosés, Serradilla-Merinero and Bras-Amorós, “Greedy Sets and Greedy Numerical Semigroups”'],
  };
}
