import type { RollbackGame } from 'rx-input/net';
import type { Sample } from './controls';

export const WIDTH = 960;
export const SIZE = 40;
const JUMP_SPEED = 18;
const BUFFER_FRAMES = 6;

/** All is in whole pixels and frames, so every machine gets the same numbers. */
export interface Fighter {
  x: number;
  y: number;
  rise: number;
  /** Whether a press counts depends on the landing, which a rollback can move. So the buffer is part of the state. */
  wantsJumpFor: number;
  jumps: number;
  score: number;
}

export class Duel implements RollbackGame<Sample, Fighter[]> {
  fighters: Fighter[] = [300, 620].map((x) => ({ x, y: 0, rise: 0, wantsJumpFor: 0, jumps: 0, score: 0 }));

  save(): Fighter[] {
    return structuredClone(this.fighters);
  }

  load(state: Fighter[]): void {
    this.fighters = structuredClone(state);
  }

  checksum(state: Fighter[]): string {
    return JSON.stringify(state);
  }

  step(samples: readonly Sample[]): void {
    const [one, two] = this.fighters;
    move(one, samples[0]);
    move(two, samples[1]);
    stomp(one, two);
    stomp(two, one);
  }
}

function move(fighter: Fighter, { run, jump }: Sample): void {
  fighter.x = Math.max(0, Math.min(WIDTH - SIZE, fighter.x + run * 8));
  fighter.wantsJumpFor = jump.pressed ? BUFFER_FRAMES : Math.max(0, fighter.wantsJumpFor - 1);
  if (fighter.wantsJumpFor > 0 && fighter.y === 0) {
    fighter.wantsJumpFor = 0;
    fighter.rise = JUMP_SPEED;
    fighter.jumps++;
  }
  fighter.y = Math.max(0, fighter.y + fighter.rise);
  fighter.rise = fighter.y > 0 ? fighter.rise - 1 : 0;
}

function stomp(above: Fighter, below: Fighter): void {
  const gap = above.y - below.y;
  if (above.rise >= 0 || Math.abs(above.x - below.x) >= SIZE || gap < SIZE / 2 || gap > SIZE) return;
  above.score++;
  above.rise = JUMP_SPEED / 2;
  below.x = (below.x + WIDTH / 2) % (WIDTH - SIZE);
}
