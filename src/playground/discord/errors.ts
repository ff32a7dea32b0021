import type { z } from 'zod';

/** Each of Discord's error codes, with its HTTP status. Codes below 1000 stand for a bare status. */
const ERRORS = {
  401: [401, '401: Unauthorized'],
  404: [404, '404: Not Found'],
  429: [429, 'You are being rate limited.'],
  500: [500, '500: Internal Server Error'],
  503: [503, '503: Service Unavailable'],
  10003: [404, 'Unknown Channel'],
  10008: [404, 'Unknown Message'],
  10015: [404, 'Unknown Webhook'],
  10062: [404, 'Unknown interaction'],
  40005: [413, 'Request entity too large'],
  40060: [400, 'Interaction has already been acknowledged.'],
  40094: [400, 'This interaction has hit the maximum number of follow up messages'],
  50001: [403, 'Missing Access'],
  50013: [403, 'Missing Permissions'],
  50027: [401, 'Invalid Webhook Token'],
  50035: [400, 'Invalid Form Body'],
  50240: [400, "A bulk update cannot remove the app's Entry Point command"],
  160005: [403, 'Thread is locked'],
  400001: [403, 'File uploads have been limited for this guild'],
} as const;

export type ErrorCode = keyof typeof ERRORS;

export class ApiError extends Error {
  readonly code: ErrorCode;
  readonly status: number;

  constructor(code: ErrorCode, detail?: string) {
    const [status, message] = ERRORS[code];
    super(detail ? `${message}: ${detail}` : message);
    this.code = code;
    this.status = status;
  }
}

export function requireValid(schema: z.ZodType, body: unknown): void {
  const { error } = schema.safeParse(body);
  if (error)
    throw new ApiError(50035, error.issues.map(({ path, message }) => `${path.join('.')}: ${message}`).join('; '));
}
