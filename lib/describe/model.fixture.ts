import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';

const SCENE = `"The tide is turning," said Ada.

"We should wait," said Tom, and he looked at Ada.

Ada laughed, and she picked up the rope. Tom frowned at Ada, and he sat down.

`.repeat(3);
const WITH_BEN = `"Any news?" asked Ben. Ada smiled at Ben, and he bowed. Ben said that he was cold.\n\n`.repeat(4);

export const NOVEL = `Title: The Harbour Lights
Author: Wilhelmina Penn

Chapter 1

Ada Quill was the schoolmistress of the village. Tom Quill, the harbour pilot, had brought her up.

${SCENE}Chapter 2

Ben Oar, a young clerk from the city, came by the ferry.

${WITH_BEN}${SCENE}Chapter 3

In the great storm Tom was drowned off the bar.

That spring Ada married Ben, and was glad to call him her husband.

${WITH_BEN}`;

/** What a request shows a model. */
export interface Prompt {
  passages: { chapter: number; text: string }[];
  people: string[];
  questions: { id: string; question: string; known?: string }[];
}

interface Body {
  messages: { content: string }[];
  [field: string]: unknown;
}

export const promptOf = ({ messages }: Body): Prompt => JSON.parse(messages[1]?.content ?? '');

const FACTS: [question: RegExp, answer: { quote: string; text: string; [field: string]: unknown }][] = [
  [/^Who is Ada/, { quote: 'the schoolmistress of the village', text: 'The village teacher.' }],
  [/^Who is Tom/, { quote: 'the harbour pilot', text: 'The pilot who raised Ada.' }],
  [/^Who is Ben/, { quote: 'a young clerk from the city', text: 'A clerk, new to the village.' }],
  [/new about Tom/, { quote: 'Tom was drowned', text: 'He is lost at sea.', isChange: true }],
  [/^What is Ada.* to Tom/, { quote: 'had brought her up', text: 'ward', inverse: 'guardian', kind: 'family' }],
  [
    /^What is Ada.* to Ben/,
    { quote: 'Ada married Ben', text: 'wife', inverse: 'husband', kind: 'love', isChange: true },
  ],
  [/^What is Ada.* to Ben/, { quote: 'Ada smiled at Ben', text: 'acquaintance', inverse: 'acquaintance' }],
];

/** The answers of a model that says only what its passages show. */
export const answersTo = ({ passages, questions }: Prompt): object[] =>
  questions.map(({ id, question }) => ({
    ...{ id, quote: null, text: null, reply: 'unsure' },
    ...FACTS.find(([asks, { quote }]) => asks.test(question) && passages.some(({ text }) => text.includes(quote)))?.[1],
  }));

export const goodReply = (body: Body): string => JSON.stringify({ answers: answersTo(promptOf(body)) });

export interface Call {
  body: Body;
  headers: IncomingHttpHeaders;
  response: ServerResponse;
  /** Counted from 0. */
  nth: number;
  stream(text?: string, last?: object): void;
  refuse(status: number, error: object, headers?: Record<string, string>): void;
}

/** A stand-in for an OpenAI-compatible server, on loopback. */
export async function startModel(
  respond: (call: Call) => unknown = (call) => call.stream(),
): Promise<{ url: string; calls: Call[]; close: () => void }> {
  const calls: Call[] = [];
  const server = createServer(async (request, response) => {
    const body = (await json(request)) as Body;
    const call: Call = {
      ...{ body, response, headers: request.headers, nth: calls.length },
      stream(text = goodReply(body), last = {}) {
        const pieces = (text.match(/.{1,40}/gs) ?? []).map((content) => ({ choices: [{ delta: { content } }] }));
        if (!response.headersSent) response.writeHead(200, { 'Content-Type': 'text/event-stream' });
        response.end(
          `${[...pieces, last].map((piece) => `data: ${JSON.stringify(piece)}\n\n`).join('')}data: [DONE]\n\n`,
        );
      },
      refuse: (status, error, headers) => void response.writeHead(status, headers).end(JSON.stringify({ error })),
    };
    calls.push(call);
    respond(call);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/v1`,
    calls,
    close: () => server.close().closeAllConnections(),
  };
}
