import { observed } from '../../html/state.ts';
import type { Leaf } from '../command-line.ts';
import type { Message, Modal, User } from '../discord/types.ts';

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
export function updateSoon(): void {
  if (isDue) return;
  isDue = true;
  setTimeout(() => {
    isDue = false;
    update({});
  }, 20);
}
