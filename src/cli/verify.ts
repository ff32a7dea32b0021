import { InputError } from '../engine/errors.ts';
import { encodingOf } from '../input/files/encoding.ts';
import { toJson } from '../json.ts';
import { MOST } from '../proofs/checker/certificate.ts';
import { type Verification, verify } from '../proofs/checker/verify.ts';
import { classFields, provedSentence } from '../questions/prove/view.ts';
import { Detail, Format } from '../replies/format.ts';
import { bytesOf } from '../terminal/files.ts';
import { EXIT, type Output, print, printView } from '../terminal/output.ts';

/** Room for indentation, or for UTF-16. */
const MOST_BYTES = 2 * MOST.characters;

const NO_FORMULAS =
  'It is of version 1, so it shows no formulas for the Frobenius number, the genus or the smallest counterexample. ' +
  'Run `greedybot prove` again for a certificate that does.';

async function verifyBytes(source: AsyncIterable<Uint8Array>): Promise<Verification> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of source) {
    size += chunk.length;
    if (size > MOST_BYTES)
      return { valid: false, reason: `The file is too large: the limit is ${MOST_BYTES / 1e6} MB.` };
    chunks.push(chunk);
  }
  const bytes = Buffer.concat(chunks);
  try {
    const json = JSON.parse(new TextDecoder(encodingOf(bytes)).decode(bytes));
    // What `prove --json` prints holds a certificate too. Its other fields are not read.
    return verify(json?.certificate ?? json);
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    return { valid: false, reason: size === 0 ? 'The file is empty.' : 'The file is not JSON, or it is cut short.' };
  }
}

export async function verifyFile(path: string, { json }: Output): Promise<void> {
  const result = await verifyBytes(bytesOf(path));
  if (!result.valid && !json) throw new InputError(result.reason);
  if (!result.valid) process.exitCode = EXIT.badInput;
  if (json || !result.valid) return print(`${toJson(result)}\n`);
  const format = new Format(new Detail());
  const paragraphs = [
    provedSentence(format, result),
    `Generators: \`${result.formulas}\``,
    result.classes.length === 0 && NO_FORMULAS,
  ];
  const fields = classFields(format, result.classes);
  await printView({ tone: 'yes', title: '✅ The certificate is valid', paragraphs, fields });
}
