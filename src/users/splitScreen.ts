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

export function viewportOf(screen: number, screens: number, keepAspect = false): Viewport {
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
export function assignScreens(asked: readonly (number | undefined)[]): number[] {
  const taken = new Set(asked);
  let next = 0;
  return asked.map((screen) => {
    if (screen !== undefined) return screen;
    while (taken.has(next)) next++;
    taken.add(next);
    return next;
  });
}
