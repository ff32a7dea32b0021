import type { IncomingMessage } from 'node:http';
import { isIP } from 'node:net';
import { SITE_PATH } from './files.ts';

/**
 * Whether a request comes from the playground's own page. Another site's page names its origin. One that has pointed
 * its domain at this machine shows in the Host header, so that must be an address, localhost, or the configured host.
 */
export function isSameOrigin({ headers, method, url }: IncomingMessage, configuredHost: string): boolean {
  const { host = '', origin, 'sec-fetch-site': site = 'none', 'sec-fetch-mode': mode } = headers;
  const name = host.replace(/:\d+$/, '').replace(/^\[|\]$/g, '');
  if (!isIP(name) && name !== 'localhost' && name !== configuredHost) return false;
  if (origin !== undefined && origin !== `http://${host}`) return false;
  const followedLink = method === 'GET' && mode === 'navigate' && (url === '/' || url === SITE_PATH);
  return site === 'same-origin' || site === 'none' || followedLink;
}
