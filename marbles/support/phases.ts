import { map, pipe } from 'rxjs';

export const PHASES = { S: 'started', P: 'performed', C: 'canceled' };

/** An interaction as an operator, with only the phase of each event. */
export const phasesOf = (interaction) => () =>
  pipe(
    interaction,
    map(({ phase }) => phase),
  );
