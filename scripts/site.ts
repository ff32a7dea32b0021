// The web page, as plain files.

import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createCanvas, loadImage } from '@napi-rs/canvas';
import { type BuildOptions, build, type Metafile } from 'esbuild';
import { minifySync } from 'oxc-minify';
import subsetFont from 'subset-font';
import { QUESTIONS_BY_WORKER } from '../src/site/questions.ts';
import { catalogueModule, TRANSLATED } from './catalogues.ts';
import { checkpoints } from './checkpoints.ts';
import { licencesOf } from './licences.ts';

const SOURCE = 'src/site/page';

/** An import of one of Node's modules stops the build. */
export const FOR_BROWSERS = {
  bundle: true,
  minify: true,
  format: 'iife',
  target: 'es2023',
  charset: 'utf8',
  legalComments: 'none',
  metafile: true,
  write: false,
  inject: ['src/site/worker/buffer.ts'],
} as const satisfies BuildOptions;

interface Bundle {
  readonly name: string;
  readonly text: string;
  readonly metafile: Metafile;
}

/** This takes another 2 to 4% off what esbuild has minified. */
function minified(name: string, script: string): string {
  const { code, errors } = minifySync(name, script, { compress: { target: FOR_BROWSERS.target } });
  if (errors.length > 0) throw new Error(`${name}: ${errors[0].message}`);
  return code;
}

async function bundle(name: string, entry: string, options: BuildOptions = {}): Promise<Bundle> {
  const { outputFiles, metafile } = await build({ ...options, ...FOR_BROWSERS, entryPoints: [entry] });
  const [{ text }] = outputFiles;
  return { name, text: name.endsWith('.js') ? minified(name, text) : text, metafile };
}

/** A script that hands the page a worker's code as text. */
async function workerBundle(name: string): Promise<Bundle> {
  const worker = await bundle(`${name}.js`, `src/site/worker/${name}.ts`, { plugins: [checkpoints] });
  return { ...worker, text: `var greedybot;(greedybot||={}).${name}=${JSON.stringify(worker.text)};\n` };
}

/** A script that hands the page a function that makes a language's catalogue. */
async function catalogueBundle(language: string): Promise<Bundle> {
  const { outputFiles, metafile } = await build({ ...catalogueModule(language), ...FOR_BROWSERS, globalName: 'built' });
  const text = `var greedybot;(greedybot||={}).${language}=function(){${outputFiles[0].text}return built.catalogue};\n`;
  return { name: `${language}.js`, text, metafile };
}

/** Each font keeps only those of its `characters` that occur in the page's code. */
const FONTS = [
  {
    name: 'text.woff2',
    library: '@fontsource-variable/source-serif-4',
    file: 'files/source-serif-4-latin-wght-normal.woff2',
    // Its only raised digits are 1 to 3, and would not match the others.
    characters: /(?![¹²³])[ -ÿ‐-›€−]/gu,
    options: { variationAxes: { wght: { min: 400, max: 700 } }, keepFeatures: ['kern', 'tnum', 'lnum'] },
  },
  {
    name: 'signs.woff2',
    library: 'dejavu-fonts-ttf',
    file: 'ttf/DejaVuSerif.ttf',
    characters: /[¹²³⁰-ₜ←-⋿]/gu,
    options: { noHinting: true },
  },
  {
    name: 'emoji.woff2',
    library: '@fontsource/noto-emoji',
    file: 'files/noto-emoji-emoji-400-normal.woff2',
    // The others only start titles, where the page leaves them out.
    characters: /[✅❌⚠🟥🟨🟩💡🔥]\uFE0F?/gu,
  },
];

const ICON_SIZE = 256;

/** Chats and phones take no SVG. */
async function iconAsPng(svg: Buffer): Promise<Buffer> {
  const canvas = createCanvas(ICON_SIZE, ICON_SIZE);
  canvas.getContext('2d').drawImage(await loadImage(svg), 0, 0, ICON_SIZE, ICON_SIZE);
  return canvas.encode('png');
}

function webAddress(variables: NodeJS.ProcessEnv, name: string): string {
  const text = variables[name]?.trim() ?? '';
  if (text && !(/^https?:\/\//.test(text) && URL.canParse(text)))
    throw new Error(`${name} must be an address that starts with https:// or http://.`);
  return text;
}

/** Most chats show a link's picture only if it has a whole address. */
function iconAddress(siteUrl: string): string {
  if (!siteUrl) return 'icon.png';
  const site = new URL(siteUrl);
  if (!/(?:\/|\.html)$/.test(site.pathname)) site.pathname += '/';
  return new URL('icon.png', site).href;
}

function licences(bundles: readonly Bundle[]): string {
  const files = bundles.flatMap(({ metafile }) => Object.keys(metafile.inputs));
  const libraries = files.flatMap(
    (file) => file.match(/(?<=^node_modules\/)(?:.*node_modules\/)?(?:@[^/]+\/)?[^/]+/) ?? [],
  );
  const all = new Set([...FONTS.map(({ library }) => library), ...libraries]);
  return `greedybot\n\n${readFileSync('LICENSE', 'utf8')}\n\n${licencesOf([...all])}`;
}

export async function writeSite(folder = 'dist/site', variables = process.env): Promise<void> {
  const [inviteUrl, siteUrl] = ['INVITE_URL', 'SITE_URL'].map((name) => webAddress(variables, name));
  // JSON leaves out the functions of each declaration.
  const define = { DECLARATIONS: JSON.stringify(QUESTIONS_BY_WORKER), INVITE_URL: JSON.stringify(inviteUrl) };
  const bundles = await Promise.all([
    bundle('app.js', `${SOURCE}/app.ts`, { define }),
    bundle('style.css', `${SOURCE}/styles/page.css`, { external: ['*.woff2'], loader: { '.svg': 'dataurl' } }),
    bundle('game.js', 'src/site/game.ts', { globalName: 'greedybot.game' }),
    workerBundle('coins'),
    workerBundle('research'),
    ...TRANSLATED.map(catalogueBundle),
  ]);

  mkdirSync(folder, { recursive: true });
  const write = (name: string, content: string | Buffer): void => writeFileSync(`${folder}/${name}`, content);
  for (const { name, text } of bundles) write(name, text);
  const code = bundles.map(({ text }) => text).join('');
  for (const { name, library, file, characters, options } of FONTS) {
    const used = [...new Set(code.match(characters))].join('');
    write(
      name,
      await subsetFont(readFileSync(`node_modules/${library}/${file}`), used, { targetFormat: 'woff2', ...options }),
    );
  }
  const icon = readFileSync(`${SOURCE}/icon.svg`);
  write('icon.png', await iconAsPng(icon));
  const page = readFileSync(`${SOURCE}/index.html`, 'utf8')
    .replace('content="icon.png"', () => `content="${iconAddress(siteUrl)}"`)
    // Chromium asks for the tab's icon again at each new address, even without a network.
    .replace('href="icon.svg"', `href="data:image/svg+xml;base64,${icon.toString('base64')}"`);
  write('index.html', page);
  write('LICENCES.txt', licences(bundles));
}
