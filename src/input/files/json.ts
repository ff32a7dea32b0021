// Finds the sets in a JSON document. Its numbers are kept as they were written, since a double would round them.

import { type Node, type ParseError, parseTree } from 'jsonc-parser';
import { badInput, quote } from '../../engine/errors.ts';
import { either, t } from '../../language/translate.ts';
import { startsJson } from './rows.ts';
import type { Found, Split } from './sets.ts';
import { groupingColumn, isOneCoin, isText, namedCoinColumns, namesALabel } from './table.ts';

type Field = readonly [key: string, value: Node];

const isScalar = ({ children }: Node): boolean => !children;
const isWords = ({ type, value }: Node): boolean =>
  type === 'string' && (/\p{L}/u.test(value) ? isText([value.trim()], 0) : !/\d/.test(value));

const isList = (node: Node): boolean => !isScalar(node) || (node.type === 'string' && !isOneCoin(node.value));
const fieldsOf = ({ children = [] }: Node): Field[] =>
  children.map(({ children: [key, value] = [] }) => [key.value, value]);

/** The fields whose keys say that they hold coins. Beside those, lists of notes count too. */
function namedFields(fields: readonly Field[]): Field[] {
  const columns = new Set(namedCoinColumns(fields.map(([key]) => key)));
  const isNotes = ([key, value]: Field): boolean => /(?:note|bill)s$/i.test(key) && !isScalar(value);
  return fields.filter((field, i) => columns.has(i) || (columns.size > 0 && isNotes(field)));
}

const mayHoldCoins = ([key, value]: Field): boolean =>
  isScalar(value) ? !namesALabel([key], 0) : !/^(?:count|stock|amount|target)s?$/i.test(key);

/** Where a node stands in its document. */
interface Place {
  readonly labels: readonly string[];
  /** The nearest key above it. */
  readonly key?: string;
  /** A key such as `coins` says what it is. */
  readonly isNamed?: boolean;
}

class Document {
  readonly #candidates: (readonly [Split, Place])[] = [];
  /** The keys of numbers that are in no set. */
  readonly unused = new Set<string>();
  readonly #text: string;
  #line: number;
  #offset = 0;

  constructor(line: number, text: string) {
    [this.#line, this.#text] = [line, text];
  }

  /** Offsets must be asked for in order. */
  lineAt(offset: number): number {
    for (; this.#offset < offset; this.#offset++) if (this.#text[this.#offset] === '\n') this.#line++;
    return this.#line;
  }

  /** Once a key has named some coins, no other numbers are a set. */
  sets(): Split[] {
    const hasNames = this.#candidates.some(([, { isNamed }]) => isNamed);
    const isSet = ({ isNamed }: Place): boolean => isNamed || !hasNames;
    for (const [{ line }, place] of this.#candidates) if (!isSet(place)) this.unused.add(place.key ?? t`line ${line}`);
    return this.#candidates.flatMap(([split, place]) => (isSet(place) ? split : []));
  }

  visit(node: Node, place: Place): void {
    if (node.type === 'object') this.#record(node, fieldsOf(node), place);
    else if (node.type === 'array') this.#array(node, place);
    else this.#add(node, [this.#cell(node)], place);
  }

  /** In JSON `1.0` is 1, and `1.125` has no thousands, which the exponent tells the reader. */
  #cell({ type, value, offset, length }: Node): string {
    const text = this.#text.slice(offset, offset + length);
    return type === 'string' ? value : text.replace(/\.0+$/, '').replace(/\.\d{3}$/, '$&e0');
  }

  #add({ offset }: Node, coins: readonly string[], place: Place, group?: string): void {
    const { labels } = place;
    const mayJoin = group !== undefined;
    const hasHeader = mayJoin || (coins.length > 1 && labels.length > 0);
    this.#candidates.push([{ line: this.lineAt(offset), coins, labels, group, mayJoin, hasHeader }, place]);
  }

  #array(node: Node, place: Place): void {
    const items = node.children ?? [];
    const header = items.every(({ type }) => type === 'array') ? (items[0]?.children ?? []) : [];
    const values = items.filter((item) => !isWords(item));
    // Words before the numbers are a label, but only in a row of a table.
    const from = node.parent?.type === 'array' ? items.indexOf(values[0]) : 0;
    const labelled = { ...place, labels: [...place.labels, ...items.slice(0, from).map(({ value }) => value)] };
    if (header.length > 1 && header.every(isWords))
      for (const row of items.slice(1))
        this.#record(row, row.children?.map((value, i) => [header[i]?.value ?? '', value]) ?? [], place);
    else if (values.some(isList)) for (const value of values) this.visit(value, labelled);
    else if (values.length > 0)
      this.#add(
        node,
        items.slice(from).map((item) => this.#cell(item)),
        labelled,
      );
  }

