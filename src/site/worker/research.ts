// The worker for research. It also checks certificates.

import { RESEARCH } from '../../../commands/research.ts';
import { quoteUpTo } from '../../engine/errors.ts';
import { t } from '../../language/translate.ts';
import { LARGEST_CERTIFICATE, verificationView, verifyBytes } from '../../questions/prove/verification.ts';
import { fitWebPage } from '../../replies/fit.ts';
import type { PageAnswer, Submission } from '../protocol.ts';
import { answerTo } from './answer.ts';
import { serve, tell } from './serve.ts';

const LONGEST_NAME = 100;

async function verified(certificate: File): Promise<PageAnswer> {
  const bytes = await certificate
    .slice(0, LARGEST_CERTIFICATE + 1)
    .arrayBuffer()
    .catch(() => null);
  const unreadable = { valid: false, reason: t`It cannot be read. Is it a folder?` } as const;
  const result = bytes ? verifyBytes(new Uint8Array(bytes)) : unreadable;
  // The time tells two files of one name apart.
  const lead = t`The file ${quoteUpTo(LONGEST_NAME, certificate.name)} was checked at ${new Date().toLocaleTimeString()}.`;
  return { view: { ...fitWebPage((detail) => verificationView(result, detail)), lead } };
}

serve((order: Submission) => ('certificate' in order ? verified(order.certificate) : answerTo(RESEARCH, order, tell)));
