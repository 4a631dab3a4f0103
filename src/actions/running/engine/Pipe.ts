import { Subject, startWith, type Observable, type OperatorFunction, type Subscription } from 'rxjs';
import type { FrameScheduler } from '../../../time/FrameScheduler';
import { deliveredBy } from '../../../time/EmissionQueue';

/** One running instance of the operators that a definition was given in `.pipe()`. */
export class Pipe {
  readonly input = new Subject<unknown>();
  hasEmitted = false;
  /** The operators' output for the value at rest or, if they emitted nothing synchronously, that value itself. */
  rest: unknown;
  readonly subscription: Subscription;

  constructor(
    operators: readonly OperatorFunction<unknown, unknown>[],
    rest: unknown,
    clock: FrameScheduler,
    observer: { next(value: unknown): void; error(error: unknown, rest: unknown): void },
  ) {
    const output$ = operators.reduce<Observable<unknown>>(
      (source$, operator) => operator(source$),
      this.input.pipe(startWith(rest)),
    );
    let isStarting = true;
    this.rest = rest;
    this.subscription = deliveredBy(clock, output$).subscribe({
      next: (value) => {
        if (isStarting && !this.hasEmitted) this.rest = value;
        this.hasEmitted = true;
        observer.next(value);
      },
      error: (error) => observer.error(error, this.rest),
    });
    isStarting = false;
  }
}
