// The place for play: the choice of a puzzle, its board, and what has come of each attempt.

import { guard } from 'lit/directives/guard.js';
import { keyed } from 'lit/directives/keyed.js';
import { live } from 'lit/directives/live.js';
import { html, nothing, type TemplateResult } from 'lit/html.js';
import { hasBeenRefused } from '../../html/storage.ts';
import { currentTheme } from '../../html/theme.ts';
import { msg, plural, spokenLanguage, t, translated } from '../../language/translate.ts';
import { DAY_MS, dateOf, dayIn } from '../../puzzles/daily.ts';
import { DIFFICULTIES } from '../../puzzles/puzzle.ts';
import { addressOf } from '../../questions/address.ts';
import { present } from '../../replies/view.ts';
import type { Game, Play } from '../game.ts';
import { shown } from './answer.ts';
import { card, markdown } from './card.ts';
import { button, copy } from './controls.ts';
import { followAddress } from './navigation.ts';
import { DAILY, PRACTICE } from './places.ts';
import { playOf, record, solvedIds, streaks, today } from './plays.ts';
import { state, update } from './state.ts';

const LONGEST_ANSWER = 200;
const DAYS_IN_A_WEEK = 7;

function go(name: string, values: Record<string, string | undefined>): void {
  location.hash = addressOf(name, values);
}

// Choosing a puzzle.

function dayChoice(chosen?: number): TemplateResult {
  const solved = new Set(solvedIds().map(dayIn));
  const weekday = new Intl.DateTimeFormat(spokenLanguage(), { weekday: 'short', timeZone: 'UTC' });
  function dayLink(day: number): TemplateResult {
    const isToday = day === today();
    return html`<a href=${addressOf(DAILY, { date: isToday ? '' : dateOf(day) })} class=${solved.has(day) ? 'solved' : ''}
      aria-current=${day === chosen ? 'date' : nothing}>${isToday ? t`Today` : weekday.format(day * DAY_MS)}
      <b>${Number(dateOf(day).slice(-2))}</b>${solved.has(day) ? html`<span class="unseen">${t`solved`}</span>` : nothing}</a>`;
  }
  const onChange = ({ target }: Event): void => {
    const { value, validity } = target as HTMLInputElement;
    if (value && validity.valid) go(DAILY, { date: value });
  };
  return html`<h2>${t`Earlier days`}</h2>
    <p>${t`They are for practice, so you can try as often as you like, and your streak stays as it is.`}</p>
    <div class="week">${Array.from({ length: DAYS_IN_A_WEEK }, (_, i) => dayLink(today() - DAYS_IN_A_WEEK + 1 + i))}</div>
    <div class="option">
      <label for="date">${t`Any other day`}</label>
      <input id="date" type="date" min="1970-01-01" max=${dateOf(today())} .value=${chosen === undefined ? '' : dateOf(chosen)} @change=${onChange} />
    </div>`;
}

const practiceLike = (change = {}): Record<string, string> => ({ ...state.typed.texts, ...change, seed: '' });

function practiceChoice(): TemplateResult {
  function select(name: string, title: string, choices: readonly (readonly [string, string])[]): TemplateResult {
    const chosen = state.typed.texts[name]?.trim().toLowerCase() || choices[0][0];
    const onChange = ({ target }: Event): void =>
      go(PRACTICE, practiceLike({ [name]: (target as HTMLSelectElement).value }));
    return html`<div class="option ${name}">
      <label for=${name}>${title}</label>
      <select id=${name} @change=${onChange}>
        ${choices.map(([value, label]) => html`<option value=${value} .selected=${live(value === chosen)}>${translated(label)}</option>`)}
      </select>
    </div>`;
  }
  return html`<h2 class="unseen">${t`Choose what to practise`}</h2>
    <div class="options">
      ${select('kind', t`Kind`, [['', msg('Any kind')], ...greedybot.game.KIND_TITLES])}
      ${select(
        'difficulty',
        t`Level`,
        DIFFICULTIES.map((level) => [level, level]),
      )}
    </div>`;
}

// Playing it.

/** Each move starts from what is stored, which another tab may have changed. */
function change(game: Game, difference: Partial<Play>): void {
  record(game, { ...playOf(game), ...difference });
  update({ remark: '' });
}

