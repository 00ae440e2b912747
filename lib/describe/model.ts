import { createHash } from 'node:crypto';

/** One question to a model, whatever way it travels. */
export interface ModelRequest {
  system: string;
  user: string;
  /** The JSON Schema of the answer. */
  schema: object;
}

/** `text` is empty where the request failed. */
export type Reply = { text: string; promptTokens?: number } | 'tooLong';

export interface Model {
  /** Undefined if the reply is to come later, as in a batch. */
  reply(request: ModelRequest): Promise<Reply | undefined>;
}

/** Ollama's default context, which its OpenAI-style API cannot raise, is 4,096 tokens. */
export const TOKENS = { prompt: 2950, answer: 1100 };

export const idOf = ({ system, user }: ModelRequest): string =>
  createHash('sha256').update(`${system}\n${user}`).digest('hex').slice(0, 24);

const countWide = (text: string): number => text.match(/[\u2e80-\uffff]/g)?.length ?? 0;

/** On the high side for the usual tokenizers. */
export function estimateTokens(text: string): number {
  const wide = countWide(text);
  const accented = text.match(/[\u0080-\u1fff]/g)?.length ?? 0;
  return Math.ceil(wide * 1.25 + accented / 2 + (text.length - wide - accented) / 3.6);
}

/** Whether a server has silently read less than it was sent: far too few tokens, or just a smaller context's worth. */
export function wasCut({ system, user }: ModelRequest, promptTokens = 0): boolean {
  const fillsContext = [512, 1024, 2048].includes(promptTokens) && estimateTokens(system + user) > promptTokens;
  // Some servers do not count the instructions, which they have kept from the last request.
  return promptTokens > 0 && (fillsContext || promptTokens < estimateTokens(user) / 3);
}
