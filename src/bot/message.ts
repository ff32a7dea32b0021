import {
  type APIActionRowComponent,
  type APIButtonComponent,
  type BaseMessageOptions,
  ButtonStyle,
  ComponentType,
  type InteractionWebhook,
  MessageFlags,
  MessageFlagsBitField,
} from 'discord.js';
import { t } from '../language/translate.ts';
import {
  type Button,
  buttonRowsOf,
  embedOf,
  type Optional,
  present,
  rowsOf,
  type View,
  withoutFiles,
} from '../replies/view.ts';
import { withRetries } from './faults.ts';

/** Every part is given, so that an edit leaves nothing of the message before it. */
export type Message = Required<Pick<BaseMessageOptions, 'content' | 'embeds' | 'components' | 'allowedMentions'>> & {
  readonly files: readonly { readonly name: string; readonly description?: string; readonly attachment: Buffer }[];
};

/** A message as Discord says that it was sent. */
export interface Sent {
  readonly id: string;
  readonly flags?: number | Readonly<MessageFlagsBitField>;
}

export const isEphemeral = ({ flags }: Sent): boolean => new MessageFlagsBitField(flags).has(MessageFlags.Ephemeral);

/** Replaces an interaction's first message, or one of its follow-ups. An edit keeps only the attachments that it lists. */
export function editReply(webhook: InteractionWebhook, message: Message, id = '@original'): Promise<Sent> {
  // discord.js adds the new files to the list, so each try needs its own.
  return withRetries(() => webhook.editMessage(id, { ...message, attachments: [] }));
}

const STYLES = { primary: ButtonStyle.Primary, danger: ButtonStyle.Danger, secondary: ButtonStyle.Secondary } as const;
const LONGEST_ALT = 1024;
const DEFAULT_FILE_LIMIT: number = 10 * 2 ** 20;

function toButton({ id, label, style, isDisabled: disabled }: Button): APIButtonComponent {
  return { type: ComponentType.Button, custom_id: id, label, style: STYLES[style ?? 'secondary'], disabled };
}

const toRow = (buttons: readonly Button[]): APIActionRowComponent<APIButtonComponent> => ({
  type: ComponentType.ActionRow,
  components: buttons.map(toButton),
});

export function textMessage(content: string, buttons: Optional<Button> = []): Message {
  return { content, embeds: [], components: rowsOf(buttons).map(toRow), files: [], allowedMentions: { parse: [] } };
}

/** A view that has been fitted, with its picture if one was drawn. Files past the limit are left out. */
export function viewMessage(whole: View, png: Buffer | null, fileLimit: number = DEFAULT_FILE_LIMIT): Message {
  const leftOut = present(whole.files).flatMap(({ name, text }) => (Buffer.byteLength(text) > fileLimit ? name : []));
  const view = withoutFiles(whole, leftOut);
  const { illustration } = view;
  const image = illustration &&
    png &&
    png.length <= fileLimit && {
      name: illustration.name,
      description: illustration.alt.slice(0, LONGEST_ALT),
      attachment: png,
    };
  const texts = present(view.files).map(({ name, text }) => ({ name, attachment: Buffer.from(text) }));
  const notices = leftOut.map((name) => t`Discord does not take the file \`${name}\` here, so it is left out.`);
  return {
    ...textMessage(present([view.lead, ...notices]).join('\n')),
    components: buttonRowsOf(view).map(toRow),
    embeds: [{ ...embedOf(view), image: image ? { url: `attachment://${image.name}` } : undefined }],
    files: present([image, ...texts]),
  };
}

/** The same message under one more line. */
export const withLine = (line: string, message: Message): Message => ({
  ...message,
  content: present([line, message.content]).join('\n'),
});