/** Returns whether the answer was counted. */
function giveAnswer(game: Game, text: string): boolean {
  const after = greedybot.game.afterAnswer(game, playOf(game), text);
  if (typeof after === 'string') update({ remark: after });
  else change(game, after);
  requestAnimationFrame(() => document.querySelector('#outcome > *')?.scrollIntoView({ block: 'nearest' }));
  return typeof after !== 'string';
}

const coinsOf = ({ puzzle }: Game, action?: (place: number) => (() => void) | false): TemplateResult =>
  html`<div class="coins" role="group" aria-label=${t`The coins`}>
    ${puzzle.coins.map((coin, place) => (action ? button(String(coin), action(place), 'coin') : html`<span class="coin">${coin}</span>`))}
  </div>`;

/** Where the answer is a payment, the tray hands it in. For any other puzzle, it adds up the coins that the visitor tries. */
function tray(game: Game): TemplateResult {
  const { canHold, canSubmit, coinsIn, MOST_TAPS, trayAdvice, trayContents, traySum } = greedybot.game.tray;
  const { coins } = game.puzzle;
  const { taps } = state;
  const bill = game.kind.bill?.(game.puzzle);
  const tapped = coinsIn(coins, taps);
  const sum = tapped.reduce((a, b) => a + b, 0);
  const fits = (more: string): boolean => (bill ? canHold(coins, bill, more) : more.length <= MOST_TAPS);
  const setTaps = (changed: string) => (): void => update({ taps: changed, remark: '' });
  const total = bill ? traySum(coins, bill, taps) : t`The total is **${sum}**.`;
  function pay(): void {
    if (giveAnswer(game, tapped.join(' + '))) update({ taps: '' });
  }
  return html`${coinsOf(game, (place) => fits(taps + place) && setTaps(taps + place))}
    <div class="tray">
      <ol aria-hidden="true">${tapped.map((coin) => html`<li><span class="coin">${coin}</span></li>`)}</ol>
      ${bill ? html`<progress aria-hidden="true" max=${bill.amount} value=${sum}></progress>` : nothing}
    </div>
    <div class="pair">
      ${button(t`Undo`, taps !== '' && setTaps(taps.slice(0, -1)))}
      ${button(t`Clear`, taps !== '' && setTaps(''))}
      ${bill ? button(t`Pay`, canSubmit(coins, bill, taps) && pay, 'primary') : nothing}
    </div>
    <p class="sum" aria-live="polite">
      ${trayContents(coins, taps)}<br />${markdown(total)}<br />
      <small>${bill ? trayAdvice(coins, bill, taps) : t`Tap coins to try a payment. That uses no attempt.`}</small>
    </p>`;
}

function answerForm(game: Game): TemplateResult {
  const { kind, puzzle } = game;
  if (kind.ballot) {
    const vote = ([answer, label]: [string, string]): TemplateResult =>
      button(translated(label), () => giveAnswer(game, answer), 'primary');
    return html`<div class="pair">${Object.entries(kind.ballot).map(vote)}</div>`;
  }
  const { label, placeholder } = kind.form?.(puzzle) ?? {};
  function onSubmit(event: SubmitEvent): void {
    event.preventDefault();
    const box = (event.target as HTMLFormElement).querySelector('input') as HTMLInputElement;
    if (box.value.trim() && giveAnswer(game, box.value)) box.value = '';
  }
  return html`<form class="option" @submit=${onSubmit}>
    <label for="guess">${kind.bill ? t`Or type your payment` : label}</label>
    <div class="guess">
      <input id="guess" placeholder=${placeholder} maxlength=${LONGEST_ANSWER} inputmode=${kind.bill ? 'text' : 'numeric'} autocomplete="off" />
      <button class=${kind.bill ? '' : 'primary'}>${t`Answer`}</button>
    </div>
  </form>`;
}

/** Giving up takes two taps in different places, because today's puzzle cannot be played again. */
function help(game: Game, { hinted }: Play): TemplateResult {
  const hint = game.kind.hint?.(game.puzzle);
  const warning = game.isToday ? t`That ends today's puzzle for you.` : t`That ends this puzzle.`;
  const onToggle = ({ target }: Event): void => {
    if ((target as HTMLDetailsElement).open) change(game, { hinted: true });
  };
  return html`<div>
    ${hint ? html`<details ?open=${hinted} @toggle=${onToggle}><summary>${t`Take a hint`}</summary><p>${hinted ? hint : ''}</p></details>` : nothing}
    <details>
      <summary>${t`Give up`}</summary>
      <div class="buttons"><p>${warning}</p>${button(t`Show the solution`, () => change(game, { gaveUp: true }))}</div>
    </details>
  </div>`;
}

