// What the chat page knows, and how it learns that from the playground's server.

import { observed } from '../../html/state.ts';
import { type Leaf, leavesOf } from '../command-line.ts';
import {
  type Action,
  type Choice,
  type Definition,
  MESSAGE_COMMAND,
  type Message,
  type Modal,
  type User,
} from '../discord/types.ts';

export interface Suggestion {
  readonly label: string;
  readonly detail?: string;
  /** What the command box holds once this is picked. */
  readonly line: string;
}

export interface State {
  leaves: readonly Leaf[];
  /** The entries of a message's Apps menu. */
  menus: readonly string[];
  members: readonly User[];
  member: string;
  messages: Map<string, Message>;
  /** How many of the latest messages are in the page. */
  shown: number;
  line: string;
  /** The lines that were sent, latest first, and the one that ↑ has reached, or −1. */
  history: readonly string[];
  recalled: number;
  suggestions: readonly Suggestion[];
  /** An index into `suggestions`, or −1. Only the arrow keys set it, so Enter sends what was typed. */
  highlighted: number;
  form: { readonly modal: Modal; readonly message: string } | null;
  problem: string;
}

export const PAGE_OF_MESSAGES = 40;

export const state: State = {
  leaves: [],
  menus: [],
  members: [],
  member: '',
  messages: new Map(),
  shown: PAGE_OF_MESSAGES,
  line: '',
  history: [],
  recalled: -1,
  suggestions: [],
  highlighted: -1,
  form: null,
  problem: '',
};

export const { changes, update } = observed(state);

let isDue = false;

/** One drawing for a burst of changes, such as a channel's history. */
function updateSoon(): void {
  if (isDue) return;
  isDue = true;
  setTimeout(() => {
    isDue = false;
    update({});
  }, 20);
}

const OFFLINE = 'The playground is not answering. Is it still running?';
let stream: EventSource | undefined;

/** Each member sees the public messages and their own private ones. */
export function becomeMember(member: string): void {
  stream?.close();
  // The address keeps the member for a reload, and lets each tab be another one.
  history.replaceState(null, '', `#${encodeURIComponent(member)}`);
  update({ member, messages: new Map(), form: null });
  stream = new EventSource(`/api/messages?member=${encodeURIComponent(member)}`);
  stream.onopen = () => update({ messages: new Map(), problem: state.problem === OFFLINE ? '' : state.problem });
  stream.onerror = () => update({ problem: OFFLINE });
  stream.onmessage = ({ data }) => {
    const message: Message = JSON.parse(data);
    // The view goes to a new message of the member's own, and stays where it is when a press changes one.
    const isOwn = (message.interaction_metadata?.user ?? message.author).username === member;
    if (isOwn && !state.messages.has(message.id)) document.querySelector('main')?.scrollTo({ top: 0 });
    state.messages.set(message.id, message);
    updateSoon();
  };
  stream.addEventListener('delete', ({ data: id }) => {
    state.messages.delete(id);
    updateSoon();
  });
}

export async function join(): Promise<void> {
  const { commands, members }: { commands: Definition[]; members: User[] } = await (await fetch('/api/server')).json();
  update({
    leaves: leavesOf(commands),
    menus: commands.filter(({ type }) => type === MESSAGE_COMMAND).map(({ name }) => name),
    members,
  });
  becomeMember(
    (members.find(({ username }) => location.hash === `#${encodeURIComponent(username)}`) ?? members[0]).username,
  );
}

export async function post(
  action: Action | { say: string },
): Promise<{ choices?: Choice[]; modal?: Modal; error?: string }> {
  const body = JSON.stringify({ member: state.member, action });
  return fetch('/api/act', { method: 'POST', headers: { 'content-type': 'application/json' }, body }).then(
    (response) => response.json(),
    () => ({ error: OFFLINE }),
  );
}

export async function act(action: Action | { say: string }): Promise<void> {
  update({ problem: '', form: null });
  const { modal, error } = await post(action);
  if (error) update({ problem: error });
  if (modal && 'message' in action) update({ form: { modal, message: action.message } });
}
