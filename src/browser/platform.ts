/** The operating system and the browser engine. Each drops different events, so each needs different workarounds. */
export interface Platform {
  /** macOS or iOS. */
  readonly mac: boolean;
  readonly windows: boolean;
  /** Linux, Android, ChromeOS, or a simulated page in a test. */
  readonly linux: boolean;
  /** An engine that is neither Chromium nor Firefox is assumed to be WebKit. */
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

/**
 * Tests mostly run on Linux and replay macOS and Windows events there, so synthetic events get both sets of
 * workarounds.
 */
export function mayBeReplayed({ linux }: Platform, event: Event): boolean {
  return linux && !event.isTrusted;
}

/** Whether a class is a browser's own, and not that of an imitation such as jsdom. */
export function isNative(constructor: unknown): boolean {
  return String(constructor).includes('[native code]');
}
