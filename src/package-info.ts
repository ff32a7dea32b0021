import { createRequire } from 'node:module';

/** What `package.json` says of this release. */
export const PACKAGE: { readonly version: string; readonly description: string } = createRequire(import.meta.url)(
  'greedybot/package.json',
);
