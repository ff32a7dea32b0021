// What the page and its worker tell each other.

import type { Typed } from '../questions/address.ts';
import type { Exploration } from '../questions/exploration/exploration.ts';
import type { View } from '../replies/view.ts';

/** A question to answer, or a certificate to verify. */
export type Submission = Typed | { readonly certificate: File };

export interface Link {
  readonly label: string;
  readonly address: string;
}

export interface PageAnswer {
  readonly view: View;
  /** The view's buttons, or the suggestions of a refusal. */
  readonly links?: readonly Link[];
  /** The addresses of the neighbouring pages, if the view is a page of a list. */
  readonly pages?: { readonly previous?: string; readonly next?: string };
  readonly isRefusal?: boolean;
  readonly words?: View;
  readonly exploration?: Exploration | null;
}

/** What is known while the work goes on. */
export interface Interim {
  readonly soFar: PageAnswer;
  readonly progress?: string;
}

export type News = PageAnswer | Interim;
