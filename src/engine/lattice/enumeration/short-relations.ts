import { bitLength } from '../../arithmetic.ts';
import type { Budget } from '../../budget.ts';
import { overLimit } from '../../errors.ts';
import { addMultiple, type Vector, zeros } from '../../vectors.ts';
import { pointed, type RelationLattice, relationValue } from '../basis/relations.ts';

const MOST_TURNS = 40;

/** The projection onto each run of axes, from the k-th to the last, as a matrix in rows. */
function projectors(axes: readonly Float64Array[], size: number): Float64Array[] {
  const matrices: Float64Array[] = [];
  for (let k = axes.length - 1, sum = new Float64Array((size + 1) * size); k >= 0; k--) {
    const axis = axes[k];
    const square = axis.reduce((total, entry) => total + entry * entry, 0);
    // The last row stays zero, and stands for no entry at all.
    sum = sum.map((entry, at) =>
      at < size * size ? entry + (axis[Math.floor(at / size)] * axis[at % size]) / square : 0,
    );
    matrices[k] = sum;
  }
  return matrices;
}

/**
 * Whether no relation within the bound can have the projection p. Any w in the span of the axes has
 * ⟨p, w⟩ = ⟨y, w⟩ ≤ max w − min w, so this looks for one that does not, by Gilbert's walk (1966). `w` is scratch.
 */
function isOutsideShadow(p: Float64Array, projector: Float64Array, w: Float64Array, margin: number): boolean {
  const size = p.length;
  for (let i = 0; i < size; i++) w[i] = p[i];
  for (let turn = 0; turn < MOST_TURNS; turn++) {
    let high = 0;
    let low = 0;
    let top = size;
    let bottom = size;
    let along = 0;
    let square = 0;
    for (let i = 0; i < size; i++) {
      const entry = w[i];
      along += p[i] * entry;
      square += entry * entry;
      if (entry > high) {
        high = entry;
        top = i;
      } else if (entry < low) {
        low = entry;
        bottom = i;
      }
    }
    if (along > high - low + margin) return true;
    if (square < 4 * margin) return false;
    // p − w is a point of the shadow. It moves toward the corner that lies furthest along w.
    let length = 0;
    for (let i = 0; i < size; i++) {
      const way = projector[top * size + i] - projector[bottom * size + i] - p[i] + w[i];
      length += way * way;
    }
    const share = Math.min(1, (high - low - along + square) / length);
    if (!(share > 0)) return false;
    for (let i = 0; i < size; i++)
      w[i] -= share * (projector[top * size + i] - projector[bottom * size + i] - p[i] + w[i]);
  }
  return false;
}

// Within these two bounds rounding moves a projection by less than 2⁻¹⁴; docs/methods.md has the argument.
export const MOST_GENERATORS = 48;
const LARGEST_COEFFICIENT = 2 ** 12;
const MARGIN = 2 ** -10;

/** Observed: most relations at the bound have ‖y‖² below this, divided by the number of generators. */
const TYPICAL = 8;
const SHADOWS_FROM = 13;
const BRANCH_DEPTH = 6;
const MOST_RELATIONS = 100_000;

/** a / b as a double, where both may be past a double's range. */
function ratio(a: bigint, b: bigint): number {
  const shift = BigInt(Math.max(0, bitLength(b) - 128));
  return Number(a >> shift) / Number(b >> shift);
}

/** How many vectors of the basis take part in the relations up to a bound. The later ones are too long for its ball. */
export function rankWithin({ basis, shift }: RelationLattice, bound: bigint): number {
  const d = basis.determinants;
  const square = 2n * ((bound >> shift) + 1n) ** 2n;
  return basis.vectors.findLastIndex((_, k) => d[k + 1] <= square * d[k]) + 1;
}

/**
 * Returns a function that lists every relation of value at most `bound`, pointed (Fincke and Pohst, 1985).
 * In units of the bound, such a relation y has ‖y‖² ≤ 2, and each projection p of it has
 * ‖p‖² = ⟨y, p⟩ ≤ max p − min p. Doubles only steer: each relation found is tested exactly.
 * With `typicalOnly` it is far quicker, and misses the relations whose value lies in a few entries.
 */
