import { setTimeout as sleep } from 'node:timers/promises';
import { EventSourceParserStream } from 'eventsource-parser/stream';
import { InputError } from '@/lib/book/input-error';
import { Dialect, isTooLong, parseLeniently, reasonIn, replyIn } from './chat';
import type { Model, ModelRequest, Reply } from './model';

interface Options {
  url: string;
  key?: string;
  modelName: string;
  signal?: AbortSignal;
  /** The server has asked for a pause. */
  onWait?: (seconds: number) => void;
}

const MOST_WAITS = 6;
const LONGEST_WAIT_SECONDS = 600;
/** Far more than an answer's tokens can hold. */
const LONGEST_REPLY = 200_000;
const NO_CREDIT = /insufficient[_ ](?:quota|balance|funds|credit)|out of credit|no credit|credit balance/i;

/** `Retry-After` is in seconds or a date. Without it, each pause is longer, until one outlasts a limit by the minute. */
function secondsToWait({ headers }: Response, waits: number): number {
  const after = headers.get('retry-after')?.trim() ?? '';
  const seconds = /^[\d.]+$/.test(after) ? Number(after) : (Date.parse(after) - Date.now()) / 1000;
  return Number.isNaN(seconds) ? 2 ** (waits + 1) : Math.max(0, seconds);
}

/** An OpenAI-compatible server. Where going on cannot help, it throws an InputError with the server's reason. */
export class ModelServer implements Model {
  private readonly dialect: Dialect;

  constructor(private readonly options: Options) {
    this.dialect = new Dialect(options.modelName);
  }

  async reply(request: ModelRequest): Promise<Reply> {
    const { signal, onWait } = this.options;
    for (let waits = 0; ;) {
      const response = await this.send(request);
      if (response.ok) return this.read(response);
      const { status } = response;
      const reason = reasonIn(parseLeniently(await response.text().catch(() => '')));
      if (status === 413 || (status !== 429 && isTooLong(reason))) return 'tooLong';
      if ([400, 422, 500].includes(status) && this.dialect.concede(reason)) continue;

      const seconds = secondsToWait(response, waits);
      const isPassing = (status === 429 || status === 408 || status >= 500) && !NO_CREDIT.test(reason);
      if (!isPassing || seconds > LONGEST_WAIT_SECONDS || ++waits > MOST_WAITS)
        throw this.failure(`answered ${status}: ${reason}`);
      onWait?.(Math.ceil(seconds));
      await sleep(seconds * 1000, undefined, { signal });
    }
  }

  private async send(request: ModelRequest): Promise<Response> {
    const { url, key, signal } = this.options;
    try {
      return await fetch(`${url}/chat/completions`, {
        method: 'POST',
        headers: { 'Content-Type': 'application/json', ...(key && { Authorization: `Bearer ${key}` }) },
        // A local model may take longer than `fetch` waits for the headers of a whole reply.
        body: JSON.stringify(this.dialect.bodyOf(request, { stream: true })),
        // The novel goes to the address in the settings, and to no other.
        redirect: 'manual',
        signal,
      });
    } catch (error) {
      signal?.throwIfAborted();
      const { cause } = error as { cause?: NodeJS.ErrnoException };
      throw this.failure(`cannot be reached: ${cause?.code ?? cause?.message ?? String(error)}`);
    }
  }

  /** A reply that breaks off is returned as far as it came, which is no answer. */
  private async read(response: Response): Promise<Reply> {
    const reply: Exclude<Reply, string> = { text: '' };
    try {
      if (!response.headers.get('content-type')?.includes('text/event-stream'))
        return replyIn(parseLeniently(await response.text()));
      const events = response.body?.pipeThrough(new TextDecoderStream()).pipeThrough(new EventSourceParserStream());
      for await (const { data } of (events ?? []) as unknown as AsyncIterable<{ data: string }>) {
        const piece = parseLeniently(data);
        if (Object.hasOwn(Object(piece), 'error') && isTooLong(reasonIn(piece))) return 'tooLong';
        const { text, promptTokens = reply.promptTokens } = replyIn(piece);
        Object.assign(reply, { text: reply.text + text, promptTokens });
        if (data === '[DONE]' || reply.text.length > LONGEST_REPLY) break;
      }
    } catch {
      this.options.signal?.throwIfAborted();
    }
    return reply;
  }

  /** A server may repeat the key in its refusal. */
  private failure(what: string): InputError {
    const { url, key } = this.options;
    const told = (key ? what.replaceAll(key, '…') : what).replace(/[\s\p{Cc}]+/gu, ' ').slice(0, 400);
    return new InputError(`The model at ${new URL(url).origin} ${told}`);
  }
}
