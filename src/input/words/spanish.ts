// The Spanish words that the reader knows, by the English that its rules read in their place. Commas part the entries.

import type { Vocabulary } from '../tokens/other-languages.ts';

const ONES = {
  two: 'dos',
  three: 'tres',
  four: 'cuatro',
  five: 'cinco',
  six: 'seis',
  seven: 'siete',
  eight: 'ocho',
  nine: 'nueve',
};
const TENS = {
  thirty: 'treinta',
  forty: 'cuarenta',
  fifty: 'cincuenta',
  sixty: 'sesenta',
  seventy: 'setenta',
  eighty: 'ochenta',
  ninety: 'noventa',
};
const HUNDREDS = {
  two: 'doscient',
  three: 'trescient',
  four: 'cuatrocient',
  five: 'quinient',
  six: 'seiscient',
  seven: 'setecient',
  eight: 'ochocient',
  nine: 'novecient',
};

const AFTER_TENS = [...Object.entries(ONES), ['one', 'uno'], ['one', 'un'], ['one', 'una']];

const NUMBERS = {
  zero: 'cero',
  one: 'uno',
  ...ONES,
  ten: 'diez',
  twelve: 'doce',
  thirteen: 'trece',
  fourteen: 'catorce',
  fifteen: 'quince',
  sixteen: 'dieciséis',
  seventeen: 'diecisiete',
  eighteen: 'dieciocho',
  nineteen: 'diecinueve',
  twenty: 'veinte',
  ...TENS,
  'one hundred': 'cien, ciento',
  million: 'millón, millones',
  'half a million': 'medio millón',
  dozen: 'docena, docenas',
  pair: 'un par',
};

const COMPOUND_NUMBERS = [
  ...AFTER_TENS.map(([one, uno]) => [`twenty ${one}`, `veinti${uno}`]),
  ...Object.entries(TENS).flatMap(([ten, diez]) =>
    AFTER_TENS.map(([one, uno]) => [`${ten} ${one}`, `${diez} y ${uno}`]),
  ),
  ...Object.entries(HUNDREDS).map(([digit, stem]) => [`${digit} hundred`, `${stem}os, ${stem}as`]),
];

const COUNTS = {
  coins: 'moneda, monedas',
  notes: 'billete, billetes',
  stamps: 'sello, sellos, estampilla, estampillas',
  pieces: 'pieza, piezas, ficha, fichas',
  boxes: 'caja, cajas',
  of: 'de',
  a: 'un, una',
  times: 'veces',
  each: 'cada, cada una, cada uno, cada moneda, cada tipo',
  rest: 'resto',
  others: 'demás, otras, otros',
  unlimited: 'ilimitado, ilimitada, ilimitados, ilimitadas, infinitos, infinitas, sin límite',
  none: 'ninguno, ninguna, ningún, nada',
  only: 'solamente',
  have: 'tengo, tenemos, tiene, queda, quedan, me queda, me quedan',
  stock: 'existencias',
  'at most': 'como máximo, a lo sumo, como mucho, no más de',
  'at least': 'al menos, como mínimo, por lo menos, no menos de',
  max: 'máximo',
  min: 'mínimo',
  'up to': 'hasta',
  'fewer than': 'menos de',
  'more than': 'más de',
  'or fewer': 'o menos',
  'or more': 'o más',
  exactly: 'exactamente',
  between: 'entre',
  from: 'desde',
};

const CHANGES = {
  without: 'sin',
  except: 'salvo, excepto, menos, quitando',
  with: 'con',
  plus: 'más, añadiendo, agregando',
  but: 'pero',
};

const QUESTIONS = {
  greedy: 'voraz, voraces, ávido, codicioso',
  canonical: 'canónico, canónica, canónicos, canónicas',
  optimal: 'óptimo, óptima',
  algorithm: 'algoritmo, método',
  problem: 'problema',
  'coin change problem': 'problema del cambio, problema de cambio',
  'make change': 'dar cambio, dar el cambio, dar vuelto, dar el vuelto',
  set: 'conjunto, sistema, sistema monetario, lista',
  semigroup: 'semigrupo',
  numerical: 'numérico',
  generated: 'generado, generado por',
  generators: 'generador, generadores',
  values: 'valores, denominación, denominaciones',
  numbers: 'número, números',
  amount: 'cantidad, importe, monto',
  pay: 'pagar, pago, paga',
  this: 'este, esta, estos, estas, ese, esa, esos, esas',
  following: 'siguiente, siguientes',
  works: 'funciona, sirve',
  check: 'comprueba, comprobar, verifica, verificar, prueba',
  using: 'usando, usar',
  given: 'dada, dados, dadas',
  can: 'puedo, puede, pueden, se puede, se pueden',
  always: 'siempre',
  what: 'cuál, cuáles, qué',
  how: 'cómo',
  why: 'por qué',
  tell: 'saber, quiero, quiero saber, sabe',
  someone: 'alguien',
  hello: 'hola',
  please: 'por favor',
  thanks: 'gracias',
};

export const SPANISH: Vocabulary = {
  own: [...COMPOUND_NUMBERS, ...Object.entries({ ...NUMBERS, ...COUNTS, ...CHANGES, ...QUESTIONS })],
  shared: Object.entries({
    eleven: 'once',
    thousand: 'mil',
    to: 'a',
    '&': 'y',
    the: 'el, la, los, las',
    is: 'es, son, sea',
    in: 'en',
    if: 'si',
    my: 'mi, mis',
    of: 'del',
    for: 'para',
    only: 'solo',
    have: 'hay',
    value: 'valor',
    given: 'dado',
  }),
};
