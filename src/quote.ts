const LONGEST = 40;

/** A piece of someone's text for an error message. In a code span it cannot format, link or move a cursor. */
export function quote(piece: string): string {
  const characters = [
    ...piece
      .trim()
      .replaceAll('`', "'")
      .replace(/[\p{C}\s]+/gu, ' '),
  ];
  const shown = characters.length > LONGEST ? [...characters.slice(0, LONGEST - 1), '…'] : characters;
  // A mention inside a code span pings nobody, but it should not survive being copied either.
  return `\`${shown.join('').replaceAll('@', '＠') || ' '}\``;
}
