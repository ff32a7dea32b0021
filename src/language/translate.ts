// The code holds each sentence in English, and a catalogue may hold it in another language. English needs no catalogue.

/** Each language but English has a catalogue in this folder, named by its code. */
export const LANGUAGES = { en: 'English', es: 'Español' } as const;
export type Language = keyof typeof LANGUAGES;

/** The language of a locale such as `es-419`, if it is one of ours. */
export function languageOf(locale: string | null | undefined): Language | undefined {
  const code = locale?.toLowerCase().split(/[-_]/)[0];
  return code && Object.hasOwn(LANGUAGES, code) ? (code as Language) : undefined;
}

/** The build makes it from a PO file, with one function for each message. */
export interface Catalogue {
  readonly language: Language;
  readonly messages: Readonly<Record<string, ((values: readonly string[]) => string) | undefined>>;
}

let catalogueInUse = (): Catalogue | undefined => undefined;

/** A front end says here where to find the catalogue of whoever is being answered. */
export function translateWith(find: () => Catalogue | undefined): void {
  catalogueInUse = find;
}

export const spokenLanguage = (): Language => catalogueInUse()?.language ?? 'en';

/** The part of a sentence that depends on a value. It stays inside its message, so a translator sees the whole. */
export class Choice {
  readonly kind: 'plural' | 'select';
  readonly value: string;
  readonly special: string;
  readonly other: string;

  constructor(kind: Choice['kind'], value: string, special: string, other: string) {
    this.kind = kind;
    this.value = value;
    this.special = special;
    this.other = other;
  }

  toString(): string {
    const isSpecial = this.value === (this.kind === 'plural' ? '1' : ABSENT);
    return (isSpecial ? this.special : this.other).replaceAll('#', () => this.value);
  }
}

const ABSENT = 'absent';

/** For use inside a message. A `#` stands for the count, which may be text that is already formatted. */
export function plural(count: bigint | number | string, one: string, other = `${one}s`): Choice {
  return new Choice('plural', String(count), one, other);
}

/** For use inside a message. The first words are for a value that is truthy, and a `#` in them stands for it. */
export function either(value: unknown, ifPresent: string, ifAbsent = ''): Choice {
  return new Choice('select', value ? String(value) : ABSENT, ifAbsent, ifPresent);
}

const escaped = (text: string): string => text.replace(/'(?=['{}]|$)/g, "''").replace(/[{}]+/g, "'$&'");

function placeholder(value: unknown, place: number): string {
  if (!(value instanceof Choice)) return `{${place}}`;
  const [special, other] = [value.special, value.other].map((words) => escaped(words).replaceAll('#', `{${place}}`));
  return `{${place}, ${value.kind}, ${value.kind === 'plural' ? 'one' : ABSENT} {${special}} other {${other}}}`;
}

/** The English sentence in ICU MessageFormat, under which a catalogue lists it. */
export function messageId(wording: readonly string[], values: readonly unknown[]): string {
  return wording.map((words, i) => (i === 0 ? '' : placeholder(values[i - 1], i - 1)) + escaped(words)).join('');
}

export function inEnglish(wording: readonly string[], ...values: unknown[]): string {
  return values.reduce<string>((text, value, i) => `${text}${value}${wording[i + 1]}`, wording[0]);
}

/** A sentence is in English if the catalogue lacks it. */
export function wordedBy(catalogue: Catalogue | undefined, wording: readonly string[], ...values: unknown[]): string {
  const messages = catalogue?.messages;
  const id = messages && messageId(wording, values);
  const message = id && Object.hasOwn(messages, id) && messages[id];
  if (!message) return inEnglish(wording, ...values);
  return message(values.map((value) => (value instanceof Choice ? value.value : String(value))));
}

/** The tag of a sentence that a person reads. */
export function t(wording: readonly string[], ...values: unknown[]): string {
  return wordedBy(catalogueInUse(), wording, ...values);
}

/** Marks a constant for the catalogues. It stays English until it is given to `translated`. */
/* @__NO_SIDE_EFFECTS__ */
export function msg<const Text extends string>(text: Text): Text {
  return text;
}

export const translated = (marked: string): string => t([marked]);

/** As in "a, b, and c". */
export function listed(items: readonly string[], type: 'conjunction' | 'disjunction' = 'conjunction'): string {
  return new Intl.ListFormat(spokenLanguage(), { type }).format(items);
}
