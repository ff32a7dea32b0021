// The small build of zod, because the web page loads this file too.
import * as z from 'zod/mini';
import { InputError } from '../engine/errors.ts';
import type { Option, Options, Values } from './options.ts';

const FLAG = z.union([z.boolean(), z.stringbool()], 'must be True or False');

export const isOn = (text = ''): boolean => FLAG.safeParse(text.trim()).data === true;

function schemaOf({ kind, choices = [], range: [least, most] = [0, 0] }: Option): z.ZodMiniType {
  if (kind === 'flag') return z._default(FLAG, false);
  if (kind === 'choice') return z.enum(choices, `must be one of ${choices.join(', ')}`);
  if (kind === 'role') return z.string('must be a role').check(z.regex(/^\d+$/, 'must be a role'));
  // A client may send text as a number.
  if (kind === 'text') return z.union([z.string(), z.pipe(z.int(), z.transform(String))], 'needs a value');
  const error = `must be a ${kind === 'integer' ? 'whole ' : ''}number from ${least} to ${most}`;
  const number = z.coerce.number(error).check(z.minimum(least, error), z.maximum(most, error));
  return kind === 'integer' ? number.check(z.int(error)) : number;
}

/** A form gives every value as it was typed, and an empty text for none. */
function tidied(value: unknown, { kind, required }: Option): unknown {
  if (typeof value !== 'string') return value;
  if (value.trim() === '' && !(kind === 'text' && required)) return undefined;
  return kind === 'text' ? value : value.trim().toLowerCase();
}

/** A function that checks what Discord or a form sent against the declared options. */
export function valueReader(options: Options): (given: unknown) => Values<Options> {
  const shape = Object.entries(options).map(([name, option]) => {
    const schema = schemaOf(option);
    const checked = option.required || option.kind === 'flag' ? schema : z.optional(schema);
    return [
      name,
      z.pipe(
        z.transform((value) => tidied(value, option)),
        checked,
      ),
    ];
  });
  const schema = z.object(Object.fromEntries(shape));
  return (given) => {
    const result = schema.safeParse(given);
    if (result.success) return result.data;
    const [{ path, message }] = result.error.issues;
    throw new InputError(`The option \`${path.join('.')}\` ${message}.`);
  };
}
