import { expect } from 'vitest';
import { buttonsOf, isPrivate, textOf } from './chat.ts';
import { solve } from './solve.ts';

/** What the players of a match do in a chat. */
export function matchIn({ discord, answer, press, told }) {
  const posts = (pattern) => discord.messages.all().filter((one) => !isPrivate(one) && pattern.test(textOf(one)));
  async function posted(pattern, count = 1) {
    await expect.poll(() => posts(pattern).length, { message: String(pattern) }).toBe(count);
    return posts(pattern).at(-1);
  }
  return {
    posts,
    posted,
    round: (number) => posted(new RegExp(`🧩 Round ${number} `)),
    standings: (number) => posted(new RegExp(`🏁 Round ${number} .*Standings`, 's')),
    final: () => posted(/🏆 The match is over/),
    /** Answers a round of any kind, rightly or wrongly, and resolves to what the member is told. */
    async reply(post, actor, isRight = true) {
      const { answer: right, failure } = solve(post);
      if (buttonsOf(post)[0].label === 'Answer') return answer(post, isRight ? right : '999', actor);
      return textOf(await told(await press(post, isRight === !failure ? 'Greedy' : 'Not greedy', actor)));
    },
  };
}
