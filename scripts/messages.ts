// Finds the messages in the source. `npm run messages` runs this file, to bring each catalogue up to date with them.

import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { type CallExpression, type Node, parse, type TaggedTemplateExpression } from 'acorn';
import { fullAncestor } from 'acorn-walk';
import { transformSync } from 'esbuild';
import { type GetTextTranslation, po } from 'gettext-parser';
import { either, messageId, plural } from '../src/language/translate.ts';
import { catalogueFile, entriesOf, TRANSLATED } from './catalogues.ts';

export interface Message {
  readonly id: string;
  readonly file: string;
  /** For each placeholder, the code that fills it. */
  readonly values: readonly string[];
}

const CHOICES = { plural, either };
/** A refusal's template starts with its code, which is not translated. */
const REFUSAL_CODE = /^[a-z][a-z\d-]*: /;

const nameOf = (node: Node): string | undefined => (node as { name?: string }).name;
const isCallOf = (node: Node, names: readonly string[]): node is CallExpression =>
  node.type === 'CallExpression' && names.includes(nameOf((node as CallExpression).callee) ?? '');
const isChoice = (node: Node): node is CallExpression => isCallOf(node, Object.keys(CHOICES));

function isMessage(node: Node): node is TaggedTemplateExpression {
  if (node.type !== 'TaggedTemplateExpression') return false;
  const { tag, quasi } = node as TaggedTemplateExpression;
  return nameOf(tag) === 't' || REFUSAL_CODE.test(quasi.quasis[0].value.raw);
}

/** It throws for code that would bypass a catalogue. */
export function messagesIn(file: string, source: string): Message[] {
  const { code } = transformSync(source, { loader: 'ts', charset: 'utf8' });
  const codeOf = ({ start, end }: Node): string => code.slice(start, end).replace(/\s+/g, ' ');
  const fault = (node: Node, reason: string): Error => new Error(`${file}: ${codeOf(node)} ${reason}`);
  function literal(node: Node): string {
    if (node.type !== 'Literal') throw fault(node, 'must be a plain string.');
    return String((node as { value?: unknown }).value);
  }
  function choiceOf({ callee, arguments: [, first, second] }: CallExpression): unknown {
    return CHOICES[nameOf(callee) as keyof typeof CHOICES](1, literal(first), second && literal(second));
  }
  function messageOf({ tag, quasi: { quasis, expressions } }: TaggedTemplateExpression): Message {
    const wording = quasis.map(({ value }) => value.cooked ?? '');
    if (nameOf(tag) !== 't') wording[0] = wording[0].replace(REFUSAL_CODE, '');
    const choices = expressions.map((value) => isChoice(value) && choiceOf(value));
    const values = expressions.map((value) => codeOf(isChoice(value) ? value.arguments[0] : value));
    return { id: messageId(wording, choices), file, values };
  }

  const found: Message[] = [];
  fullAncestor(parse(code, { ecmaVersion: 'latest', sourceType: 'module' }), (node, _, ancestors) => {
    if (isCallOf(node, ['msg'])) found.push({ id: messageId([literal(node.arguments[0])], []), file, values: [] });
    if (isChoice(node) && !isMessage(ancestors[ancestors.length - 3]))
      throw fault(node, 'must stand directly in a message.');
    if (!isMessage(node)) return;
    if (!ancestors.some(({ type }) => type.includes('Function')))
      throw fault(node, 'runs before anyone has asked in a language. Use a function, or `msg`.');
    found.push(messageOf(node));
  });
  // Some refusals only pass on a sentence from elsewhere.
  return found.filter(({ id }) => /\p{L}/u.test(id));
}

export function sourceMessages(): Message[] {
  const files = ['commands', 'src'].flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((name) => `${folder}/${name.replaceAll('\\', '/')}`),
  );
  return files
    .filter((file) => /(?<!\.d|\.generated)\.ts$/.test(file))
    .sort()
    .flatMap((file) => messagesIn(file, readFileSync(file, 'utf8')));
}

function updateCatalogue(language: string, messages: readonly Message[]): void {
  const path = catalogueFile(language);
  const before = new Map(existsSync(path) ? entriesOf(language).map((entry) => [entry.msgid, entry]) : []);
  const entries = new Map<string, GetTextTranslation>();
  for (const { id, file, values } of messages) {
    const { msgstr = [''], comments } = before.get(id) ?? {};
    const extracted = values.map((value, i) => `{${i}}: ${value.slice(0, 80)}`).join('\n');
    if (!entries.has(id)) entries.set(id, { msgid: id, msgstr, comments: { ...comments, reference: file, extracted } });
  }
  const headers = { Language: language, 'Content-Type': 'text/plain; charset=utf-8' };
  const translations = { '': Object.fromEntries(entries) };
  writeFileSync(path, `${po.compile({ charset: 'utf-8', headers, translations }, { foldLength: 0 })}`);
}

if (import.meta.filename === process.argv[1]) {
  const messages = sourceMessages();
  for (const language of TRANSLATED) updateCatalogue(language, messages);
}
