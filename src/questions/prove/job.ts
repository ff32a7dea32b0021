import { type Known, mapKnown, valueIfKnown, whyStopped } from '../../compute/known.ts';
import type { Scheduler } from '../../compute/scheduler.ts';
import { parseInteger } from '../../input/readers/amount.ts';
import { parseFormulas } from '../../input/readers/family.ts';
import { certificateFile, checkedProof, type NoProof, type Proof } from '../../proofs/prove.ts';
import type { Limits } from '../question.ts';
import { latexOf } from './latex.ts';

export interface ProveInput {
  readonly formulas: string;
  readonly from?: bigint;
  readonly wantsLatex: boolean;
}

export interface ProveReport {
  readonly input: ProveInput;
  /** As they were read, with a preset's condition. */
  readonly formulas: string;
  /** Whether the number of generators depends on n. */
  readonly grows: boolean;
  readonly proof: Known<Proof>;
  readonly latex: Known<string> | null;
}

export function readProve(values: { generators: string; from?: string; latex?: string }, limits: Limits): ProveInput {
  return {
    formulas: values.generators,
    from: values.from === undefined ? undefined : parseInteger(values.from, '`from`'),
    wantsLatex: limits.attachesFiles || values.latex !== undefined,
  };
}

export function proveJob(input: ProveInput, scheduler: Scheduler): () => ProveReport {
  const formulas = parseFormulas(input.formulas);
  const found = scheduler.essential(() => checkedProof(formulas, input.from));
  const latex = scheduler.essential(() => latexOf(found.value.proof, found.value.checked), {
    when: () => input.wantsLatex && found.now.known,
  });
  return () => ({
    input,
    formulas: formulas.text,
    grows: formulas.series !== undefined,
    proof: mapKnown(found.now, ({ proof }) => proof),
    latex: latex.ifWanted,
  });
}

export function proveResult({ proof }: ProveReport): Proof | NoProof {
  return proof.known ? proof.value : { proved: false, reason: whyStopped(proof) };
}

export function proveFiles({ proof, latex }: ProveReport): Record<'certificate' | 'latex', string | undefined> {
  return {
    certificate: proof.known ? certificateFile(proof.value.certificate) : undefined,
    latex: valueIfKnown(latex),
  };
}
