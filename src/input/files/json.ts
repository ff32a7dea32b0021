// Finds the sets in a JSON document. Its numbers are kept as they were written, since a double would round them.

import jsonc, { type Node, type ParseError } from 'jsonc-parser';
import { InputError } from '../../engine/errors.ts';
import { quote } from '../../quote.ts';
import { groupingColumn, isOneCoin, isText, namedCoinColumns, namesALabel } from './columns.ts';
import { startsJson } from './rows.ts';
import type { Found } from './sets.ts';

type Field = readonly [key: string, value: Node];

const isScalar = ({ children }: Node): boolean => !children;
const isWords = ({ type, value }: Node): boolean => type === 'string' && (!/\d/.test(value) || isText([value], 0));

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
    const { type, children = [] } = node;
    if (type === 'object')
      this.#object(
        node,
        children.map(({ children: [key, value] = [] }) => [key.value, value]),
        labels,
      );
    else if (type === 'array') this.#array(node, children, labels);
    else this.#add(node, [this.#cell(node)], labels);
  }

  /** A number in JSON has no thousands, which the exponent tells the reader. */
  #cell({ type, value, offset, length }: Node): string {
    return type === 'string' ? value : this.#text.slice(offset, offset + length).replace(/\.\d{3}$/, '$&e0');
  }

  #add({ offset }: Node, coins: readonly string[], labels: readonly string[], group?: string): void {
    this.found.push({
      line: this.lineAt(offset),
      coins,
      labels,
      hasHeader: labels.length > 0 || group !== undefined,
      mayJoin: group !== undefined,
      group,
    });
  }

  #array(node: Node, items: readonly Node[], labels: readonly string[]): void {
    const [names, values] = [items.filter(isWords).map(({ value }) => value), items.filter((item) => !isWords(item))];
    const [{ children: header = [] } = {}] = items;
    if (items.length > 1 && header.length > 1 && header.every(isWords) && items.every(({ type }) => type === 'array'))
      for (const row of items.slice(1))
        this.#object(
          row,
          (row.children ?? []).map((value, i) => [header[i]?.value ?? '', value]),
          labels,
        );
    else if (values.every(isScalar) && values.every((value) => value.type !== 'string' || isOneCoin(value.value))) {
      // Only words before the numbers are a label.
      const from = items.indexOf(values[0]);
      if (from >= 0)
        this.#add(
          node,
          items.slice(from).map((item) => this.#cell(item)),
          [...labels, ...names.slice(0, from)],
        );
    } else for (const value of values) this.visit(value, [...labels, ...names.slice(0, 3)]);
  }

  #object(node: Node, fields: readonly Field[], path: readonly string[]): void {
    const keys = fields.map(([key]) => key);
    const names = fields.filter(([key, value]) => isWords(value) && key !== 'method').map(([, { value }]) => value);
    const labels = [...path, ...names.slice(0, 3)];
    const usable = fields.filter(([, value]) => !isWords(value) && value.type !== 'boolean');
    const columns = new Set(namedCoinColumns(keys)?.map((i) => fields[i]));
    const named = usable.filter(
      (field) => columns.has(field) || (columns.size > 0 && /(?:note|bill)s$/i.test(field[0]) && !isScalar(field[1])),
    );
    const chosen =
      named.length > 0
        ? named
        : usable.filter(
            ([key, value]) =>
              !namesALabel([key], 0) || (!isScalar(value) && !/^(?:count|stock|amount|target)/i.test(key)),
          );
    const lists = chosen.filter(
      ([, value]) => !isScalar(value) || (value.type === 'string' && !isOneCoin(value.value)),
    );
    const taken = new Set(lists.length > 0 ? lists : chosen);
    for (const field of usable) if (!taken.has(field) && field[1].type !== 'null') this.unused.add(field[0]);
    for (const [key, value] of lists) this.visit(value, named.length === 1 ? labels : [...labels, key]);
    if (lists.length > 0 || chosen.length === 0) return;
    const grouping = fields[groupingColumn(keys)];
    const group = [...path, ...(grouping && !taken.has(grouping) ? [this.#cell(grouping[1])] : [])].join(', ');
    // A key that is a number may be the coin, and its value the count.
    const cells = chosen.map(([key, value]) => (/^\W?\d/.test(key) ? `${key}: ` : '') + this.#cell(value));
    this.#add(node, cells, labels, group);
  }
}

/** The sets in a row that is JSON, or null if it is not. */
export function readJson(line: number, text: string): Found[] | null {
  if (!/^\s*[[{]/.test(text)) return null;
  const [document, errors]: [Document, ParseError[]] = [new Document(line, text), []];
  try {
    const root = jsonc.parseTree(text, errors, { allowTrailingComma: true });
    if (root && errors.length === 0) document.visit(root, []);
  } catch (error) {
    throw error instanceof RangeError ? new InputError('This JSON is nested too deeply.') : error;
  }
  if (errors.length > 0 && !(startsJson(text) && (text.includes('\n') ? /["[\]]/ : /"\s*:/).test(text))) return null;
  if (errors.length > 0) {
    const [{ offset }] = errors;
    const place = offset < text.trimEnd().length ? `at ${quote(text.slice(offset, offset + 20))}` : 'at its end';
    return [{ line: document.lineAt(offset), error: new InputError(`This is not valid JSON: the fault is ${place}.`) }];
  }
  const unused = [...document.unused].slice(0, 10).map(quote).join(', ');
  return unused ? [{ line, remark: `Not taken as coins: ${unused}.` }, ...document.found] : document.found;
}
