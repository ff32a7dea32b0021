import type { Generators } from '../engine/generators.ts';
import type { Vector } from '../engine/vectors.ts';
import type { Verdict } from '../engine/verdicts/check.ts';
import { type Optional, present } from '../replies/view.ts';

/** What a reply shows about one set, on any of its pages. It is compared with the answers to open puzzles. */
export interface Shown {
  readonly generators: Generators;
  /** Whether the reply tells if this set is greedy. */
  readonly hasVerdict?: boolean;
  /** Whether it tells that of each prefix too. */
  readonly judgesPrefixes?: boolean;
  /** A payment that the reply shows to be shorter than greedy's. */
  readonly counterexample?: Vector;
  /** Any other payments that it writes out. */
  readonly payments?: Optional<Vector>;
}

export const shownVerdicts = (verdicts: Optional<Verdict>): Shown[] =>
  present(verdicts).map(({ generators, counterexample }) => ({
    generators,
    hasVerdict: true,
    counterexample: counterexample?.minimal,
  }));
