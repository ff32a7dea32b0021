import { encodingOf } from '../../input/files/encoding.ts';
import { msg, t, translated } from '../../language/translate.ts';
import { MOST } from '../../proofs/checker/certificate.ts';
import { type Verification, verify } from '../../proofs/checker/verify.ts';
import { Detail, Format } from '../../replies/format.ts';
import type { View } from '../../replies/view.ts';
import { generatorsText } from './notation.ts';
import { provedSentence, setSentences, theoremParts } from './view.ts';

/** In bytes, with room for indentation or for UTF-16. A caller may stop reading a file once it is past this size. */
export const LARGEST_CERTIFICATE: number = 2 * MOST.characters;

const NO_FORMULAS = msg(
  'It is of version 1, so it shows no formulas for the Frobenius number, the genus or the smallest counterexample. Run `greedybot prove` again for a certificate that does.',
);

export function verifyBytes(bytes: Uint8Array): Verification {
  if (bytes.length === 0) return { valid: false, reason: t`The file is empty.` };
  if (bytes.length > LARGEST_CERTIFICATE)
    return { valid: false, reason: t`The file is too large: the limit is ${LARGEST_CERTIFICATE / 1e6} MB.` };
  try {
    const json = JSON.parse(new TextDecoder(encodingOf(bytes)).decode(bytes));
    // What `prove --json` prints holds a certificate too. Its other fields are not read.
    return verify(json?.certificate ?? json);
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    return { valid: false, reason: t`The file is not JSON, or it is cut short.` };
  }
}

export function verificationView(result: Verification, detail: Detail = new Detail()): View {
  if (!result.valid) return { tone: 'no', title: t`❌ This file proves nothing`, paragraphs: [result.reason] };
  const format = new Format(detail);
  const isOneSet = /^[\d, ]+$/.test(result.formulas);
  const paragraphs = [
    ...(isOneSet ? setSentences(result) : [provedSentence(format, result)]),
    t`Generators: \`${generatorsText(result.formulas)}\``,
    result.classes.length === 0 && translated(NO_FORMULAS),
  ];
  return {
    tone: 'yes',
    title: t`✅ The certificate is valid`,
    paragraphs,
    ...(!isOneSet && theoremParts(format, result)),
  };
}
