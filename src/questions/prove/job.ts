import { type Clock, type Known, valueIfKnown } from '../../compute/schedule.ts';
import { parseInteger } from '../../input/readers/amount.ts';
import { parseFormulas } from '../../input/readers/family.ts';
import { certificateFile, checkedProof, type NoProof, type Proof } from '../../proofs/prove.ts';
import { whyStopped } from '../../replies/common.ts';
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

export function readProve(formulas: string, from: string | undefined, wantsLatex: boolean): ProveInput {
  parseFormulas(formulas);
  return { formulas, from: from === undefined ? from : parseInteger(from, '`from`'), wantsLatex };
}

export function proveJob(input: ProveInput, clock: Clock<ProveReport>): ProveReport {
  const formulas = parseFormulas(input.formulas);
  const found = clock.attempt(() => checkedProof(formulas, input.from));
  const family = { input, formulas: formulas.text, grows: formulas.series !== undefined };
  if (!found.known) return { ...family, proof: found, latex: null };
  const { proof, checked } = found.value;
  const latex = input.wantsLatex ? clock.attempt(() => latexOf(proof, checked)) : null;
  return { ...family, proof: { known: true, value: proof }, latex };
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
