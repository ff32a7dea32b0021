import { describe, expect, test } from 'vitest';
import { dailyOrder, dateOf, dayOf } from '../../src/puzzles/daily.ts';
import { KIND_NAMES } from '../../src/puzzles/kinds.ts';
import { makePuzzle } from '../../src/puzzles/make.ts';
import { DIFFICULTIES } from '../../src/puzzles/puzzle.ts';
import { readAddress } from '../../src/questions/address.ts';
import { toText } from '../../src/replies/text.ts';
import {
  afterAnswer,
  attemptViews,
  gameAt,
  isOver,
  NEW_PLAY,
  playFrom,
  shareText,
  solutionView,
} from '../../src/site/game.ts';
import { codeSpans, read } from '../support/docs.ts';

const TODAY = dayOf(Date.parse('2026-12-30'));
const at = (address, today = TODAY) => gameAt(readAddress(address), today);
const played = (game, ...answers) => answers.reduce((play, text) => afterAnswer(game, play, text), NEW_PLAY);

test("a date has chat's puzzle, and only today's has a limit and counts", () => {
  for (let day = TODAY; day < TODAY + 10; day++) {
    const puzzle = makePuzzle(dailyOrder(day));
    const today = { id: `daily-${dateOf(day)}`, puzzle, isToday: true, attempts: at('#daily', day).kind.attempts };
    expect([at('#daily', day), at(`#daily?date=${dateOf(day)}`, day)]).toMatchObject([today, today]);
    expect(at('#daily?date=yesterday', day + 1)).toMatchObject({
      id: `practice-${dateOf(day)}`,
      puzzle,
      attempts: 1 / 0,
    });
  }
});

test.each([
  ['#daily?date=2026-12-31', 'comes when that day begins'],
  ['#daily?date=30/12/2026', 'Write the year first'],
  ['#practice?kind=constructor&seed=1', 'must be one of beat'],
  ['#practice?difficulty=fiendish&seed=1', 'must be one of easy'],
  ['#practice?seed=1.5', 'must be a whole number'],
])('%s is told: %s', (address, words) => {
  expect(at(address)).toContain(words);
});

test('practice has every kind at every level, with its solution', () => {
  for (const kind of KIND_NAMES)
    for (const difficulty of DIFFICULTIES) {
      const game = at(`#practice?kind=${kind}&difficulty=${difficulty}&seed=7`);
      expect(game.puzzle).toEqual(makePuzzle({ kind, difficulty, seed: 7, avoid: [] }));
      expect(toText(solutionView(game))).not.toMatch(/undefined|NaN/);
    }
  expect(KIND_NAMES.map((_, seed) => at(`#practice?seed=${seed}`).puzzle.kind)).toEqual(KIND_NAMES);
});

test('a vote cannot be changed', () => {
  const game = at('#practice?kind=vote&seed=1');
  const [right, wrong] = game.puzzle.solution ? ['no', 'yes'] : ['yes', 'no'];
  expect(played(game, wrong, right)).toMatchObject({ answers: [wrong], solved: false });
});

// Its coins are 1, 15, 20 and 46. Greedy pays 50 with five of them, and 20 + 15 + 15 is best.
describe('on 2026-12-30', () => {
  const game = at('#daily');

  test('three misses end the game', () => {
    const play = played(game, '46 + 4×1', '50×1', '20 + 20', '20 + 15 + 15');
    expect([play.answers.length, play.solved, isOver(game, play)]).toEqual([3, false, true]);
    expect(shareText(game, play, 0)).toBe('greedybot · Daily puzzle, 2026-12-30 · medium\n🟥🟥🟥 X/3');
  });

  test('a repeated or an unreadable answer is free', () => {
    const play = played(game, '46 + 4×1');
    expect(afterAnswer(game, play, '1 1 46 1 1')).toBe('You gave this answer before, so no attempt was used.');
    expect(afterAnswer(game, play, 'no idea')).toMatch(/is not a coin.*No attempt was used/);
  });

  test('the line to share tells the attempts, the hint and the streak, and no coin', () => {
    const play = { ...played(game, '50×1', 'two 15s and a 20'), hinted: true };
    expect(attemptViews(game, play).map(({ tone }) => tone)).toEqual(['yes', 'no']);
    expect(shareText(game, play, 4).split('\n')[1]).toBe('🟥🟩 2/3 · 💡 with the hint · 🔥 4 days');
  });

  test('the first format of a stored play opens whole', () => {
    const stored = JSON.parse('{"answers":["50×1","15 + 15 + 20"],"solved":true,"hinted":true,"gaveUp":false}');
    expect([playFrom(game, stored), isOver(game, stored)]).toEqual([stored, true]);
  });

  test.each([null, 7, 'text', { answers: 'text' }, { answers: [5] }, { answers: ['<b>'] }])(
    'a stored %j is a new play',
    (stored) => {
      expect(playFrom(game, stored)).toMatchObject(NEW_PLAY);
    },
  );
});

test('an answer that is right but not the best solves the puzzle, and can be bettered', () => {
  const game = at('#practice?kind=beat&difficulty=hard&seed=3');
  const play = played(game, '14 + 14 + 14 + 5');
  expect([play.solved, isOver(game, play)]).toEqual([true, false]);
  expect(afterAnswer(game, play, '17 + 14 + 14 + 2')).toMatch(/even fewer will do\. No attempt was used/);
  expect(isOver(game, afterAnswer(game, play, '19 + 14 + 14'))).toBe(true);
});

test('the addresses in the docs have puzzles', () => {
  const addresses = codeSpans(read('docs/web-page.md')).filter((span) => /^#(?:daily|practice\?)/.test(span));
  expect(addresses.length).toBeGreaterThan(2);
  for (const address of addresses) expect(at(address), address).toHaveProperty('puzzle');
});
