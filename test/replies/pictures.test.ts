import { createCanvas, loadImage } from '@napi-rs/canvas';
import { expect, test } from 'vitest';
import { Detail } from '../../src/replies/format.ts';
import { COLOURS } from '../../src/replies/pictures/canvas.ts';
import { drawPicture } from '../../src/replies/pictures/draw.ts';
import { heightOf } from '../../src/replies/pictures/layout.ts';
import { paint } from '../../src/replies/pictures/paint.ts';
import { sum, tables } from '../support/oracle.ts';
import { answerTo } from '../support/questions.ts';

const chartOf = (generators) => answerTo('check', { generators }).view(new Detail()).illustration;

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
  ['3 7 10', /Larger amounts are left out/],
  ['predecimal', /Not all amounts fit.*first failure/],
  ['usd', /Not all amounts fit.*smallest/],
  ['100 101 102', /Not all amounts fit.*end the critical range/],
])('the chart of %s says why it shows those amounts', (text, why) => {
  const { picture, alt } = chartOf(text);
  expect([picture.caption, alt]).toEqual([expect.stringMatching(why), expect.stringMatching(why)]);
});

const pictureOf = (name, values) => answerTo(name, values).view(new Detail()).illustration.picture;

test('a payment of many coins is drawn as piles', () => {
  const { rows } = pictureOf('represent', { generators: '1 99 100', target: '198' });
  expect(rows.map(({ coins }) => coins)).toEqual([
    [
      { label: '100', times: '1' },
      { label: '1', times: '98' },
    ],
    [{ label: '99' }, { label: '99' }],
  ]);
});

// In each of these, greedy takes up more of the picture than whatever it is compared with.
test.each([
  ['check', { generators: '1 5 10' }, COLOURS.greedy],
  ['check', { generators: '3 7 10' }, COLOURS.greedy],
  ['represent', { generators: '1 7 10', target: '14' }, COLOURS.greedy],
  ['design', { size: 4, 'up-to': '99' }, COLOURS.greedy],
  ['family', { generators: 'n, n+1, n+2', from: '2', to: '40' }, COLOURS.greedy],
  ['census genus', { max: 6 }, COLOURS.greedy],
  ['semigroup', { generators: '6 9 20' }, undefined],
])("the picture of %s %j is opaque, as tall as planned, and has greedy's colour", async (name, values, colour) => {
  const picture = pictureOf(name, values);
  const image = await loadImage(drawPicture(picture));
  const context = createCanvas(image.width, image.height).getContext('2d');
  context.drawImage(image, 0, 0);
  const { data } = context.getImageData(0, 0, image.width, image.height);
  expect([image.height, data.every((value, i) => i % 4 !== 3 || value === 255)]).toEqual([heightOf(picture), true]);
  const pixels = new Uint32Array(data.buffer);
  const areaOf = (hex) => {
    const [wanted] = new Uint32Array(Uint8Array.from(Buffer.from(`${hex.slice(1)}ff`, 'hex')).buffer);
    return pixels.filter((pixel) => pixel === wanted).length;
  };
  const used = [COLOURS.greedy, COLOURS.beatsGreedy].filter(areaOf);
  expect(used.sort((a, b) => areaOf(b) - areaOf(a))[0]).toBe(colour);
});

const DRAWN = [
  ['check', { generators: '3 7 10' }, '{3, 7, 10}'],
  ['represent', { generators: '1¢ 7¢ 10¢', target: '14¢' }, 'Paying 14¢ with {1¢, 7¢, 10¢}'],
  ['represent', { generators: '1 7 10', target: '19', change: true }, 'Paying 19 with {1, 7, 10}'],
  ['ways', { generators: '1 7 10', target: '50' }, '50 with {1, 7, 10}'],
  ['reach', { generators: '6 9 20' }, '{6, 9, 20}'],
  ['semigroup', { generators: '6 9 20' }, '{6, 9, 20}'],
  ['family', { generators: 'squares', from: '2', to: '40' }, '{n^2, (n+1)^2, (n+2)^2}'],
  ['census sets', { size: 3, min: 2, max: 9 }, '3 coins from 2 to 9'],
  ['check', { generators: '1..200' }, '{1, 2, 3, 4, 5, 6, 7, 8, … 191 more …, 200}'],
];

async function pixelsOf(file) {
  const image = await loadImage(file);
  const context = createCanvas(image.width, image.height).getContext('2d');
  context.drawImage(image, 0, 0);
  return context.getImageData(0, 0, image.width, image.height).data;
}

test.each(DRAWN)('the picture of %s %j names its coins, and is the same as SVG', async (name, values, coins) => {
  const picture = pictureOf(name, values);
  expect(picture.heading).toContain(coins);
  const [png, svg] = await Promise.all(['png', 'svg'].map((format) => pixelsOf(drawPicture(picture, format))));
  expect(png.subarray(0, 4 * 800 * 34).some((value) => value < 128)).toBe(true);
  expect(svg.length).toBe(png.length);
  // Only the edges of shapes are smoothed differently.
  expect(png.filter((value, i) => Math.abs(value - svg[i]) > 100).length / png.length).toBeLessThan(0.01);
});

test.each(['check', 'semigroup'])('the picture of %s as PDF is one page of its size, with its font', (name) => {
  const picture = pictureOf(name, { generators: '6 9 20' });
  const pdf = drawPicture(picture, 'pdf').toString('latin1');
  expect(pdf.match(/^%PDF-|\/MediaBox \[[^\]]*\]/g)).toEqual(['%PDF-', `/MediaBox [0 0 800 ${heightOf(picture)}]`]);
  expect(pdf).toMatch(/\/FontName \/\w+\+DejaVuSans/);
  expect(pdf).not.toContain('/Image\n');
});

test.each(DRAWN)('the picture of %s %j can be dark and twice as large, and the next is light again', (name, values) => {
  const picture = pictureOf(name, values);
  const before = drawPicture(picture);
  const canvas = createCanvas(800, heightOf(picture));
  const corner = () => [canvas.width, ...canvas.getContext('2d').getImageData(1599, canvas.height - 1, 1, 1).data];
  expect(paint(canvas, picture, corner, { theme: 'dark', scale: 2 })).toEqual([1600, 0x1e, 0x23, 0x2b, 255]);
  expect(drawPicture(picture).equals(before)).toBe(true);
});
