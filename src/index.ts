export { type CheckOptions, type Counterexample, checkGreedy, type Verdict } from './engine/check.ts';
export { type BestCoins, bestCoins, type DesignOptions } from './engine/design/best-coins.ts';
export { InputError, LimitError } from './engine/errors.ts';
export type { Generators, Integer } from './engine/generators.ts';
export { LIMITS } from './engine/limits.ts';
export { METHODS, type Method } from './engine/methods/choose.ts';
export { type Change, type Repairs, repair } from './engine/repair.ts';
export { countPayments, type Representations, represent } from './engine/represent.ts';
export { findPattern, type Pattern } from './engine/scans/pattern.ts';
export type { Ideal } from './engine/semigroup/operations.ts';
export { type Semigroup, semigroup } from './engine/semigroup/semigroup.ts';
export type { StockOptions } from './engine/stock/stock.ts';
export { type Operation, type Transformation, transform } from './engine/transform.ts';
export type { Vector } from './engine/vectors.ts';
export { type FoundSet, findGenerators } from './input/find-set.ts';
export { formatAmount, type Unit } from './input/money/units.ts';
export {
  type CoinSet,
  type CoinSetWithTarget,
  parseGenerators,
  parseWithTarget,
  printGenerators,
} from './input/readers/set.ts';
export type { SetsRange } from './questions/census/scan.ts';
export { censusGenus, censusSets, type GenusCounts, type SetCounts } from './questions/census/tally.ts';
export { type FamilyRow, family } from './questions/family/scan.ts';
export type { Certificate } from './questions/prove/checker/certificate.ts';
export type { ClassFormulas } from './questions/prove/checker/claims.ts';
export type { Statement } from './questions/prove/checker/verdicts.ts';
export { type Verification, verify } from './questions/prove/checker/verify.ts';
export { type NoProof, type Proof, prove } from './questions/prove/prove.ts';
