import { Clock, type Known, known, OUT_OF_TIME } from '../../compute/schedule.ts';
import { OVERDUE, setDeadline } from './checkpoint.ts';

/** Stops the work at a checkpoint. */
export class BrowserClock<Report> extends Clock<Report> {
  protected interruptAfter<T>(ms: number, work: () => T): Known<T> {
    setDeadline(performance.now() + ms);
    try {
      return known(work());
    } catch (error) {
      if (error === OVERDUE) return OUT_OF_TIME;
      throw error;
    } finally {
      setDeadline(Number.POSITIVE_INFINITY);
    }
  }
}
