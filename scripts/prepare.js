// npm runs this after every install. It is plain JavaScript, since the install may have left out the build's tools.

import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';

if (existsSync('node_modules/tsx')) execSync('npm run build', { stdio: 'inherit' });
else if (existsSync('dist/bundles/program.cjs'))
  console.log('The build tools are not installed, so dist/ stays as it is.');
else {
  console.error(
    'greedybot is not built, and this install leaves out the build tools. Run `npm ci --include=dev` first.',
  );
  process.exitCode = 1;
}
