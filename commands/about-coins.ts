import { check } from './check.ts';
import { reach } from './reach.ts';
import { repair } from './repair.ts';
import { represent } from './represent.ts';
import { semigroup } from './semigroup.ts';
import { transform } from './transform.ts';
import { ways } from './ways.ts';
import { why } from './why.ts';

/** The questions about one set of coins. The web page loads them apart from the others. */
export const ABOUT_COINS = [check, why, represent, ways, reach, repair, semigroup, transform] as const;
