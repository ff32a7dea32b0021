import { createCanvas, loadImage } from '@napi-rs/canvas';
import { expect, test } from 'vitest';
import { Clock } from '../../src/compute/clock.ts';
import { parseGenerators, parseWithTarget } from '../../src/index.ts';
import { checkJob } from '../../src/questions/check/job.ts';
import { checkView } from '../../src/questions/check/view.ts';
import { representJob } from '../../src/questions/represent/job.ts';
import { representView } from '../../src/questions/represent/view.ts';
import { Detail } from '../../src/replies/format.ts';
import { drawPicture } from '../../src/replies/pictures/draw.ts';
import { sum, tables } from '../support/oracle.ts';

const report = (job, set) => job({ set }, new Clock(Number.POSITIVE_INFINITY));
const chartOf = (text) => checkView(report(checkJob, parseGenerators(text)), new Detail()).illustration;

test('the chart holds the true costs, and marks the counterexample and the critical range', () => {
  const { picture, alt } = chartOf('3 7 10');
  const { greedy, minimal } = tables([3, 7, 10], picture.labels.length - 1);
  expect([picture.greedy, picture.minimal]).toEqual(
    [greedy, minimal].map((all) => all.map((payment) => payment && sum(payment))),
  );
  expect(picture).toMatchObject({ smallestCounterexample: 28, criticalRange: [15, 28] });
  expect(alt).toContain('28');
});

test('a large set shows the neighbourhood of its counterexample, and a huge one no chart', () => {
  const { picture } = chartOf('729 784 841');
  expect(picture.labels[picture.smallestCounterexample].replace(/\D/g, '')).toBe('82320');
  expect(chartOf('2, 10^30, 10^30+1')).toBeFalsy();
});

test.each([
  ['chart', () => chartOf('3 7 10')],
  [
    'row of coins',
    () => representView(report(representJob, parseWithTarget('3 7 10', '28')), new Detail()).illustration,
  ],
])('a %s is opaque, and not blank', async (_, illustration) => {
  const image = await loadImage(drawPicture(illustration().picture));
  const context = createCanvas(image.width, image.height).getContext('2d');
  context.drawImage(image, 0, 0);
  const { data } = context.getImageData(0, 0, image.width, image.height);
  expect(data.every((value, i) => i % 4 !== 3 || value === 255)).toBe(true);
  expect(new Set(new Uint32Array(data.buffer)).size).toBeGreaterThan(20);
});