  /** A record holds lists of coins, or is itself one set or one coin. */
  #record(node: Node, fields: readonly Field[], place: Place): void {
    const path = place.labels;
    const names = fields
      .filter(([key, value]) => isWords(value) && key !== 'method' && key !== 'pattern')
      .map(([, { value }]) => value.trim());
    const labels = [...path, ...names.filter(Boolean).slice(0, 3)];
    const usable = fields.filter(([, value]) => !isWords(value) && value.type !== 'boolean');
    const named = namedFields(usable);
    const chosen = named.length > 0 ? named : usable.filter(mayHoldCoins);
    const lists = chosen.filter(([, value]) => isList(value));
    const taken = new Set(lists.length > 0 ? lists : chosen);
    for (const field of usable) if (!taken.has(field) && field[1].type !== 'null') this.unused.add(field[0]);
    // The records in a list of `sets` have keys of their own.
    const isNamed = named.length > 0 || (place.isNamed && node.parent?.type === 'property');
    for (const [key, value] of lists)
      this.visit(value, { labels: named.length === 1 ? labels : [...labels, key], key, isNamed });
    if (lists.length > 0 || chosen.length === 0) return;
    // A key that is a number may be the coin, and its value the count.
    const cells = chosen.map(([key, value]) => (/^\W?\d/.test(key) ? `${key}: ` : '') + this.#cell(value));
    const grouping = fields[groupingColumn(fields.map(([key]) => key))];
    const owners = node.parent?.type === 'property' ? path.slice(0, -1) : path;
    const group = [...owners, ...(grouping && !taken.has(grouping) ? [this.#cell(grouping[1])] : [])].join(', ');
    this.#add(
      node,
      cells,
      { ...place, labels, isNamed: isNamed || place.isNamed },
      named.length > 0 || node.parent?.type !== 'property' ? group : undefined,
    );
  }
}

/** The sets in a row that is JSON, or null if it is not. */
export function readJson(line: number, typed: string): Found[] | null {
  if (!/^\s*[[{]/.test(typed)) return null;
  // GAP prints lists as JSON does, but for its ranges. As a string, one goes to the reader of sets.
  const text = /^\s*\[\s*\[[^"]*$/.test(typed) ? typed.replace(/\[[\d, ]+\.\.[\d ]+\]/g, '"$&"') : typed;
  const document: Document = new Document(line, text);
  const errors: ParseError[] = [];
  try {
    const root = parseTree(text, errors, { allowTrailingComma: true });
    if (root && errors.length === 0) document.visit(root, { labels: [] });
  } catch (error) {
    throw error instanceof RangeError ? badInput`too-deep: This JSON is nested too deeply.` : error;
  }
  if (errors.length > 0 && !(startsJson(text) && (text.includes('\n') ? /["[\]]/ : /"\s*:/).test(text))) return null;
  if (errors.length > 0) {
    const [{ offset }] = errors;
    const place = offset < text.trimEnd().length && quote(text.slice(offset, offset + 20));
    const error = badInput`invalid-json: This is not valid JSON: the fault is at ${either(place, '#', 'its end')}.`;
    return [{ line: document.lineAt(offset), error }];
  }
  const sets = document.sets();
  const unused = [...document.unused].slice(0, 10).map(quote).join(', ');
  return unused ? [{ line, remark: t`Not taken as coins: ${unused}.` }, ...sets] : sets;
}
