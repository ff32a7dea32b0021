import { EventEmitter } from 'node:events';
import { BOT } from './ids.ts';
import { INTERACTION_TYPES, type Interaction } from './interaction.ts';
import { ApiError, CHOICES, MODAL, requireValid } from './limits.ts';
import type { Draft, Messages, Upload } from './messages.ts';
import { type Choice, EPHEMERAL, LOADING, type Message, type Modal, type User } from './types.ts';

export const ACKNOWLEDGE_MS = 3000;
const ORIGINAL = '@original';
/** For a bot that only the member has installed. */
const MOST_FOLLOW_UPS = 5;
const CALLBACKS = { 4: 'reply', 5: 'defer', 6: 'defer update', 7: 'update', 8: 'choices', 9: 'modal' } as const;
type Callback = (typeof CALLBACKS)[keyof typeof CALLBACKS];

/** One interaction, and all that the bot has done about it. */
export class Exchange extends EventEmitter<{ change: [] }> {
  readonly interaction: Interaction;
  acknowledgement: Callback | null = null;
  acknowledgedAfterMs: number | null = null;
  /** The reply, or the message that was updated. It changes in place with each edit. */
  message: Message | undefined;
  readonly followUps: Message[] = [];
  choices: readonly Choice[] | undefined;
  modal: Modal | undefined;
  /** Whether any message could have pinged someone. */
  mayPing = false;
  /** Whether the first response had files in it. */
  uploadedFirst = false;
  #awaitsUpdate = false;
  readonly #messages: Messages;
  readonly #name: string | undefined;
  readonly #isForcedPrivate: boolean;
  readonly #sentAt = performance.now();

  constructor(interaction: Interaction, messages: Messages, name: string | undefined, isForcedPrivate: boolean) {
    super();
    this.interaction = interaction;
    this.#messages = messages;
    this.#name = name;
    this.#isForcedPrivate = isForcedPrivate;
  }

  get ageMs(): number {
    return performance.now() - this.#sentAt;
  }

  get isAnswered(): boolean {
    return this.acknowledgement !== null && !this.#awaitsUpdate && !((this.message?.flags ?? 0) & LOADING);
  }

  /** What a bot is told about its first response, if it asks. */
  get receipt(): object {
    const { id, type } = this.interaction;
    return { interaction: { id, type, response_message_ephemeral: Boolean((this.message?.flags ?? 0) & EPHEMERAL) } };
  }

  /** Resolves once `done` holds, to false if it does not in time. */
  until(done: (exchange: Exchange) => unknown, timeoutMs: number): Promise<boolean> {
    return new Promise((resolve) => {
      const finish = (inTime: boolean): void => {
        clearTimeout(timer);
        this.off('change', look);
        resolve(inTime);
      };
      const look = (): void => void (done(this) && finish(true));
      const timer = setTimeout(finish, timeoutMs, false);
      this.on('change', look);
      look();
    });
  }

  acknowledge(
    { type, data = {} }: { type: keyof typeof CALLBACKS; data?: Draft & Partial<Modal> & { choices?: Choice[] } },
    uploads: readonly Upload[],
  ): void {
    const kind = CALLBACKS[type];
    if (this.acknowledgement) throw new ApiError(40060);
    if (this.ageMs > ACKNOWLEDGE_MS) throw new ApiError(10062);
    if (!this.#allows(kind)) throw new ApiError(50035, `This interaction cannot be answered with type ${type}`);
    if (kind === 'choices' || kind === 'modal') requireValid(kind === 'modal' ? MODAL : CHOICES, data);
    if (kind === 'choices') this.choices = data.choices;
    if (kind === 'modal') this.modal = data as Modal;
    if (kind === 'defer') this.message = this.#messages.store(this.#blank(data, LOADING));
    if (kind === 'reply') this.message = this.#write(this.#blank(data), data, uploads);
    if (kind === 'update') this.message = this.#write(this.#messages.find(this.interaction.message?.id), data, uploads);
    if (kind === 'defer update') this.message = this.#messages.find(this.interaction.message?.id);
    this.#awaitsUpdate = kind === 'defer update';
    this.uploadedFirst = uploads.length > 0;
    this.acknowledgement = kind;
    this.acknowledgedAfterMs = this.ageMs;
    this.emit('change');
  }

  /** A follow-up that comes after a bare deferral fills that instead. */
  followUp(draft: Draft, uploads: readonly Upload[]): Message {
    if (!this.isAnswered && !this.#awaitsUpdate) return this.edit(ORIGINAL, draft, uploads);
    const isInstalled = this.interaction.authorizing_integration_owners[0] !== undefined;
    if (!isInstalled && this.followUps.length === MOST_FOLLOW_UPS) throw new ApiError(40094);
    const message = this.#write(this.#blank(draft), draft, uploads);
    this.followUps.push(message);
    return this.#changed(message);
  }

  edit(id: string, draft: Draft, uploads: readonly Upload[]): Message {
    return this.#changed(this.#write(this.#own(id), draft, uploads));
  }

  deleteMessage(id: string): undefined {
    this.#messages.delete(this.#own(id).id);
    this.#awaitsUpdate = false;
    this.emit('change');
  }

  /** A token reaches its first message and its own follow-ups, and no others. */
  #own(id: string): Message {
    if (!this.acknowledgement) throw new ApiError(10015);
    return this.#messages.find((id === ORIGINAL ? this.message : this.followUps.find((one) => one.id === id))?.id);
  }

  #changed(message: Message): Message {
    this.#awaitsUpdate = false;
    this.emit('change');
    return message;
  }

  #allows(kind: Callback | undefined): boolean {
    const { type, message } = this.interaction;
    if (type === INTERACTION_TYPES.autocomplete) return kind === 'choices';
    return (
      kind === 'reply' ||
      kind === 'defer' ||
      ((kind === 'update' || kind === 'defer update') && message !== undefined) ||
      (kind === 'modal' && type !== INTERACTION_TYPES.modalSubmit)
    );
  }

  #blank({ flags = 0 }: Draft, moreFlags = 0): Message {
    const { member, user, channel_id } = this.interaction;
    const interaction_metadata = {
      user: (member?.user ?? user) as User,
      name: this.#name,
      authorizing_integration_owners: {},
    };
    return this.#messages.blank(BOT, channel_id, {
      type: 20,
      flags: (this.#isForcedPrivate ? EPHEMERAL : flags & EPHEMERAL) | moreFlags,
      interaction_metadata,
    });
  }

  #write(message: Message, draft: Draft, uploads: readonly Upload[]): Message {
    if (draft.allowed_mentions?.parse?.length !== 0) this.mayPing = true;
    return this.#messages.write(message, draft, uploads);
  }
}
