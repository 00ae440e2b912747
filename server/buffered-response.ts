import { ServerResponse } from 'node:http';
import type { Reply } from './reply';

type Chunk = string | Uint8Array;

/** A response that goes nowhere. Next has sent its status by the time that a page fails, so none goes out unfinished. */
export class BufferedResponse extends ServerResponse {
  private readonly chunks: Uint8Array[] = [];

  readonly reply = new Promise<Reply>((resolve, reject) => {
    this.on('error', reject).on('finish', () =>
      resolve({ status: this.statusCode, headers: { ...this.getHeaders() }, body: Buffer.concat(this.chunks) }),
    );
  });

  override write(chunk: Chunk): boolean {
    this.chunks.push(typeof chunk === 'string' ? Buffer.from(chunk) : chunk);
    return true;
  }

  override end(chunk?: Chunk | (() => void)): this {
    if (this.finished) return this;
    if (chunk && typeof chunk !== 'function') this.write(chunk);
    this.finished = true;
    process.nextTick(() => {
      this.emit('finish');
      this.emit('close');
    });
    return this;
  }

  override destroy(error = new Error('Next gave up on the response')): this {
    this.emit('error', error);
    return this;
  }
}
