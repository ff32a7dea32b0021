import { censusByGenus, censusOfSets } from './census.ts';
import { design } from './design.ts';
import { family } from './family.ts';
import { prove } from './prove.ts';

/** The questions about many sets. The web page loads them apart from the others. */
export const RESEARCH = [family, prove, design, censusOfSets, censusByGenus] as const;
