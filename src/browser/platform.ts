/** The system and the browser engine. Each withholds other events, so each gets other repairs. */
export interface Platform {
  /** iOS counts as `mac`. Linux, Android, ChromeOS and a test's imitation of a page are `other`. */
  readonly system: 'mac' | 'windows' | 'other';
  readonly engine: 'chromium' | 'firefox' | 'webkit';
}

export function platformOf({ platform = '', userAgent = '' }: Partial<Navigator> = {}): Platform {
  return { system: systemOf(platform), engine: engineOf(userAgent) };
}

/**
 * Whether an event may have the habits of macOS or of Windows. Tests mostly run on neither, and dispatch the events
 * of both.
 */
export function mayComeFrom(system: 'mac' | 'windows', platform: Platform, event: Event): boolean {
  return platform.system === system || (platform.system === 'other' && !event.isTrusted);
}

function systemOf(platform: string): Platform['system'] {
  if (/Mac|iP/.test(platform)) return 'mac';
  return /^Win/.test(platform) ? 'windows' : 'other';
}

function engineOf(userAgent: string): Platform['engine'] {
  if (userAgent.includes('Firefox/')) return 'firefox';
  return userAgent.includes('Chrome/') ? 'chromium' : 'webkit';
}
