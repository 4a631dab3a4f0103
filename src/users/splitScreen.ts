import { checkNumber } from '../checks/check';

/** A part of the screen, in fractions of its width and height from the top left. */
export interface Viewport {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** How the screen is divided among the players. */
export interface SplitScreenOptions {
  /** Always divide into this many screens, each player's at its `index`. Default: as many as there are players. */
  readonly count?: number;
  /** Give each viewport the aspect ratio of the whole screen, which may leave some of it empty. */
  readonly keepAspect?: boolean;
}

/** The part of a player that the split screen uses. */
interface Viewer {
  readonly index: number;
  setViewport(screenIndex: number, viewport: Viewport): void;
}

/** Gives each player a part of the screen. */
export class SplitScreen {
  readonly #options: SplitScreenOptions;
  /** The screen indices that players have asked for. */
  readonly #reserved = new WeakMap<Viewer, number>();
  #players: readonly Viewer[] = [];

  constructor(options: SplitScreenOptions = {}) {
    checkNumber('splitScreen.count', options.count ?? 1, 1);
    this.#options = options;
  }

  reserve(player: Viewer, screenIndex: number): void {
    this.#reserved.set(player, screenIndex);
  }

  /** Sets the viewport of each of the present players. */
  arrange(players: readonly Viewer[]): void {
    const { count, keepAspect } = this.#options;
    const asked = players.map((player) => this.#reserved.get(player));
    const own = (index: number): number | undefined => (count && !asked.includes(index) ? index : undefined);
    const screenIndices = assignScreens(players.map(({ index }, i) => asked[i] ?? own(index)));
    const screens = screenIndices.reduce((most, screen) => Math.max(most, screen + 1), count ?? 0);
    this.#players = players;
    players.forEach((player, i) => {
      const screen = screenIndices[i];
      // If a subscriber has added or removed a player meanwhile, that call has set every viewport already.
      if (players === this.#players) player.setViewport(screen, viewportOf(screen, screens, keepAspect));
    });
  }
}

function viewportOf(screen: number, screens: number, keepAspect = false): Viewport {
  const columns = Math.ceil(Math.sqrt(screens));
  const rows = Math.ceil(screens / columns);
  const height = 1 / (keepAspect ? columns : rows);
  const margin = (1 - rows * height) / 2;
  return {
    x: (screen % columns) / columns,
    y: margin + Math.floor(screen / columns) * height,
    width: 1 / columns,
    height,
  };
}

/** Gives each player the screen that they asked for, or else the first free one. */
function assignScreens(asked: readonly (number | undefined)[]): number[] {
  const taken = new Set(asked);
  let next = 0;
  return asked.map((screen) => {
    if (screen !== undefined) return screen;
    while (taken.has(next)) next++;
    taken.add(next);
    return next;
  });
}
