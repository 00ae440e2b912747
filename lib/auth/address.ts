import { subscribe } from 'node:diagnostics_channel';
import type { IncomingMessage } from 'node:http';
import ipaddr from 'ipaddr.js';

const PEER_HEADER = 'x-dramatis-peer';

/**
 * Writes the address of each request's connection into a header, over whatever the client put there. Next shows a route
 * no socket, and passes on an X-Forwarded-For that anyone may have made up.
 */
export function notePeers(): void {
  subscribe('http.server.request.start', (message) => {
    const { request } = message as { request: IncomingMessage };
    request.headers[PEER_HEADER] = request.socket.remoteAddress ?? '';
  });
}

/** An IPv6 customer has a whole /64 to choose from. */
function networkOf(text = ''): string | undefined {
  // Some proxies add the port.
  const bare = text.trim().replace(/^\[(.*)\](:\d+)?$|^([\d.]+):\d+$/, '$1$3');
  if (!ipaddr.isValid(bare)) return undefined;
  const address = ipaddr.process(bare);
  return String(address.kind() === 'ipv4' ? address : ipaddr.IPv6.networkAddressFromCIDR(`${address}/64`));
}

/** Where a request comes from. Each of the site's `proxies` adds one address to the end of X-Forwarded-For. */
export function addressOf(headers: Headers, proxies: number): string {
  const forwarded = proxies > 0 ? headers.get('x-forwarded-for')?.split(',').at(-proxies) : undefined;
  return networkOf(forwarded) ?? networkOf(headers.get(PEER_HEADER) ?? undefined) ?? 'unknown';
}
