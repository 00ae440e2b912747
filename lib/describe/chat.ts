// OpenAI's chat completions, as both a server and a batch file speak them.
import { z } from 'zod';
import { TOKENS, type ModelRequest, type Reply } from './model';

/** Servers differ in what they refuse. Each refusal is met once, and the request is then sent without that part. */
const CONCESSIONS = {
  noSchema: /response_format|json_schema|schema|grammar/i,
  noFormat: /response_format|json_object|json mode/i,
  newLimitName: /max_completion_tokens/i,
  noTemperature: /temperature/i,
  noUsage: /stream_options/i,
};

export class Dialect {
  private readonly conceded = new Set<string>();

  constructor(private readonly modelName: string) {}

  /** False if a refusal with this message leaves nothing to change. */
  concede(message: string): boolean {
    const [name] =
      Object.entries(CONCESSIONS).find(([each, pattern]) => !this.conceded.has(each) && pattern.test(message)) ?? [];
    return name !== undefined && Boolean(this.conceded.add(name));
  }

  bodyOf({ system, user, schema }: ModelRequest, { stream = false } = {}): object {
    const has = (name: keyof typeof CONCESSIONS): boolean => this.conceded.has(name);
    const format = has('noSchema')
      ? { type: 'json_object' }
      : { type: 'json_schema', json_schema: { name: 'answers', strict: true, schema } };
    return {
      model: this.modelName,
      messages: [
        { role: 'system', content: system },
        { role: 'user', content: user },
      ],
      [has('newLimitName') ? 'max_completion_tokens' : 'max_tokens']: TOKENS.answer,
      ...(!has('noTemperature') && { temperature: 0.2 }),
      ...(!has('noFormat') && { response_format: format }),
      ...(stream && { stream, ...(!has('noUsage') && { stream_options: { include_usage: true } }) }),
    };
  }
}

const content = z.object({ content: z.string().nullish() }).nullish();
const completion = z.object({
  choices: z.array(z.object({ message: content, delta: content })).nullish(),
  usage: z.object({ prompt_tokens: z.number().nullish() }).nullish(),
});

/** Of a whole completion, or of one piece of a stream. */
export function replyIn(body: unknown): Exclude<Reply, string> {
  const { choices, usage } = completion.safeParse(body).data ?? {};
  const [choice] = choices ?? [];
  return { text: (choice?.message ?? choice?.delta)?.content ?? '', promptTokens: usage?.prompt_tokens ?? undefined };
}

const detail = z.object({ message: z.string().optional(), type: z.unknown().optional(), code: z.unknown().optional() });

/** A server's reason in words, with its codes. */
export function reasonIn(body: unknown): string {
  const error = z.object({ error: z.unknown() }).safeParse(body).data?.error ?? body;
  if (typeof error === 'string') return error;
  const { message = JSON.stringify(error) ?? '', type, code } = detail.safeParse(error).data ?? {};
  const codes = [...new Set([type, code])].filter((each) => typeof each === 'string');
  return codes.length > 0 ? `${message} (${codes.join(', ')})` : message;
}

export const isTooLong = (reason: string): boolean =>
  /exceed_context_size|context[_ ](?:length|size|window)|too (?:long|large)|too many tokens/i.test(reason);

/** The JSON, or else the text itself. */
export function parseLeniently(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}
