import type { IncomingMessage } from 'node:http';
import type { Answers } from './answers';
import { isHeld, notModified } from './caching';
import { setSecurityHeaders } from './headers';
import { toQuestion, type Question } from './question';
import type { Handler } from './renderer';
import { refusal, send, type Reply } from './reply';

const LONGEST_URL = 4000;

/** Only the stack: a driver's error may carry its connection's settings. */
const describe = (error: unknown): string =>
  error instanceof AggregateError ? describe(error.errors[0]) : `${(error instanceof Error && error.stack) || error}`;

async function replyTo(
  request: IncomingMessage,
  question: Question | undefined,
  answers: Answers,
): Promise<Reply | undefined> {
  const isJson = request.url?.startsWith('/api/') ?? false;
  if (!question) return refusal(400, 'This request is malformed.', isJson);
  if (question.url.href.length > LONGEST_URL) return refusal(414, 'This URL is too long.', isJson);
  if (request.method !== 'GET' && request.method !== 'HEAD')
    return refusal(405, 'This site is read-only.', isJson, { allow: 'GET, HEAD' });

  try {
    const reply = await answers.to(question, () => request.socket.destroyed);
    const etag = reply?.status === 200 && reply.headers.etag;
    return etag && isHeld(question, etag) ? notModified(reply.headers) : reply;
  } catch (error) {
    console.error('%s failed: %s', request.url, describe(error));
    return refusal(503, 'The library is out of reach. Please try again shortly.', isJson, { 'retry-after': '5' });
  }
}

/** Where every request arrives: refuses what is malformed, and turns every failure into a 503. */
export function frontDesk(answers: Answers, dev: boolean): Handler {
  return async (request, response) => {
    const question = toQuestion(request, dev);
    setSecurityHeaders(response, { isEmbed: question?.url.pathname.startsWith('/embed/') ?? false, dev });
    const reply = await replyTo(request, question, answers);
    if (reply) send(reply, response);
  };
}
