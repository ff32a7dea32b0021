import { encodingOf } from './encoding.ts';

/** No set is this long, but a JSON document on one line may be. The rest of a longer line is not kept. */
export const LONGEST_LINE = 10_000_000;

async function* decoded(source: AsyncIterable<Uint8Array>): AsyncGenerator<string> {
  let head = Buffer.alloc(0);
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  for await (const chunk of source) {
    if (decoder) yield decoder.decode(chunk, { stream: true });
    else {
      head = Buffer.concat([head, chunk]);
      if (head.length < 2) continue;
      decoder = new TextDecoder(encodingOf(head));
      yield decoder.decode(head, { stream: true });
    }
  }
  yield decoder ? decoder.decode() : String(head);
}

/**
 * The lines of a file in UTF-8 or UTF-16, with any line ending, in bounded memory. They come as many at a time as have
 * arrived. An overlong line comes as null.
 */
export async function* linesOf(source: AsyncIterable<Uint8Array>): AsyncGenerator<(string | null)[]> {
  let pending: string | null = '';
  let afterReturn: boolean = false;
  for await (const text of decoded(source)) {
    if (text === '') continue;
    const [first, ...rest]: string[] = (afterReturn ? text.replace(/^\n/, '') : text).split(/\r\n|\r|\n/);
    const lines: (string | null)[] = [
      pending === null || pending.length > LONGEST_LINE ? null : pending + first,
      ...rest,
    ];
    [pending, afterReturn] = [lines.pop() as string | null, text.endsWith('\r')];
    yield lines;
  }
  if (pending !== '') yield [pending];
}
