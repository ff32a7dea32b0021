// The worker that most visitors need. It leaves out the research questions, which would delay the first answer.

import { ABOUT_COINS } from '../../../commands/about-coins.ts';
import type { Typed } from '../../questions/address.ts';
import { answerTo } from './answer.ts';
import { serve, tell } from './serve.ts';

serve((typed: Typed) => answerTo(ABOUT_COINS, typed, tell));