export function shortRelations(
  lattice: RelationLattice,
): (bound: bigint, budget: Budget, typicalOnly?: boolean) => Vector[] {
  const { generators, basis, shift } = lattice;
  const { determinants: d, vectors } = basis;
  const size = generators.length;
  // These grow with the bound, since a set that fails early needs only its first few vectors.
  const orthogonal: Vector[] = [];
  const mu: number[][] = [];

  let progress = { key: '', branches: 0, found: [] as Vector[], kept: 0 };

  return (bound, budget, typicalOnly = false) => {
    const scale = (bound >> shift) + 1n;
    const rank = rankWithin(lattice, bound);
    for (const row of basis.lambdas.slice(mu.length, rank)) mu.push(row.map((lambda, j) => ratio(lambda, d[j + 1])));
    const axes = basis
      .orthogonalVectors(rank, orthogonal)
      .map((axis, k) => Float64Array.from(axis, (x) => ratio(x, d[k] * scale)));
    budget.spend((rank * size) / 2);
    const squares = axes.map((_, k) => ratio(d[k + 1], d[k] * scale * scale));
    const projections = Array.from({ length: rank + 1 }, () => new Float64Array(size));
    const spreads = axes.map((axis) => Math.max(0, ...axis) - Math.min(0, ...axis));
    const ceilings = axes.map((_, k) => (typicalOnly ? (TYPICAL / size) * (1.1 - k / rank) : 2) + MARGIN);
    const shadows = typicalOnly || rank < SHADOWS_FROM ? [] : projectors(axes, size);
    const scratch = new Float64Array(size);
    const coefficients = new Int32Array(rank);
    // A search that ran out of budget skips the branches that it had finished.
    const key = `${bound} ${typicalOnly}`;
    if (progress.key !== key) progress = { key, branches: 0, found: [], kept: 0 };
    const { found } = progress;
    found.length = progress.kept;
    let branch = 0;

    function keepIfShort(): void {
      budget.spend(size);
      let relation: Vector = zeros(size);
      for (const [k, times] of coefficients.entries()) {
        if (times !== 0) relation = addMultiple(relation, BigInt(times), vectors[k]);
      }
      if (relationValue(relation, generators) <= bound) found.push(pointed(relation));
      if (found.length > MOST_RELATIONS)
        throw overLimit`too-many-swaps: There are too many ways to swap these coins for others to list them all.`;
    }

    function descend(k: number, squareAbove: number, spreadAbove: number, zeroAbove: boolean): void {
      let centre = 0;
      for (let j = k + 1; j < rank; j++) centre -= coefficients[j] * mu[j][k];
      // A step along the axis adds at most its own spread to that of the projection.
      const room = spreadAbove - squareAbove + 2 * MARGIN;
      const bySpread = (spreads[k] + Math.sqrt(spreads[k] * spreads[k] + 4 * squares[k] * room)) / (2 * squares[k]);
      const reach = Math.min(bySpread, Math.sqrt(Math.max(0, ceilings[k] - squareAbove) / squares[k]));
      if (!(Math.abs(centre) + reach < LARGEST_COEFFICIENT))
        throw overLimit`uneven-swaps: The ways to swap these coins for others differ too much in size to list them.`;
      // Of x and −x, visit the one whose top coefficient is positive.
      const first = zeroAbove ? Number(k === 0) : Math.ceil(centre - reach);
      const last = Math.floor(centre + reach);
      budget.spend(((last - first + 2) * size) / 600);
      const above = projections[k + 1];
      const projection = projections[k];
      const axis = axes[k];
      for (let times = first; times <= last; times++) {
        const offset = times - centre;
        const square = squareAbove + offset * offset * squares[k];
        let high = 0;
        let low = 0;
        for (let i = 0; i < size; i++) {
          const entry = above[i] + offset * axis[i];
          projection[i] = entry;
          if (entry > high) high = entry;
          if (entry < low) low = entry;
        }
        if (square > high - low + MARGIN) continue;
        if (k > 1 && k < shadows.length && 2 * square > high - low) {
          budget.spend(size / 50);
          if (isOutsideShadow(projection, shadows[k], scratch, MARGIN)) continue;
        }
        coefficients[k] = times;
        if (k > 0 && k === rank - BRANCH_DEPTH) {
          if (++branch <= progress.branches) continue;
          descend(k - 1, square, high - low, zeroAbove && times === 0);
          [progress.branches, progress.kept] = [branch, found.length];
        } else if (k > 0) descend(k - 1, square, high - low, zeroAbove && times === 0);
        else if (projection.reduce((sum, entry) => sum + Math.abs(entry), 0) <= 2 + 8 * MARGIN) keepIfShort();
      }
    }

    if (rank > 0) descend(rank - 1, 0, 0, true);
    return found;
  };
}
