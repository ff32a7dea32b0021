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

  /** Adds a vector that is independent of the others, and reduces again. Returns the steps taken. */
  add(vector: Vector): number {
    let steps = 0;
    const lambdas = this.#project(vector);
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
        k = Math.max(1, k - 1);
      } else {
        for (let j = k - 2; j >= 0; j--) this.vectors[k] = this.#shorten(this.vectors[k], this.lambdas[k], j);
        k++;
      }
    }
    return steps;
  }

  /** `vector` less a lattice vector near it (Babai's nearest plane). */
  remainder(vector: Vector): Vector {
    const lambdas = this.#project(vector);
    for (let j = lambdas.length - 1; j >= 0; j--) vector = this.#shorten(vector, lambdas, j);
    return vector;
  }

  /** The Gram–Schmidt vectors in weighted coordinates, each times determinants[k] to make it whole. */
  orthogonalVectors(): Vector[] {
    const d = this.determinants;
    const found: Vector[] = [];
    for (const [k, vector] of this.vectors.entries()) {
      let rest = vector.map((entry, i) => entry * this.weights[i]);
      for (let j = 0; j < k; j++) {
        rest = rest.map((entry, i) => (d[j + 1] * entry - this.lambdas[k][j] * found[j][i]) / d[j]);
      }
      found.push(rest);
    }
    return found;
  }

  #weighted(vector: Vector): Vector {
    return vector.map((entry, i) => entry * this.#squares[i]);
  }

  #project(vector: Vector): bigint[] {
    const weighted = this.#weighted(vector);
    const lambdas: bigint[] = [];
    for (const [j, other] of this.vectors.entries()) {
      lambdas.push(this.#eliminate(dot(weighted, other), lambdas, this.lambdas[j]));
    }
    return lambdas;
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