function board(game: Game, play: Play, isOver: boolean): TemplateResult {
  const { kind, puzzle, day, attempts } = game;
  const left = attempts - play.answers.length;
  const facts = present([
    day !== undefined && dateOf(day),
    translated(puzzle.difficulty),
    day !== undefined && !game.isToday && t`for practice`,
    !isOver && Number.isFinite(left) && t`${plural(left, '# attempt')} left`,
  ]);
  return html`<article class="card board">
    <div><h2>${translated(kind.title)}</h2><small>${facts.join(' · ')}</small></div>
    <p class="question">${markdown(kind.question(puzzle))}</p>
    <small>${markdown(kind.rule(puzzle))}</small>
    ${isOver ? coinsOf(game) : html`${tray(game)}${answerForm(game)}`}
  </article>`;
}

// What has come of it.

function sharing(game: Game, play: Play): TemplateResult {
  const link = new URL(addressOf(DAILY, { date: dateOf(game.day as number) }), location.href);
  const line = greedybot.game.shareText(game, play, streaks().current);
  const next = new Date((today() + 1) * DAY_MS).toLocaleTimeString([], { timeStyle: 'short' });
  const share = (): Promise<void> => copy(`${line}\n${link}`, t`Your result is copied.`, t`Select the lines instead.`);
  return html`<div class="card">
    <p class="result">${line}</p>
    <div class="buttons">${button(t`Copy my result`, share, 'primary')}<a class="button" href=${addressOf(PRACTICE, {})}>${t`Keep practising`}</a></div>
    <small>${t`It gives nothing away. The next puzzle comes at ${next}, by your clock.`}</small>
  </div>`;
}

function solution(game: Game): TemplateResult {
  const view = greedybot.game.solutionView(game);
  const links = present(view.next).map(({ label, asked }) => ({ label, address: addressOf(asked.name, asked.values) }));
  return shown({ view, links });
}

function played(game: Game): TemplateResult {
  const play = playOf(game);
  const isOver = greedybot.game.isOver(game, play);
  const [latest, ...earlier] = greedybot.game.attemptViews(game, play).map((view) => card(view));
  const another = html`<a class="button ${isOver ? 'primary' : ''}" href=${addressOf(PRACTICE, practiceLike())}>${t`Another puzzle`}</a>`;
  return html`${board(game, play, isOver)}
    <div class="stack">
      <div id="outcome" class="stack" aria-live="polite">
        ${state.remark ? html`<p class="card unknown">${markdown(state.remark)}</p>` : nothing}${latest}
      </div>
      ${game.isToday && (isOver || play.solved) ? sharing(game, play) : nothing}
      ${isOver ? nothing : help(game, play)}
      ${game.day === undefined ? html`<div class="buttons">${another}</div>` : nothing}
      ${isOver ? guard([game.id, currentTheme(), spokenLanguage()], () => solution(game)) : nothing}
      ${earlier}
    </div>`;
}

export function streakSentence(): string {
  const { current, best } = streaks();
  const streak = t`Your streak is ${plural(current, '# day')}, and your best is ${plural(best, '# day')}.`;
  return present([
    best > 0 ? streak : t`Today's puzzle is the same as in Discord. Solve it to start a streak.`,
    hasBeenRefused() &&
      t`This browser does not let the page store anything, so it will forget your results when you leave.`,
  ]).join(' ');
}

export function playSection(): TemplateResult {
  const { typed, game, answer, isBusy } = state;
  const isLoaded = typeof greedybot === 'object' && 'game' in greedybot;
  const retry = !isLoaded && html`<div class="buttons">${button(t`Try again`, followAddress, 'primary')}</div>`;
  const problem =
    answer &&
    html`<div class="stack"><h2 class="unseen">${t`The puzzle`}</h2>${card(answer.view)}${retry || nothing}</div>`;
  return html`${typed.name === PRACTICE && isLoaded ? html`<div class="form">${practiceChoice()}</div>` : nothing}
    <div class="game">
      <section id="answer" aria-label=${t`Puzzle`} aria-busy=${isBusy}>
        ${problem ?? (game ? keyed(game.id, played(game)) : html`<progress aria-label=${t`Loading`}></progress>`)}
      </section>
      ${typed.name === DAILY ? html`<section class="stack days" aria-label=${t`Earlier days`}>${dayChoice(game?.day)}</section>` : nothing}
    </div>`;
}
