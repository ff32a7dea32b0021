import { check } from './check.ts';
import { reach } from './reach.ts';
import { repair } from './repair.ts';
import { represent } from './represent.ts';
import { ways } from './ways.ts';
import { why } from './why.ts';

/** The questions of the topic "Ask about a set". They have a file of their own, so that the web page can load only these. */
export const ABOUT_COINS = [check, why, represent, ways, reach, repair] as const;
