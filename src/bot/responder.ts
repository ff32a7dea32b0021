import { setTimeout as sleep } from 'node:timers/promises';
import {
  type APIActionRowComponent,
  type APIButtonComponent,
  type APIModalInteractionResponseCallbackData,
  type Message as DiscordMessage,
  MessageFlags,
  RESTJSONErrorCodes,
  type RepliableInteraction,
} from 'discord.js';
import { LRUCache } from 'lru-cache';
import { t } from '../language/translate.ts';
import type { Button, Optional, View } from '../replies/view.ts';
import { deliver, type Illustrated, illustrated } from './delivery.ts';
import { codeOf, isLost, withRetries } from './faults.ts';
import { editReply, isEphemeral, type Message, type Sent, textMessage, withLine } from './message.ts';
import { logRefusal, type Services } from './services.ts';

/** Discord allows 3 s for the first response. The rest is kept for the network and a busy event loop. */
const DEFER_AFTER_MS = 1200;
const { InteractionHasAlreadyBeenAcknowledged, UnknownMessage } = RESTJSONErrorCodes;
/** It stands between the id of a form and a serial number. */
export const SERIAL_MARK = '#';

/** A reply is deleted only this long after the tap, or the second tap of a double one would meet the reply that moves up. */
const DELETE_AFTER_MS = 900;

/** For each reply that was rewritten lately, the last responder that did so, and its request. */
const writers = new LRUCache<string, { readonly serial: number; readonly request: Promise<unknown> }>({ max: 1000 });
let nextSerial = 0;
const nothing = (): void => {};

type State = 'fresh' | 'deferred' | 'deferred in public' | 'updating' | 'answered' | 'lost';

const deferredState = (isPrivate: boolean): State => (isPrivate ? 'deferred' : 'deferred in public');
const flagsFor = (isPrivate: boolean): MessageFlags.Ephemeral | undefined =>
  isPrivate ? MessageFlags.Ephemeral : undefined;

/**
 * Answers one interaction. It acknowledges once and in time, by deferring if the answer is slow. Its requests take
 * turns, and none of them throws: a refusal is logged. Where several processes hear the interaction, it belongs to the
 * one whose acknowledgement Discord takes, and the others send nothing more.
 */
export class Responder {
  /** Who will see the reply. Discord fixes that at the first response, and may make a public one private. */
  isPrivate = true;
  readonly #interaction: RepliableInteraction;
  readonly #services: Services;
  readonly #timer: NodeJS.Timeout;
  readonly #acknowledged: () => void;
  #state: State = 'fresh';
  /** Whether the reply is to take the place of the message whose button was pressed. */
  #isInPlace = false;
  /** The message that progress and the reply are written to, once that is known. */
  #messageId: string | undefined;
  readonly #serial = nextSerial++;
  #turn: Promise<unknown> = Promise.resolve();
  #progress: View | null = null;

  constructor(interaction: RepliableInteraction, services: Services) {
    this.#interaction = interaction;
    this.#services = services;
    this.#acknowledged = services.metrics.acknowledgementSeconds.startTimer();
    this.#timer = setTimeout(() => this.#inTurn(() => this.#defer()), DEFER_AFTER_MS);
  }

  /**
   * Acknowledges now, and resolves to whether Discord took that. If not, the interaction has failed or belongs to another
   * process, so it must change nothing. With `source`, the message whose button was pressed can still be replaced.
   */
  async accept(next: 'reply' | 'source' = 'reply'): Promise<boolean> {
    return this.#inTurn(() => (next === 'source' ? this.#deferUpdate() : this.#defer()));
  }

