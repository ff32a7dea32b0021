#!/usr/bin/env node
// Loading hundreds of modules takes far longer than answering a small question. So the build makes one file of the
// program, which starts at `run.ts`.

import nodeModule from 'node:module';

// From version 22.8, Node can keep what it compiles, with a separate cache for each of its versions.
(nodeModule as { enableCompileCache?(): void }).enableCompileCache?.();
nodeModule.createRequire(import.meta.url)('../../bundles/program.cjs');
