import type { Command } from '../src/bot/command.ts';
import { census } from './census.ts';
import { check } from './check.ts';
import { checkMessage } from './check-message.ts';
import { family } from './family.ts';
import { help } from './help.ts';
import { puzzle } from './puzzle.ts';
import { repair } from './repair.ts';
import { represent } from './represent.ts';
import { semigroup } from './semigroup.ts';
import { transform } from './transform.ts';

export const COMMANDS: readonly Command[] = [
  check,
  represent,
  repair,
  semigroup,
  transform,
  family,
  census,
  puzzle,
  help,
  checkMessage,
];
