import { badInput } from '../engine/errors.ts';
import { LARGEST_CERTIFICATE, verificationView, verifyBytes } from '../questions/prove/verification.ts';
import { bytesOf } from './files.ts';
import { EXIT, type Output, printSummary } from './output.ts';

/** Standard input may never end, so this stops once it has too much. */
async function startOf(path: string): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of bytesOf(path)) {
    chunks.push(chunk);
    size += chunk.length;
    if (size > LARGEST_CERTIFICATE) break;
  }
  return Buffer.concat(chunks);
}

export async function verifyFile(path: string, { json }: Output): Promise<void> {
  const result = verifyBytes(await startOf(path));
  if (!result.valid && !json) throw badInput('invalid-certificate')`${result.reason}`;
  if (!result.valid) process.exitCode = EXIT.badInput;
  await printSummary({ view: () => verificationView(result), json: [result] }, json ? 'json' : 'text');
}
