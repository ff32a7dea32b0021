import { expect, test } from 'vitest';
import { addressOf } from '../../src/questions/address.ts';
import { run } from '../support/program.ts';
import { openSite } from '../support/site.ts';
import { vectors } from '../support/vectors.ts';

const SMALL = vectors('small');
const written = (generators, counts) =>
  counts
    .flatMap((count, i) => (Number(count) > 0 ? `${count}×${generators[i]}` : []))
    .reverse()
    .join(' + ') || 'no coins';

/** The payments that the page lists under a heading, such as "Greedy · 3 coins". */
const paymentIn = (text, heading) => text.match(new RegExp(`^${heading} · \\d+ coins?\\n(.*)`, 'm'))?.[1];

test("the page's verdicts are the terminal's, on the small vectors", async () => {
  const sets = SMALL.filter(({ ask }) => ask === 'check').map(({ generators }) => generators.join(' '));
  const { stdout } = await run(['check', '-'], { input: sets.join('\n') });
  const { visit } = await openSite();
  const lines = [];
  for (const generators of sets) {
    const text = await visit(addressOf('check', { generators }));
    const [verdict] = text.match(/(?<=\} )is (?:not )?greedy/);
    const amount = text.match(/^It first fails at (\d+)/m)?.[1];
    const payments = `(greedy ${paymentIn(text, 'Greedy')}, minimal ${paymentIn(text, 'Minimal')})`;
    lines.push(amount ? `${verdict}: it first fails at ${amount} ${payments}` : verdict);
  }
  expect(lines.length).toBeGreaterThan(300);
  expect(lines).toEqual(
    stdout
      .trim()
      .replace(/^\{.*?\} /gm, '')
      .split('\n'),
  );
}, 300_000);

test("the page's payments are those of the small vectors", async () => {
  const { visit } = await openSite();
  for (const { generators, target, greedyVector, minimalVector } of SMALL.filter(({ ask }) => ask === 'represent')) {
    const address = addressOf('represent', { generators: generators.join(' '), target });
    const text = await visit(address);
    const shown = ['Greedy', 'Minimal'].map((name) => paymentIn(text, `(?:${name}|Greedy and minimal)`));
    if (greedyVector)
      expect(shown, address).toEqual([greedyVector, minimalVector].map((counts) => written(generators, counts)));
    else expect(text, address).toContain(`${target} cannot be paid`);
  }
}, 300_000);
