export interface Token {
  readonly kind: 'number' | 'word' | 'separator' | 'symbol';
  readonly text: string;
  readonly start: number;
  readonly end: number;
  /** Whether white space comes just before it. */
  readonly spaced: boolean;
}

const TOKEN =
  /(?<number>(?:\d+(?:_\d+)*(?:\.\d+)?|\.\d+)(?:e[-+]?\d+)?)|(?<separator>[,;&]|and(?!\p{L}))|(?<word>[a-z]{1,3}\$|@?\p{L}[\p{L}\p{M}]*)|\.{2,3}|\*\*|\S/giu;

export function tokenise(text: string): Token[] {
  return [...text.matchAll(TOKEN)].map((match) => ({
    kind: (['number', 'separator', 'word'] as const).find((kind) => match.groups?.[kind]) ?? 'symbol',
    text: match[0],
    start: match.index,
    end: match.index + match[0].length,
    spaced: /\s/.test(text[match.index - 1] ?? ' '),
  }));
}
