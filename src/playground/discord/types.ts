// The parts of Discord's objects that the loopback and its chat page use.

import type { Embed } from '../../replies/view.ts';

export const EPHEMERAL = 64;
export const LOADING = 128;

export interface User {
  readonly id: string;
  readonly username: string;
  readonly bot?: boolean;
}

export interface Role {
  readonly id: string;
  readonly name: string;
  readonly mentionable: boolean;
}

/** The roles of the server. */
export const ROLES: readonly Role[] = [
  { id: '100000000000000101', name: 'Puzzlers', mentionable: true },
  { id: '100000000000000102', name: 'Staff', mentionable: false },
];

export interface Button {
  readonly custom_id: string;
  readonly label: string;
  readonly style: number;
  readonly disabled?: boolean;
}

export interface Attachment {
  readonly id: string;
  readonly filename: string;
  readonly description?: string;
  readonly size: number;
  readonly url: string;
}

export interface Message {
  readonly id: string;
  readonly type: number;
  readonly channel_id: string;
  readonly author: User;
  readonly timestamp: string;
  /** For a reply: who asked, and with which command. */
  readonly interaction_metadata?: { readonly user: User; readonly name?: string };
  flags: number;
  content: string;
  embeds: readonly Embed[];
  components: readonly { readonly components: readonly Button[] }[];
  attachments: readonly Attachment[];
  mention_roles: readonly string[];
}

export interface Modal {
  readonly custom_id: string;
  readonly title: string;
  readonly components: readonly {
    readonly label: string;
    readonly description?: string;
    readonly component: {
      readonly type: number;
      readonly required?: boolean;
      readonly custom_id: string;
      readonly placeholder?: string;
      readonly value?: string;
      readonly max_length?: number;
      /** Whether a checkbox is ticked. */
      readonly default?: boolean;
      readonly options?: readonly { readonly value: string; readonly label: string; readonly default?: boolean }[];
    };
  }[];
}

export interface Choice {
  readonly name: string;
  readonly value: string;
}

export const OPTION_TYPES = { subcommand: 1, string: 3, integer: 4, boolean: 5, role: 8, number: 10 } as const;
export const FIELD_TYPES = { text: 4, radioGroup: 21, checkbox: 23 } as const;
export const MESSAGE_COMMAND = 3;
export const ENTRY_POINT_COMMAND = 4;

/** A registered command, a subcommand or an option. */
export interface Definition {
  readonly type?: number;
  readonly name: string;
  readonly description?: string;
  readonly required?: boolean;
  readonly autocomplete?: boolean;
  readonly integration_types?: readonly number[];
  readonly choices?: readonly Choice[];
  readonly options?: readonly Definition[];
}

export type OptionValues = Readonly<Record<string, string | number | boolean>>;

/** Something that a member does. `message` is an id. */
export type Action =
  /** As in `puzzle start`. With `focus` it asks for suggestions for that option. */
  | { readonly command: string; readonly options?: OptionValues; readonly focus?: string }
  | { readonly menu: string; readonly message: string }
  | { readonly click: string; readonly message: string }
  | { readonly submit: string; readonly message: string; readonly fields: Readonly<Record<string, FieldValue>> };

/** What was typed, whether a checkbox is ticked, or what was chosen in a radio group. */
export type FieldValue = string | boolean | { readonly chosen: string | null };
