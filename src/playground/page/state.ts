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
  theme: 'dark' | 'light';
  messages: ReadonlyMap<string, Message>;
  line: string;
  suggestions: readonly Suggestion[];
  /** An index into `suggestions`, or −1. Only the arrow keys set it, so Enter sends what was typed. */
  highlighted: number;
  form: { readonly modal: Modal; readonly message: string } | null;
  problem: string;
}

export const state: State = {
  leaves: [],
  menus: [],
  members: [],
  member: '',
  theme: matchMedia('(prefers-color-scheme: light)').matches ? 'light' : 'dark',
  messages: new Map(),
  line: '',
  suggestions: [],
  highlighted: -1,
  form: null,
  problem: '',
};

export const changes: EventTarget = new EventTarget();

export function update(change: Partial<State>): void {
  Object.assign(state, change);
  changes.dispatchEvent(new Event('change'));
}