  /** Sends the reply, or a follow-up if that has gone. Resolves to whether it arrived. */
  async show(view: View): Promise<boolean> {
    this.#progress = null;
    const wanted = await illustrated(this.#services, view);
    if (await this.#inTurn(() => this.#deliver(wanted, (message) => this.#reply(message)))) return true;
    await this.tell(t`Discord did not confirm the reply. If you cannot see it, please try again.`);
    return false;
  }

  /** A line for the member alone, with buttons or a view under it. */
  async tell(text: string, under: Optional<Button> | View = []): Promise<void> {
    this.#progress = null;
    await this.#inTurn(async () => {
      await this.#leavePublic(t`There is no answer to this. The asker was told why.`);
      await ('title' in under
        ? this.#deliver({ view: under, png: null }, (message) => this.#send(withLine(text, message), true))
        : this.#send(textMessage(text, under), true));
    });
  }

  /** Shown in place of "thinking", once the reply has been deferred. Only the latest is sent. */
  showProgress(view: View): void {
    this.#progress = view;
    void this.#inTurn(() => this.#sendProgress());
  }

  /** Whether the interaction's token now edits the message whose button was pressed. */
  get holdsSource(): boolean {
    return this.#state === 'updating';
  }

  /**
   * Rewrites the message whose button was pressed. Where it is too late for that, this is the reply instead. If it can, it
   * takes a single request, so that the old buttons cannot be pressed between the acknowledgement and the edit.
   */
  async replaceSource(view: View): Promise<void> {
    const pressed = this.#interaction;
    const replace = async (message: Message): Promise<void> => {
      if (this.#state === 'fresh' && pressed.isMessageComponent() && message.files.length === 0)
        return this.#acknowledge('updating', () => pressed.update({ ...message, attachments: [] }));
      await this.#deferUpdate();
      await (this.holdsSource ? editReply(pressed.webhook, message) : this.#send(message, true));
    };
    const wanted = await illustrated(this.#services, view);
    await this.#inTurn(() => this.#deliver(wanted, replace));
  }

  /** As `accept`, but progress and the reply then replace the message whose button was pressed. A refusal does not. */
  answerInPlace(): Promise<boolean> {
    this.#isInPlace = true;
    return this.accept('source');
  }

  async deleteSource(): Promise<void> {
    const pressed = this.#interaction;
    if (!pressed.isMessageComponent()) return;
    const rows = pressed.message.components.map((row) => row.toJSON() as APIActionRowComponent<APIButtonComponent>);
    const buttons = (disabled: boolean): Pick<Message, 'components' | 'allowedMentions'> => ({
      components: rows.map((row) => ({
        ...row,
        components: row.components.map((button) => ({ ...button, disabled })),
      })),
      allowedMentions: { parse: [] },
    });
    const remove = async (): Promise<void> => {
      await this.#acknowledge('updating', () => pressed.update(buttons(true)));
      await this.#write(async () => {
        await sleep(DELETE_AFTER_MS);
        await withRetries(() => pressed.webhook.deleteMessage('@original'));
      });
    };
    this.#messageId = pressed.message.id;
    const isGone = await this.#inTurn(() =>
      remove().catch((error: unknown) => {
        if (codeOf(error) !== UnknownMessage) throw error;
      }),
    );
    if (isGone) return;
    await this.#inTurn(async () => void (await pressed.webhook.editMessage('@original', buttons(false))));
    await this.tell(t`Discord did not let me delete the reply. Please try again.`);
  }

  /** A form must be the first response. Its id is made unique, since a phone reopens a known id with its old text. */
  async openForm(form: APIModalInteractionResponseCallbackData): Promise<void> {
    const interaction = this.#interaction;
    const custom_id = form.custom_id + SERIAL_MARK + interaction.id;
    await this.#inTurn(() =>
      this.#state === 'fresh' && !interaction.isModalSubmit()
        ? this.#acknowledge('answered', () => interaction.showModal({ ...form, custom_id }))
        : this.#send(textMessage(t`That took too long to open. Please press the button again.`), true),
    );
  }

  async finish(): Promise<void> {
    clearTimeout(this.#timer);
    await this.#turn;
  }

  #inTurn(request: () => Promise<void>): Promise<boolean> {
    const turn = this.#turn.then(async () => {
      if (this.#state === 'lost') return false;
      try {
        await request();
        return true;
      } catch (error) {
        if (isLost(error)) this.#state = 'lost';
        logRefusal(this.#services, error);
        return false;
      }
    });
    this.#turn = turn;
    return turn;
  }

