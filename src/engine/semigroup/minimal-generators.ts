import { divideByGcd, type Generators } from '../generators.ts';
import { greedyPayment } from '../payments/choose.ts';
import { aperyTable } from '../tables/apery.ts';

/** Up to this smallest generator, one table is quicker than a question for each generator. */
const SMALL_MULTIPLICITY = 20_000n;

/** The generators that the others cannot pay. The gcd may be above 1. */
export function minimalGeneratorsOf(generators: Generators): Generators {
  const { divisor, coprime } = divideByGcd(generators);
  if (coprime[0] <= SMALL_MULTIPLICITY) return aperyTable(coprime, coprime[0]).needed.map((coin) => coin * divisor);
  const needed: bigint[] = [];
  for (const coin of generators) if (coin < 2n * generators[0] || !greedyPayment(needed, coin)) needed.push(coin);
  return needed;
}
