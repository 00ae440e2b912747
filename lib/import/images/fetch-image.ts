import http, { type IncomingMessage } from 'node:http';
import https from 'node:https';
import { useAgent } from 'request-filtering-agent';
import { InputError } from '@/lib/book/input-error';

export const FETCH_LIMITS = { milliseconds: 15_000, bytes: 10 * 2 ** 20, redirects: 5 };

/** The agent checks the address that it connects to, so neither a redirect nor a changing DNS answer gets past it. */
function request(url: URL, allowPrivateIPAddress: boolean, signal: AbortSignal): Promise<IncomingMessage> {
  if (!/^https?:$/.test(url.protocol)) throw new Error('only http and https are fetched');
  const options = {
    agent: useAgent(url.href, { allowPrivateIPAddress }),
    signal,
    headers: { 'user-agent': 'Dramatis', accept: 'image/*' },
  };
  return new Promise((resolve, reject) =>
    (url.protocol === 'https:' ? https : http).get(url, options, resolve).on('error', reject),
  );
}

export async function fetchImage(address: string, allowPrivate: boolean, limits = FETCH_LIMITS): Promise<Buffer> {
  const signal = AbortSignal.timeout(limits.milliseconds);
  try {
    let url = new URL(address);
    for (let redirects = 0; redirects <= limits.redirects; redirects++) {
      const response = await request(url, allowPrivate, signal);
      const { statusCode = 0, headers } = response;
      if (statusCode !== 200) {
        response.destroy();
        if (!headers.location || Math.floor(statusCode / 100) !== 3)
          throw new Error(`the server answered ${statusCode}`);
        url = new URL(headers.location, url);
        continue;
      }
      const chunks: Buffer[] = [];
      let size = 0;
      for await (const chunk of response as AsyncIterable<Buffer>) {
        if ((size += chunk.length) > limits.bytes) throw new Error(`it is larger than ${limits.bytes / 2 ** 20} MB`);
        chunks.push(chunk);
      }
      return Buffer.concat(chunks);
    }
    throw new Error(`it redirects more than ${limits.redirects} times`);
  } catch (error) {
    const { message, code } = error as NodeJS.ErrnoException;
    const cause = signal.aborted
      ? `it took more than ${limits.milliseconds / 1000} s`
      : /is not allowed/.test(message)
        ? 'its address is private, which needs --allow-private-addresses'
        : message || code;
    throw new InputError(`${address} was not fetched: ${cause}`);
  }
}
