const MOST_TURNS = 40;

/** The projection onto each run of axes, from the k-th to the last, as a matrix in rows. */
export function projectors(axes: readonly Float64Array[], size: number): Float64Array[] {
  const matrices: Float64Array[] = [];
  for (let [k, sum] = [axes.length - 1, new Float64Array((size + 1) * size)]; k >= 0; k--) {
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
export function isOutsideShadow(p: Float64Array, projector: Float64Array, w: Float64Array, margin: number): boolean {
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
