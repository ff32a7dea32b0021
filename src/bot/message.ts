import {
  type APIActionRowComponent,
  type APIButtonComponent,
  type BaseMessageOptions,
  ButtonStyle,
  ComponentType,
  type InteractionWebhook,
} from 'discord.js';
import { embedOf } from '../replies/embed.ts';
import { type Button, buttonRowsOf, type Optional, present, rowsOf, type View } from '../replies/view.ts';
import { withRetries } from './faults.ts';

/** Every part is given, so that an edit leaves nothing of the message before it. */
export type Message = Required<Pick<BaseMessageOptions, 'content' | 'embeds' | 'components' | 'allowedMentions'>> & {
  readonly files: readonly { readonly name: string; readonly description?: string; readonly attachment: Buffer }[];
};

/** Replaces an interaction's first message, or one of its follow-ups. An edit keeps only the attachments that it lists. */
export async function editReply(webhook: InteractionWebhook, message: Message, id = '@original'): Promise<void> {
  // discord.js adds the new files to the list, so each try needs its own.
  await withRetries(() => webhook.editMessage(id, { ...message, attachments: [] }));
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

/** A view that has been fitted, with its picture if one was drawn. */
export function viewMessage(view: View, png: Buffer | null, fileLimit: number = DEFAULT_FILE_LIMIT): Message {
  const { illustration } = view;
  const image = illustration &&
    png &&
    png.length <= fileLimit && {
      name: illustration.name,
      description: illustration.alt.slice(0, LONGEST_ALT),
      attachment: png,
    };
  const texts = present(view.files).map(({ name, text }) => ({ name, attachment: Buffer.from(text) }));
  const tooLarge = texts.filter(({ attachment }) => attachment.length > fileLimit);
  return {
    ...textMessage(
      tooLarge
        .map(({ name }) => `\`${name}\` is too large to attach here. The terminal program gives all of it.`)
        .join('\n'),
    ),
    components: buttonRowsOf(view).map(toRow),
    embeds: [{ ...embedOf(view), image: image ? { url: `attachment://${image.name}` } : undefined }],
    files: present([image, ...texts.filter((file) => !tooLarge.includes(file))]),
  };
}
