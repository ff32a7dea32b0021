import fc from 'fast-check';

// SEED and RUNS widen the search by hand.
fc.configureGlobal({ seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 150) });
