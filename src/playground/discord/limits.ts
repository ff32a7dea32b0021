import { z } from 'zod';
import { FIELD_TYPES } from './types.ts';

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

// Discord's documented limits. Lengths count UTF-16 units, which is the strictest reading of "characters".

const text = (most: number, least = 1): z.ZodString => z.string().min(least).max(most);
const distinct = (values: readonly unknown[]): boolean => new Set(values).size === values.length;
const customId = text(100);

const embed = z.object({
  title: text(256).optional(),
  url: z
    .url({ protocol: /^https?$/, hostname: /\./ })
    .max(2048)
    .optional(),
  description: text(4096).optional(),
  footer: z.object({ text: text(2048) }).nullish(),
  fields: z
    .array(z.object({ name: text(256), value: text(1024) }))
    .max(25)
    .default([]),
  image: z.object({ url: z.string() }).nullish(),
});

function lengthOf({ title, description, footer, fields }: z.output<typeof embed>): number {
  return [title, description, footer?.text, ...fields.flatMap(({ name, value }) => [name, value])].join('').length;
}

const row = z.object({
  type: z.literal(1),
  components: z
    .array(z.object({ type: z.literal(2), custom_id: customId, label: text(80) }))
    .min(1)
    .max(5),
});

export const MESSAGE: z.ZodType = z
  .object({
    content: text(2000, 0),
    embeds: z.array(embed).max(10),
    components: z.array(row).max(5),
    attachments: z.array(z.object({ filename: z.string(), description: text(1024, 0).optional() })).max(10),
  })
  .refine(
    ({ embeds }) => embeds.reduce((sum, one) => sum + lengthOf(one), 0) <= 6000,
    'Embeds may hold 6000 characters in all',
  )
  .refine(
    ({ components }) => distinct(components.flatMap((one) => one.components.map(({ custom_id }) => custom_id))),
    'Button ids must differ',
  )
  .refine(
    ({ content, embeds, attachments }) => content.trim().length + embeds.length + attachments.length > 0,
    'The message is empty',
  )
  .refine(
    ({ embeds, attachments }) =>
      embeds.every(
        ({ image }) => !image || attachments.some(({ filename }) => image.url === `attachment://${filename}`),
      ),
    'An embed shows a file that is not attached',
  );

const radioButton = z.object({ value: text(100), label: text(100) });
const radioButtons = z.array(radioButton).min(2).max(10);

const input = z.discriminatedUnion('type', [
  z.object({
    type: z.literal(FIELD_TYPES.text),
    custom_id: customId,
    placeholder: text(100).optional(),
    value: text(4000).optional(),
    max_length: z.int().max(4000).optional(),
  }),
  z.object({ type: z.literal(FIELD_TYPES.radioGroup), custom_id: customId, options: radioButtons }),
  z.object({ type: z.literal(FIELD_TYPES.checkbox), custom_id: customId, default: z.boolean().optional() }),
]);

export const MODAL: z.ZodType = z.object({
  custom_id: customId,
  title: text(45),
  components: z
    .array(z.object({ type: z.literal(18), label: text(45), description: text(100).optional(), component: input }))
    .min(1)
    .max(5),
});

const localizations = z.record(z.string(), text(100)).optional();
const choices = z
  .array(z.object({ name: text(100), name_localizations: localizations, value: z.union([text(100), z.number()]) }))
  .max(25);
export const CHOICES: z.ZodType = z.object({ choices });

const named = {
  name: z.string().regex(/^[-_a-z0-9]{1,32}$/),
  description: text(100),
  description_localizations: localizations,
};

const options: z.ZodType = z.lazy(() =>
  z
    .array(
      z.object({
        ...named,
        required: z.boolean().optional(),
        max_length: z.int().max(6000).optional(),
        choices: choices.optional(),
        options: options.optional(),
      }),
    )
    .max(25)
    .refine((all) => distinct(all.map(({ name }) => name)), 'Option names must differ')
    .refine(
      (all) => all.every(({ required }, i) => !required || i === 0 || all[i - 1].required),
      'Required options go first',
    ),
);

export const COMMAND_LIST: z.ZodType = z
  .array(
    z.union([
      z.object({ type: z.literal([3, 4]), name: text(32) }),
      z.object({ ...named, options: options.optional() }),
    ]),
  )
  .max(100)
  .refine((all) => distinct(all.map(({ name }) => name)), 'Command names must differ');
