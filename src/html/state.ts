export interface Observed<State> {
  /** It has an event `change` after each update. */
  readonly changes: EventTarget;
  update(change: Partial<State>): void;
}

/** Lets a page be drawn again whenever its state changes. */
export function observed<State extends object>(state: State): Observed<State> {
  const changes = new EventTarget();
  return {
    changes,
    update(change): void {
      Object.assign(state, change);
      changes.dispatchEvent(new Event('change'));
    },
  };
}
