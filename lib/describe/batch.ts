import { readFile } from 'node:fs/promises';
import { z } from 'zod';
import { decodeText } from '@/lib/book/decode-text';
import { InputError } from '@/lib/book/input-error';
import { Dialect, isTooLong, parseLeniently, reasonIn, replyIn } from './chat';
import { idOf, type Model, type ModelRequest, type Reply } from './model';

const result = z
  .object({
    custom_id: z.string(),
    error: z.unknown().optional(),
    // Older versions of vLLM put the completion itself here.
    response: z.looseObject({ status_code: z.number().optional(), body: z.unknown().optional() }).nullish(),
  })
  .refine(({ error, response }) => error ?? response);

/** A model that is reached through files in OpenAI's batch format. */
export class Batch implements Model {
  private readonly dialect: Dialect;
  private readonly replies = new Map<string, Reply>();
  private readonly unanswered = new Map<string, ModelRequest>();

  constructor(modelName: string) {
    this.dialect = new Dialect(modelName);
  }

  /** Takes in a file of results, in any order. A failure never replaces an answer. Returns the reasons of failures. */
  async read(file: string): Promise<string[]> {
    const bytes = await readFile(file).catch(({ code }: NodeJS.ErrnoException) => {
      throw new InputError(`${file} ${code === 'ENOENT' ? 'does not exist' : `cannot be read (${code})`}.`);
    });
    const refusals = new Set<string>();
    for (const [at, line] of decodeText(bytes).text.split('\n').entries()) {
      if (!line.trim()) continue;
      const { data } = result.safeParse(parseLeniently(line.trim()));
      if (!data)
        throw new InputError(
          `${file}, line ${at + 1}: is not a batch's result, which is JSON with "custom_id", and "response" or "error".`,
        );
      const { custom_id: id, error, response } = data;
      if (!error && (response?.status_code ?? 200) === 200) this.replies.set(id, replyIn(response?.body ?? response));
      else {
        const reason = reasonIn(error ?? response?.body);
        if (!this.replies.has(id)) this.replies.set(id, isTooLong(reason) ? 'tooLong' : { text: '' });
        if (!isTooLong(reason)) refusals.add(reason);
      }
    }
    for (const reason of refusals) this.dialect.concede(reason);
    return [...refusals];
  }

  async reply(request: ModelRequest): Promise<Reply | undefined> {
    const reply = this.replies.get(idOf(request));
    if (!reply) this.unanswered.set(idOf(request), request);
    return reply;
  }

  /** The lines of a file of those requests that have no result yet. */
  get pending(): string[] {
    return [...this.unanswered].map(([id, request]) =>
      JSON.stringify({
        custom_id: id,
        method: 'POST',
        url: '/v1/chat/completions',
        body: this.dialect.bodyOf(request),
      }),
    );
  }
}
