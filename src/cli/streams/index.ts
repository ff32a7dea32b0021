import { censusByGenus, censusOfSets } from '../../../commands/census.ts';
import { check } from '../../../commands/check.ts';
import { family } from '../../../commands/family.ts';
import { ways } from '../../../commands/ways.ts';
import type { Options, Values } from '../../input/options.ts';
import type { Declaration } from '../../questions/question.ts';
import type { Output } from '../output.ts';
import { streamCensus } from './census.ts';
import { streamChecks } from './check.ts';
import { streamFamily } from './family.ts';
import { streamWays } from './ways.ts';

/** Prints row after row, in place of one report. It is false if these values ask for a report after all. */
type Stream<Declared extends Options = Options> = (values: Values<Declared>, output: Output) => Promise<void> | false;

function streamed<Declared extends Options>(
  question: Declaration<Declared>,
  stream: NoInfer<Stream<Declared>>,
): [string, Stream] {
  return [question.name, stream as Stream];
}

/** By the name of the question. They are not in the declarations, because a browser must be able to load those. */
export const STREAMS: ReadonlyMap<string, Stream> = new Map([
  streamed(check, streamChecks),
  streamed(ways, streamWays),
  streamed(family, (values, output) => streamFamily(family.read(values, 'terminal'), values, output)),
  streamed(censusOfSets, (values, output) => streamCensus(censusOfSets.read(values, 'terminal'), values, output)),
  streamed(censusByGenus, (values, output) => streamCensus(censusByGenus.read(values, 'terminal'), values, output)),
]);
