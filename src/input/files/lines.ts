import { encodingOf } from './encoding.ts';

/** No set is this long, so the rest of such a line need not be kept. Excel pads rows with empty cells, hence the room. */
const LONGEST_LINE = 100_000;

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

/** The lines of a file in UTF-8 or UTF-16, with any line ending, in constant memory. An overlong line comes as null. */
export async function* linesOf(source: AsyncIterable<Uint8Array>): AsyncGenerator<string | null> {
  let [pending, overlong, afterReturn] = ['', false, false];
  for await (const text of decoded(source)) {
    if (text === '') continue;
    const pieces: string[] = (afterReturn ? text.replace(/^\n/, '') : text).split(/\r\n|\r|\n/);
    afterReturn = text.endsWith('\r');
    for (const [i, piece] of pieces.entries()) {
      overlong ||= pending.length + piece.length > LONGEST_LINE;
      pending = overlong ? '' : pending + piece;
      if (i === pieces.length - 1) break;
      yield overlong ? null : pending;
      [pending, overlong] = ['', false];
    }
  }
  if (pending || overlong) yield overlong ? null : pending;
}
