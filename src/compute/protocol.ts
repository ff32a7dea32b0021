/** What a lane sends to a worker. */
export interface Task {
  readonly id: number;
  readonly work: unknown;
  readonly limitMs: number;
}

/** What a worker sends while it works: first that it has started, then each interim result. */
export interface Notice {
  readonly id: number;
  readonly interim?: unknown;
}
