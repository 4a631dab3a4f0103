/** The system and the browser engine. Each withholds other events, so each gets other repairs. */
export interface Platform {
  /** Or iOS. */
  readonly mac: boolean;
  readonly windows: boolean;
  /** Or Android, ChromeOS, or a test's imitation of a page. */
  readonly linux: boolean;
  /** An engine that is neither of these two is taken for WebKit. */
  readonly chromium: boolean;
  readonly firefox: boolean;
}

export function platformOf({ platform = '', userAgent = '' }: Partial<Navigator> = {}): Platform {
  const mac = /Mac|iP/.test(platform);
  const windows = /^Win/.test(platform);
  const chromium = /Chrome/.test(userAgent);
  const firefox = /Firefox/.test(userAgent);
  return { mac, windows, linux: !mac && !windows, chromium, firefox };
}

/** Tests mostly run on Linux, and dispatch the events of macOS and Windows there. Those get the repairs of both. */
export function mayBeReplayed({ linux }: Platform, event: Event): boolean {
  return linux && !event.isTrusted;
}
