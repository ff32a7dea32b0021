import { parseFormulas } from '../../src/input/formulas.ts';

export const setAt = (formulas, n) => parseFormulas(formulas).at(n).map(Number);

/** What the result of `prove` or `verify` says of one n. */
export const isGreedyAt = ({ period, residues, exceptions }, n) =>
  residues.includes(((Number(n) % period) + period) % period) !== exceptions.includes(n);
