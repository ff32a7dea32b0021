import { workerFor } from '../src/compute/job.ts';
import { JUDGING, MAKING } from '../src/puzzles/jobs.ts';
import { QUESTIONS } from './questions.ts';

export default workerFor([...QUESTIONS, MAKING, JUDGING]);
