import { observed } from '../../html/state.ts';
import type { Typed } from '../../questions/address.ts';
import type { Interim, PageAnswer } from '../protocol.ts';

export interface State {
  typed: Typed;
  /** While `isBusy`, this is still the answer to the question before. */
  answer: PageAnswer | null;
  isBusy: boolean;
  /** How long the work has taken. It is null until the work has taken long enough to be worth a Stop button. */
  seconds: number | null;
  interim: Interim | null;
  isStopped: boolean;
  /** An index into the amounts of the answer's exploration, and how many of greedy's choices for it are shown. */
  place: number;
  step: number;
  /** What came of pressing Copy link. */
  copied: string;
}

export const state: State = {
  typed: { name: '', texts: {} },
  answer: null,
  isBusy: false,
  seconds: null,
  interim: null,
  isStopped: false,
  place: 0,
  step: 0,
  copied: '',
};

export const { changes, update } = observed(state);
