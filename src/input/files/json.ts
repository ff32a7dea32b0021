// Finds the sets in a JSON document. Its numbers are kept as they were written, since a double would round them.

import { type Node, type ParseError, parseTree } from 'jsonc-parser';
import { badInput, quote } from '../../engine/errors.ts';
import { startsJson } from './rows.ts';
import type { Found } from './sets.ts';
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

class Document {
  readonly found: Found[] = [];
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

  visit(node: Node, labels: readonly string[]): void {
    if (node.type === 'object') this.#record(node, fieldsOf(node), labels);
    else if (node.type === 'array') this.#array(node, labels);
    else this.#add(node, [this.#cell(node)], labels);
  }

  /** In JSON `1.0` is 1, and `1.125` has no thousands, which the exponent tells the reader. */
  #cell({ type, value, offset, length }: Node): string {
    const text = this.#text.slice(offset, offset + length);
    return type === 'string' ? value : text.replace(/\.0+$/, '').replace(/\.\d{3}$/, '$&e0');
  }

  #add({ offset }: Node, coins: readonly string[], labels: readonly string[], group?: string): void {
    const mayJoin = group !== undefined;
    this.found.push({
      line: this.lineAt(offset),
      coins,
      labels,
      group,
      mayJoin,
      hasHeader: mayJoin || (coins.length > 1 && labels.length > 0),
    });
  }

  #array(node: Node, path: readonly string[]): void {
    const items = node.children ?? [];
    const header = items.every(({ type }) => type === 'array') ? (items[0]?.children ?? []) : [];
    const values = items.filter((item) => !isWords(item));
    // Words before the numbers are a label, but only in a row of a table.
    const from = node.parent?.type === 'array' ? items.indexOf(values[0]) : 0;
    const labels = [...path, ...items.slice(0, from).map(({ value }) => value)];
    if (header.length > 1 && header.every(isWords))
      for (const row of items.slice(1))
        this.#record(row, row.children?.map((value, i) => [header[i]?.value ?? '', value]) ?? [], path);
    else if (values.some(isList)) for (const value of values) this.visit(value, labels);
    else if (values.length > 0)
      this.#add(
        node,
        items.slice(from).map((item) => this.#cell(item)),
        labels,
      );
  }

  /** A record holds lists of coins, or is itself one set or one coin. */
  #record(node: Node, fields: readonly Field[], path: readonly string[]): void {
    const names = fields
      .filter(([key, value]) => isWords(value) && key !== 'method')
      .map(([, { value }]) => value.trim());
    const labels = [...path, ...names.filter(Boolean).slice(0, 3)];
    const usable = fields.filter(([, value]) => !isWords(value) && value.type !== 'boolean');
    const named = namedFields(usable);
    const chosen = named.length > 0 ? named : usable.filter(mayHoldCoins);
    const lists = chosen.filter(([, value]) => isList(value));
    const taken = new Set(lists.length > 0 ? lists : chosen);
    for (const field of usable) if (!taken.has(field) && field[1].type !== 'null') this.unused.add(field[0]);
    for (const [key, value] of lists) this.visit(value, named.length === 1 ? labels : [...labels, key]);
    if (lists.length > 0 || chosen.length === 0) return;
    // A key that is a number may be the coin, and its value the count.
    const cells = chosen.map(([key, value]) => (/^\W?\d/.test(key) ? `${key}: ` : '') + this.#cell(value));
    const grouping = fields[groupingColumn(fields.map(([key]) => key))];
    const owners = node.parent?.type === 'property' ? path.slice(0, -1) : path;
    const group = [...owners, ...(grouping && !taken.has(grouping) ? [this.#cell(grouping[1])] : [])].join(', ');
    this.#add(node, cells, labels, named.length > 0 || node.parent?.type !== 'property' ? group : undefined);
  }
}

/** The sets in a row that is JSON, or null if it is not. */
export function readJson(line: number, text: string): Found[] | null {
  if (!/^\s*[[{]/.test(text)) return null;
  const document: Document = new Document(line, text);
  const errors: ParseError[] = [];
  try {
    const root = parseTree(text, errors, { allowTrailingComma: true });
    if (root && errors.length === 0) document.visit(root, []);
  } catch (error) {
    throw error instanceof RangeError ? badInput`too-deep: This JSON is nested too deeply.` : error;
  }
  if (errors.length > 0 && !(startsJson(text) && (text.includes('\n') ? /["[\]]/ : /"\s*:/).test(text))) return null;
  if (errors.length > 0) {
    const [{ offset }] = errors;
    const place = offset < text.trimEnd().length ? `at ${quote(text.slice(offset, offset + 20))}` : 'at its end';
    const error = badInput`invalid-json: This is not valid JSON: the fault is ${place}.`;
    return [{ line: document.lineAt(offset), error }];
  }
  const unused = [...document.unused].slice(0, 10).map(quote).join(', ');
  return unused ? [{ line, remark: `Not taken as coins: ${unused}.` }, ...document.found] : document.found;
}
