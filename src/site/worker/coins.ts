// The worker for the questions about one set of coins.

import { ABOUT_COINS } from '../../../commands/about-coins.ts';
import type { Typed } from '../../questions/address.ts';
import { answerTo } from './answer.ts';
import { serve, tell } from './serve.ts';

serve((typed: Typed) => answerTo(ABOUT_COINS, typed, tell));
