import type { IncomingMessage } from 'node:http';
import { isIP } from 'node:net';

/**
 * Only our own pages may connect. The host must be an address or `localhost`, because any other name
 * could be made to point here.
 */
export function isOwnPage({ headers: { origin = '', host } }: IncomingMessage): boolean {
  if (!URL.canParse(origin)) return false;
  const { host: originHost, hostname } = new URL(origin);
  return originHost === host && (hostname === 'localhost' || isIP(hostname.replace(/^\[|\]$/g, '')) > 0);
}