  /** If a repeat is told that the interaction has been acknowledged, our earlier try arrived, and its message is ours. */
  async #acknowledge(state: State, request: () => Promise<unknown>, ifRepeated: State = state): Promise<void> {
    this.#state = await withRetries((isRepeat) =>
      request().then(
        () => state,
        (error) =>
          isRepeat && codeOf(error) === InteractionHasAlreadyBeenAcknowledged ? ifRepeated : Promise.reject(error),
      ),
    );
    this.#acknowledged();
  }

  /** Replies, or defers if there is no message yet. Files go in an edit, since their upload could miss the deadline. */
  async #respondFirst(message: Message | null, isPrivate: boolean): Promise<void> {
    const flags = flagsFor(isPrivate);
    const deferred = deferredState(isPrivate);
    if (message?.files.length === 0)
      return this.#acknowledge('answered', () => this.#interaction.reply({ ...message, flags }), deferred);
    let isForcedPrivate = false;
    await this.#acknowledge(deferred, async () => {
      const { interaction } = await this.#interaction.deferReply({ flags, withResponse: true });
      isForcedPrivate = !isPrivate && interaction.responseMessageEphemeral === true;
    });
    if (!isForcedPrivate) return;
    this.isPrivate = true;
    this.#state = 'deferred';
  }

  async #deferUpdate(): Promise<void> {
    const interaction = this.#interaction;
    const hasSource = interaction.isMessageComponent() || (interaction.isModalSubmit() && interaction.isFromMessage());
    if (this.#state === 'fresh' && hasSource) await this.#acknowledge('updating', () => interaction.deferUpdate());
  }

  async #defer(): Promise<void> {
    if (this.#state === 'fresh') await this.#respondFirst(null, this.isPrivate);
    await this.#sendProgress();
  }

  /** Treats the pressed message as a deferred reply, unless one of the two is private and the other is not. */
  #takeOverSource(): void {
    const { message } = this.#interaction as { message?: DiscordMessage | null };
    if (
      this.#isInPlace &&
      this.#state === 'updating' &&
      message?.flags.has(MessageFlags.Ephemeral) === this.isPrivate
    ) {
      this.#state = deferredState(this.isPrivate);
      this.#messageId = message.id;
    }
  }

  /** Slow work must not overwrite what a later edit has put there, so it then sends nothing more. */
  async #write<Result>(send: () => Promise<Result>): Promise<Result | null> {
    const latest = writers.get(this.#messageId ?? '');
    if (latest && latest.serial > this.#serial) {
      this.#state = 'lost';
      return null;
    }
    const request = Promise.allSettled([latest?.request]).then(send);
    // Only the end of the request is kept, since its result is a whole message.
    if (this.#messageId)
      writers.set(this.#messageId, { serial: this.#serial, request: request.then(nothing, nothing) });
    return request;
  }

  async #edit(message: Message): Promise<Sent | null> {
    const sent = await this.#write(() => editReply(this.#interaction.webhook, message));
    this.#messageId ??= sent?.id;
    return sent;
  }

  /** A public "thinking" cannot become private, so it is filled, and the rest follows up. */
  async #leavePublic(text: string): Promise<void> {
    if (this.#state === 'deferred in public') await this.#send(textMessage(text), false);
  }

  async #reply(message: Message): Promise<void> {
    this.#takeOverSource();
    if (this.isPrivate) await this.#leavePublic(t`This was answered in private.`);
    await this.#send(message, this.isPrivate);
  }

  async #sendProgress(): Promise<void> {
    const view = this.#progress;
    if (!view) return;
    this.#takeOverSource();
    if (this.#state !== deferredState(this.isPrivate)) return;
    this.#progress = null;
    await this.#deliver({ view, png: null }, (message) => this.#edit(message));
  }

  async #deliver(wanted: Illustrated, send: (message: Message) => Promise<unknown>): Promise<void> {
    await deliver(this.#services, { ...wanted, fileLimit: this.#interaction.attachmentSizeLimit }, send);
  }

  /** Discord cannot tell a repeated follow-up from a new one, so one that the whole channel sees gets a single try. */
  #followUp(message: Message, isPrivate: boolean): Promise<Sent> {
    const send = (): Promise<Sent> => this.#interaction.webhook.send({ ...message, flags: flagsFor(isPrivate) });
    return isPrivate ? withRetries(send) : send();
  }

  async #fill(message: Message): Promise<Sent | null> {
    const sent = await this.#edit(message);
    if (sent) this.#state = 'answered';
    return sent;
  }

  async #send(message: Message, isPrivate: boolean): Promise<void> {
    if (this.#state === 'fresh') {
      await this.#respondFirst(message, isPrivate);
      if (!this.#state.startsWith('deferred')) return;
    }
    const sent = await (this.#state.startsWith('deferred') ? this.#fill(message) : this.#followUp(message, isPrivate));
    if (sent && !isPrivate && isEphemeral(sent)) this.isPrivate = true;
  }
}
