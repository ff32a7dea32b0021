import type { Vector } from '../../engine/vectors.ts';
import { observed } from '../../html/state.ts';
import type { Catalogue } from '../../language/translate.ts';
import type { Typed } from '../../questions/address.ts';
import type { Game } from '../game.ts';
import type { Interim, PageAnswer } from '../protocol.ts';

export interface State {
  /** English has none. */
  catalogue?: Catalogue;
  typed: Typed;
  /** While `isBusy`, this is still the answer to the question before. */
  answer: PageAnswer | null;
  isBusy: boolean;
  /** Whether the question came from turning a page of a list. */
  isTurning: boolean;
  /** How long the work has taken. It is null until the work has taken long enough to be worth a Stop button. */
  seconds: number | null;
  interim: Interim | null;
  /** Whether the work ended early, so that it can be asked for again. */
  isStopped: boolean;

  /** An index into the amounts or the cells of the answer's exploration, and how many of its steps are shown. */
  cursor: number;
  step: number;
  /** How many of each coin the visitor has typed, if any, and the payments that swaps have made of that. */
  counts: readonly string[] | null;
  swapped: readonly { readonly sentence: string; readonly payment: Vector }[];

  game: Game | null;
  /** The coins in its tray, as a digit for each tap. */
  taps: string;
  /** Why the latest answer used no attempt. */
  remark: string;

  /** What came of copying something. It is an object, so that the same words can be shown anew. */
  notice: { readonly text: string } | null;
}

export const state: State = {
  typed: { name: '', texts: {} },
  answer: null,
  isBusy: false,
  isTurning: false,
  seconds: null,
  interim: null,
  isStopped: false,
  cursor: 0,
  step: 0,
  counts: null,
  swapped: [],
  game: null,
  taps: '',
  remark: '',
  notice: null,
};

export const { changes, update } = observed(state);
