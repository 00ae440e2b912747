import type { OutgoingHttpHeaders, ServerResponse } from 'node:http';

/** A whole response, which can still be judged, compressed or kept. Header names are in lower case. */
export interface Reply {
  status: number;
  headers: OutgoingHttpHeaders;
  body: Buffer;
}

export const NO_BODY = Buffer.alloc(0);

export function refusal(status: number, error: string, isJson: boolean, headers: OutgoingHttpHeaders = {}): Reply {
  const type = isJson ? 'application/json' : 'text/plain; charset=utf-8';
  return {
    status,
    headers: { 'content-type': type, 'cache-control': 'no-store', ...headers },
    body: Buffer.from(isJson ? JSON.stringify({ error }) : `${error}\n`),
  };
}

export function send({ status, headers, body }: Reply, response: ServerResponse): void {
  response.writeHead(status, status === 304 ? headers : { ...headers, 'content-length': body.length });
  // Node takes a connection for idle once its response has ended, so stopping would cut a slow download short.
  if (body.length > response.writableHighWaterMark && response.req.method !== 'HEAD')
    response.write(body, () => response.end());
  else response.end(body);
}
