import {
  type APIActionRowComponent,
  type APIButtonComponent,
  type BaseMessageOptions,
  ButtonStyle,
  ComponentType,
  DiscordAPIError,
  type InteractionWebhook,
  MessageFlags,
  MessageFlagsBitField,
  RESTJSONErrorCodes,
} from 'discord.js';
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
import { codeOf, isLost, withRetries } from './faults.ts';
import { logRefusal, type Services } from './services.ts';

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
  return {
    ...textMessage(
      leftOut.map((name) => `Discord does not take the file \`${name}\` here, so it is left out.`).join('\n'),
    ),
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

// Every view goes to Discord through here, so that none is lost for the sake of its files or its link.

/** A view with its picture, if one was drawn. */
export interface Illustrated {
  readonly view: View;
  readonly png: Buffer | null;
  /** The size of the largest file that Discord takes here, where that is known. */
  readonly fileLimit?: number;
}

export async function illustrated({ compute, metrics }: Services, view: View): Promise<Illustrated> {
  const png = view.illustration ? await compute.draw(view.illustration.picture) : null;
  if (view.illustration && !png) metrics.picturesDropped.inc();
  return { view, png };
}

const FORBIDDEN_FILES_CODES: readonly unknown[] = [
  RESTJSONErrorCodes.MissingPermissions,
  RESTJSONErrorCodes.AccessToFileUploadsHasBeenLimitedForThisGuild,
];

/**
 * Whether a refusal may be about what the message holds. Discord has many codes for that under the statuses 400 and 413.
 * A 403 is usually about the channel instead, and every 403 counts towards a ban of the bot's address.
 */
function mayBeAboutContent(error: unknown): boolean {
  if (!(error instanceof DiscordAPIError) || isLost(error)) return false;
  return error.status === 400 || error.status === 413 || FORBIDDEN_FILES_CODES.includes(error.code);
}

/** What to try after a refusal. It is null if a plainer message would fare no better. */
function plainer(refused: Illustrated, hadFiles: boolean, error: unknown): Illustrated | null {
  if (!mayBeAboutContent(error)) return null;
  const { view } = refused;
  const suspectsLink = !hadFiles || codeOf(error) === RESTJSONErrorCodes.InvalidFormBodyOrContentType;
  if (view.link && suspectsLink) return { ...refused, view: { ...view, link: undefined } };
  return hadFiles ? { ...refused, png: null, fileLimit: 0 } : null;
}

/** Sends a view. If Discord objects to it, it is sent again without its link, its files, or both. */
export async function deliver<Result>(
  services: Services,
  wanted: Illustrated,
  send: (message: Message) => Promise<Result>,
): Promise<Result> {
  const message = viewMessage(wanted.view, wanted.png, wanted.fileLimit);
  try {
    return await send(message);
  } catch (error) {
    const next = plainer(wanted, message.files.length > 0, error);
    if (!next) throw error;
    logRefusal(services, error);
    return deliver(services, next, send);
  }
}
