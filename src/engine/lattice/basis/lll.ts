import { abs, roundDiv } from '../../arithmetic.ts';
import { addMultiple, dot, type Vector } from '../../vectors.ts';

/**
 * A lattice basis that is LLL-reduced (δ = 0.99) in the norm ‖(w₁x₁, …, w_n x_n)‖₂. It is kept in integers
 * throughout: de Weger's version, as in Cohen, A Course in Computational Algebraic Number Theory, 2.6.7.
 */
export class ReducedBasis {
  readonly vectors: Vector[] = [];
  /** The Gram determinant of the first k vectors, so that ‖b*ₖ‖² = determinants[k + 1] / determinants[k]. */
  readonly determinants: bigint[] = [1n];
  /** The Gram–Schmidt coefficient μₖⱼ is lambdas[k][j] / determinants[j + 1]. */
  readonly lambdas: bigint[][] = [];
  readonly weights: Vector;
  readonly #squares: Vector;

  constructor(weights: Vector) {
    this.weights = weights;
    this.#squares = weights.map((weight) => weight * weight);
  }

  /**
   * Adds a vector that is independent of the others, and reduces again. Returns the steps taken, and how many of the
   * first Gram–Schmidt vectors are as they were.
   */
  add(vector: Vector, lambdas: bigint[] = this.project(vector)): { steps: number; unchanged: number } {
    let steps = 0;
    let unchanged = this.vectors.length;
    this.determinants.push(this.#eliminate(dot(this.#weighted(vector), vector), lambdas, lambdas));
    this.lambdas.push(lambdas);
    this.vectors.push(vector);
    const d = this.determinants;
    for (let k = Math.max(1, this.vectors.length - 1); k < this.vectors.length; ) {
      steps++;
      this.vectors[k] = this.#shorten(this.vectors[k], this.lambdas[k], k - 1);
      const lambda = this.lambdas[k][k - 1];
      const swapped = d[k - 1] * d[k + 1] + lambda * lambda;
      if (100n * swapped < 99n * d[k] * d[k]) {
        this.#swap(k, swapped / d[k]);
        unchanged = Math.min(unchanged, k - 1);
        k = Math.max(1, k - 1);
      } else {
        for (let j = k - 2; j >= 0; j--) this.vectors[k] = this.#shorten(this.vectors[k], this.lambdas[k], j);
        k++;
      }
    }
    return { steps, unchanged };
  }

  /** `vector` less a lattice vector near it (Babai's nearest plane). It updates `lambdas` to match. */
  remainder(vector: Vector, lambdas: bigint[] = this.project(vector)): Vector {
    for (let j = lambdas.length - 1; j >= 0; j--) vector = this.#shorten(vector, lambdas, j);
    return vector;
  }

  /** The Gram–Schmidt coefficients of any vector, scaled as in `lambdas`, going on from those that are `known`. */
  project(vector: Vector, known: readonly bigint[] = []): bigint[] {
    const weighted = this.#weighted(vector);
    const lambdas = [...known];
    for (let j = known.length; j < this.vectors.length; j++)
      lambdas.push(this.#eliminate(dot(weighted, this.vectors[j]), lambdas, this.lambdas[j]));
    return lambdas;
  }

  /**
   * Extends `found` to the first `count` Gram–Schmidt vectors, in weighted coordinates. Each is multiplied by
   * determinants[k] to make it whole.
   */
  orthogonalVectors(count: number, found: Vector[]): Vector[] {
    const d = this.determinants;
    for (let k = found.length; k < count; k++) {
      let rest = this.vectors[k].map((entry, i) => entry * this.weights[i]);
      for (let j = 0; j < k; j++) {
        rest = rest.map((entry, i) => (d[j + 1] * entry - this.lambdas[k][j] * found[j][i]) / d[j]);
      }
      found.push(rest);
    }
    return found.slice(0, count);
  }

  #weighted(vector: Vector): Vector {
    return vector.map((entry, i) => entry * this.#squares[i]);
  }

  #eliminate(product: bigint, left: Vector, right: Vector): bigint {
    const d = this.determinants;
    for (let i = 0; i < right.length; i++) product = (d[i + 1] * product - left[i] * right[i]) / d[i];
    return product;
  }

  /** Subtracts the best multiple of vector j, and updates `lambdas` to match. */
  #shorten(vector: Vector, lambdas: bigint[], j: number): Vector {
    const determinant = this.determinants[j + 1];
    if (2n * abs(lambdas[j]) <= determinant) return vector;
    const times = roundDiv(lambdas[j], determinant);
    lambdas[j] -= times * determinant;
    for (let i = 0; i < j; i++) lambdas[i] -= times * this.lambdas[j][i];
    return addMultiple(vector, -times, this.vectors[j]);
  }

  #swap(k: number, determinant: bigint): void {
    const { vectors, lambdas, determinants: d } = this;
    const lambda = lambdas[k][k - 1];
    [vectors[k - 1], vectors[k]] = [vectors[k], vectors[k - 1]];
    [lambdas[k - 1], lambdas[k]] = [lambdas[k], lambdas[k - 1]];
    lambdas[k - 1].pop();
    lambdas[k].push(lambda);
    for (let i = k + 1; i < vectors.length; i++) {
      const old = lambdas[i][k];
      lambdas[i][k] = (d[k + 1] * lambdas[i][k - 1] - lambda * old) / d[k];
      lambdas[i][k - 1] = (determinant * old + lambda * lambdas[i][k]) / d[k + 1];
    }
    d[k] = determinant;
  }
}
