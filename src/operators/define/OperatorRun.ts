import { Subscription, type Observable, type SchedulerLike, type Subscriber } from 'rxjs';
import { checkNumber, checkWhole } from '../../checks/check';
import { describeValue } from '../../checks/describeValue';
import { deliverAs, delivery } from '../../time/delivery';
import { originsOf, tellOrigin, type Origin } from '../../time/origins';
import { afterStage, isInChange } from '../../time/wholeChange';
import { relay } from '../support/relay';
import type { OperatorContext } from './OperatorContext';
import { Since } from './Since';
import { Timekeeper, type Wait } from './Timekeeper';

/** One call of the operator's own code. */
interface Step {
  readonly work: () => void;
  readonly canceled: boolean;
}

/** More steps than this in a row mean that a subscriber answers every value with another. */
const MAX_STEPS = 1e5;

/** Counts the runs that have subscribed, so an operator ranks after those that feed it. */
let lastRank = 0;

/** One subscription to an operator. Its code runs one step at a time: what a subscriber causes waits for its turn. */
export class OperatorRun<T, R> {
  readonly #subscriber: Subscriber<R>;
  readonly #time: Timekeeper;
  readonly #steps: Step[] = [];
  readonly #afterChange = new Set<() => void>();
  /** Those of the source and of the second streams. */
  readonly #origins = new Set<Origin>();
  readonly #awaitsButtons = (): boolean => [...this.#origins].some((origin) => origin.awaitsButtons());
  /** While the operator is being made, its second streams wait here. */
  #toListen: (() => void)[] | undefined = [];
  /** What an operator after this one has been told. */
  #origin: Origin | undefined;
  #last: { readonly value: R } | undefined;
  /** 0 until it has subscribed. */
  #rank = 0;
  #timerCount = 0;
  #isBusy = false;
  #hasEnded = false;

  constructor(subscriber: Subscriber<R>, scheduler: SchedulerLike | undefined) {
    this.#subscriber = subscriber;
    this.#time = new Timekeeper(scheduler, delivery.scheduler);
  }

  start(source$: Observable<T>, create: (context: OperatorContext<R>) => (value: T) => void): void {
    let onValue: (value: T) => void;
    this.#step(() => {
      onValue = create(this.#context());
      if (typeof onValue !== 'function')
        throw new TypeError(
          `defineOperator: its function must return the handler for each value, not ${describeValue(onValue)}`,
        );
    });
    const toListen = this.#toListen ?? [];
    this.#toListen = undefined;
    for (const listen of toListen) listen();
    if (this.#subscriber.closed) return;

    const origins = this.#subscribe(this.#subscriber, source$, {
      next: (value) => {
        this.#time.follow(delivery.scheduler);
        this.#step(() => onValue(value));
      },
      complete: () =>
        this.#step(() => {
          this.#hasEnded = true;
        }),
    });
    this.#time.expect(origins);
    this.#runSteps();
    lastRank++;
    this.#rank = lastRank;
    this.#origin = {
      scheduler: this.#time.scheduler,
      awaitsButtons: this.#awaitsButtons,
      hasEmitted: !!this.#last,
    };
    tellOrigin(this.#origin);
  }

  #context(): OperatorContext<R> {
    const time = this.#time;
    return {
      emit: (value) => this.#emit(value),
      emitIfChanged: (value) => {
        if (!this.#last || value !== this.#last.value) this.#emit(value);
      },
      now: () => time.now(),
      since: () => new Since(time),
      isCanceled: () => delivery.canceled,
      after: (ms, work) => this.#wait(time.forMs(checkNumber('after: ms', ms)), work),
      afterFrames: (frames, work) =>
        this.#wait(time.forFrames(checkWhole('afterFrames: frames', frames, 1)), work),
      nextFrame: (work) => this.#wait(time.forEndOfFrame(false), work),
      endOfFrame: (work) => this.#wait(time.forEndOfFrame(true), work),
      afterChange: (work) => this.#waitForChange(work),
      listen: (stream$, onValue) => this.#listen(stream$, onValue),
    };
  }

  #emit(value: R): void {
    this.#last = { value };
    if (this.#origin) this.#origin.hasEmitted = true;
    deliverAs(this.#time.scheduler, () => this.#subscriber.next(value));
  }

  #wait(wait: Wait, work: () => void): Subscription {
    if (this.#subscriber.closed) return Subscription.EMPTY;
    const timer = new Subscription(() => {
      this.#timerCount--;
      if (this.#hasEnded) this.#runSteps();
    });
    const fire = (): void => {
      if (timer.closed) return;
      timer.unsubscribe();
      work();
    };
    this.#timerCount++;
    this.#subscriber.add(timer);
    timer.add(this.#time.start(wait, () => this.#step(fire)));
    return timer;
  }

  #waitForChange(work: () => void): void {
    if (this.#afterChange.has(work)) return;
    this.#afterChange.add(work);
    const { canceled } = delivery;
    const run = (): void => {
      this.#afterChange.delete(work);
      work();
    };
    // What is emitted on subscription is no part of a change that happens to be going on.
    if (!this.#rank || !isInChange()) return this.#step(run);
    afterStage({
      rank: this.#rank,
      awaitsButtons: this.#awaitsButtons,
      work: () => this.#step(run, canceled),
    });
  }

  #listen<S>(stream$: Observable<S>, onValue: (value: S) => void): Subscription {
    const listening = new Subscription();
    let isFirst = true;
    const next = (value: S): void => {
      // An initial value waits for that of the source, which decides the clock.
      const waits = isFirst && !this.#rank;
      isFirst = false;
      this.#steps.push({ work: () => listening.closed || onValue(value), canceled: delivery.canceled });
      if (!waits) this.#runSteps();
    };
    const listen = (): void => void (listening.closed || this.#subscribe(listening, stream$, { next }));
    this.#subscriber.add(listening);
    if (this.#toListen) this.#toListen.push(listen);
    else listen();
    return listening;
  }

  #subscribe<S>(
    owner: Subscription,
    stream$: Observable<S>,
    observer: { next(value: S): void; complete?(): void },
  ): Origin[] {
    const error = (cause: unknown): void => this.#subscriber.error(cause);
    const origins = originsOf(() => relay(owner, stream$, { ...observer, error }));
    for (const origin of origins) this.#origins.add(origin);
    owner.add(() => origins.forEach((origin) => this.#origins.delete(origin)));
    return origins;
  }

  #step(work: () => void, canceled = delivery.canceled): void {
    this.#steps.push({ work, canceled });
    this.#runSteps();
  }

  #runSteps(): void {
    if (this.#isBusy) return;
    const outer = delivery.canceled;
    this.#isBusy = true;
    this.#time.hold();
    try {
      // What a subscriber subscribes to is no origin of this operator's values.
      if (this.#rank) this.#drain();
      else originsOf(() => this.#drain());
    } catch (error) {
      this.#subscriber.error(error);
    } finally {
      this.#time.release();
      this.#isBusy = false;
      delivery.canceled = outer;
    }
    if (this.#hasEnded && !this.#timerCount && !this.#afterChange.size) this.#subscriber.complete();
  }

  #drain(): void {
    for (let count = 0; !this.#subscriber.closed; count++) {
      const step = this.#steps.shift();
      if (!step) return;
      if (count > MAX_STEPS)
        throw new RangeError(`An operator was fed ${MAX_STEPS} times in a row by what it emitted itself`);
      delivery.canceled = step.canceled;
      step.work();
    }
  }
}
