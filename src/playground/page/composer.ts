import { live } from 'lit/directives/live.js';
import { html, nothing, type TemplateResult } from 'lit/html.js';
import { readLine, splitLine } from '../command-line.ts';
import { OPTION_TYPES } from '../discord/types.ts';
import { act, becomeMember, post, type Suggestion, state, update } from './state.ts';

const BOOLEANS = ['true', 'false'].map((value) => ({ name: value, value }));

/** Commands while one is being named, and then values for the last option: fixed ones, or the bot's own. */
async function suggestionsFor(line: string): Promise<Suggestion[]> {
  const split = splitLine(line, state.leaves);
  if (!split) {
    const named = state.leaves.filter(
      ({ name }) => line.startsWith('/') && name.startsWith(line.slice(1).toLowerCase()),
    );
    return named.map(({ name, description, options: [first] }) => ({
      label: `/${name}`,
      detail: description,
      line: `/${name} ${first?.required ? `${first.name}: ` : ''}`,
    }));
  }
  const last = split.typed.at(-1);
  if (!last) return [];
  const { option, text, start } = last;
  const fixed = option.type === OPTION_TYPES.boolean ? BOOLEANS : (option.choices ?? []);
  const choices = option.autocomplete
    ? ((await post({ command: split.leaf.name, options: { [option.name]: text }, focus: option.name })).choices ?? [])
    : fixed.filter(({ value }) => value.startsWith(text.toLowerCase()));
  const others = choices.filter(({ value }) => value !== text);
  return others.map(({ name, value }) => ({ label: name, line: `${line.slice(0, start)} ${value} ` }));
}

const EXAMPLES = [
  '/check 1, 3, 4',
  '/check 3, 7, 10',
  '/check predecimal',
  '/represent 1¢ 5¢ 10¢ 25¢ target: $4.2',
  '/ways usd target: $1',
  '/reach 6, 9, 20',
  '/design size: 4 up-to: 99',
  '/puzzle start rounds: 3',
  '/prove squares',
  '/semigroup 6, 9, 20',
  '/family squares from: 2 to: 100',
  '/census genus max: 15',
  '/help',
];

/** A schedule for the minute that is running posts at once. Only the moderator may make one. */
function scheduleNow(): void {
  becomeMember(state.members[state.members.length - 1].username);
  send(`/puzzle schedule at: ${new Date().toISOString().slice(11, 16)} role: @Puzzlers`);
}

async function type(line: string): Promise<void> {
  update({ line, highlighted: -1, recalled: -1, problem: '' });
  document.querySelector<HTMLInputElement>('#line')?.focus();
  const suggestions = await suggestionsFor(line);
  if (state.line === line) update({ suggestions });
}

// A command in a message was tapped.
addEventListener('command', (event) => type(`/${(event as CustomEvent).detail} `));

function send(line: string): void {
  if (line.trim() === '') return;
  try {
    void act(line.trimStart().startsWith('/') ? readLine(line, state.leaves) : { say: line });
    update({ line: '', suggestions: [], highlighted: -1, history: [line, ...state.history], recalled: -1 });
  } catch (error) {
    update({ problem: (error as Error).message });
  }
}

/** ↑ and ↓ go through the lines that were sent, unless that would lose one being typed. */
function recall(event: KeyboardEvent): void {
  const step = { ArrowUp: 1, ArrowDown: -1 }[event.key];
  if (!step || (state.line !== '' && state.recalled < 0)) return;
  const recalled = Math.max(-1, Math.min(state.recalled + step, state.history.length - 1));
  update({ recalled, line: state.history[recalled] ?? '' });
  event.preventDefault();
}

function onKey(event: KeyboardEvent): void {
  const { suggestions, highlighted } = state;
  if (suggestions.length === 0) {
    recall(event);
    return;
  }
  if (event.key === 'ArrowDown') update({ highlighted: (highlighted + 1) % suggestions.length });
  else if (event.key === 'ArrowUp') update({ highlighted: (highlighted > 0 ? highlighted : suggestions.length) - 1 });
  else if (event.key === 'Escape') update({ suggestions: [], highlighted: -1 });
  else if ((event.key === 'Tab' && !event.shiftKey) || (event.key === 'Enter' && highlighted >= 0))
    void type(suggestions[Math.max(0, highlighted)].line);
  else return;
  event.preventDefault();
  document.querySelector('[aria-selected="true"]')?.scrollIntoView({ block: 'nearest' });
}

const chip = (label: string, click: () => void): TemplateResult =>
  html`<button type="button" class="chip" @click=${click}>${label}</button>`;

/** The options of the command being typed, or else examples. */
function chips(): TemplateResult[] {
  const split = splitLine(state.line, state.leaves);
  if (!split)
    return [...EXAMPLES.map((line) => chip(line, () => send(line))), chip('/puzzle schedule, for now', scheduleNow)];
  const unused = split.leaf.options.filter(
    (option) =>
      !split.typed.some((typed) => typed.option === option && typed.text !== '') &&
      !state.line.includes(`${option.name}:`),
  );
  return unused.map(
    ({ name, description, required }) =>
      html`<button type="button" class="chip" title=${description ?? ''} @click=${() => type(`${state.line.trimEnd()} ${name}: `)}>${name}:${required ? '' : html` <small>optional</small>`}</button>`,
  );
}

export function composer(): TemplateResult {
  const suggestions = state.suggestions.map(
    ({ label, detail, line }, i) =>
      html`<li role="option" id="suggestion-${i}" aria-selected=${i === state.highlighted} @click=${() => type(line)}>${label} <small>${detail}</small></li>`,
  );
  const onSubmit = (event: Event): void => {
    event.preventDefault();
    send(state.line);
  };
  return html`<form class="composer" aria-label="Compose" @submit=${onSubmit}>
    <ul role="listbox" id="suggestions" aria-label="Suggestions" ?hidden=${suggestions.length === 0}>${suggestions}</ul>
    ${state.problem ? html`<p role="alert">${state.problem}</p>` : nothing}
    <div class="chips">${chips()}</div>
    <div class="box">
      <input id="line" role="combobox" aria-autocomplete="list" aria-controls="suggestions" aria-expanded=${suggestions.length > 0}
        aria-activedescendant=${state.highlighted < 0 ? nothing : `suggestion-${state.highlighted}`}
        aria-label="Message or command" placeholder="Type / for commands, or try /check 3, 7, 10" autocomplete="off" autofocus spellcheck="false"
        .value=${live(state.line)} @input=${(event: Event) => type((event.target as HTMLInputElement).value)} @keydown=${onKey} />
      <button class="style-1">Send</button>
    </div>
  </form>`;
}
