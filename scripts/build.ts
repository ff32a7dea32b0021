import { execSync } from 'node:child_process';
import { chmodSync, rmSync } from 'node:fs';
import { buildSync } from 'esbuild';
import { writeVocabulary } from './vocabulary.ts';

rmSync('dist', { recursive: true, force: true });
writeVocabulary('src/input/vocabulary.generated.ts');
execSync('tsc', { stdio: 'inherit' });
chmodSync('dist/src/cli/main.js', 0o755);

const page = 'src/playground/page';
buildSync({
  entryPoints: ['app.ts', 'style.css', 'index.html'].map((name) => `${page}/${name}`),
  outdir: `dist/${page}`,
  loader: { '.html': 'copy', '.woff2': 'file' },
  assetNames: '[name]',
  bundle: true,
  minify: true,
  format: 'esm',
});
