import { count } from './count';

/** The words of the author's pass, and of the language model's dialog. */
export const describing = {
  title: 'Describe the cast',
  needsNovel:
    'Drop the novel here, as EPUB or plain text. Passages of it are kept with the draft, and never published.',
  chooseNovel: 'Choose the novel',
  place: (at: number, total: number) => `${at} of ${total}`,
  previous: 'The person before',
  skip: 'Skip this person',
  whoIs: (name: string) => `Who is ${name}?`,
  whatAreThey: (name: string) => `What is each to ${name}?`,
  together: (one: string, other: string) => `${one} and ${other}`,
  lineExample: 'One line, such as “The harbour pilot, and Ada’s father.”',
  laterLine: 'What changes later',
  labelExample: 'friend, aunt, rival…',
  passages: 'Passages of the novel',
  cites: 'The model cites',
  by: { rules: 'Suggested, in the novel’s words', model: 'By the model' },
  endsEarlier: 'Ends the label before it',
  discard: 'Discard this proposal',
  keepAndGoOn: 'Keep all, and go on',
  keys: [
    ['Enter', 'keep, next field'],
    ['↑ ↓', 'date by a passage'],
    ['Alt 1–8', 'face'],
    ['Ctrl Enter', 'next person'],
  ],
  done: 'That was the last person',
  doneHint: 'Move the slider to read the book as at any chapter, and then publish.',
  deletePassages: 'Delete the passages',
  deleteHint:
    'The passages go, with any proposals that you have not kept and the model’s stored replies. Your lines and labels stay.',
  model: {
    title: 'Ask a language model',
    missing:
      'This site has no language model. Set MODEL_URL and MODEL_NAME to an OpenAI-compatible server, local or hosted, and start the site again.',
    plan: (origin: string, name: string, requests: number, tokens: number) =>
      `Passages of the novel and its people’s names will go to ${origin}, for the model “${name}”: about ${count(requests, 'request')} and ${count(tokens, 'token')}.`,
    hint: 'It answers the review’s questions about the cast, and proposes lines and labels for you to read here. Nothing that it has answered before is sent again.',
    start: 'Send them',
    rounds: { cast: 'Settling the cast', first: 'Asking who everyone is', later: 'Asking what changes' },
    keepOpen: 'Keep this page open. If you stop, you can go on later.',
    waiting: (seconds: number) => `The server is busy. Waiting ${seconds} s.`,
    stop: 'Stop',
    stopped: 'Stopped. The replies so far are kept.',
    resume: 'Go on',
    wrote: (lines: number, labels: number) =>
      `The model proposes ${count(lines, 'line')} and ${count(labels, 'label')}.`,
    settled: (n: number) => `It answered ${count(n, 'question')} of the review. Undo takes it all back.`,
    dropped: (n: number) => `Dropped, as not borne out by the passages: ${count(n, 'claim')}.`,
    skipped: (n: number) =>
      `It gave no answer that could be read to ${count(n, 'question')}. If it thinks before it answers, turn that off.`,
    readThem: 'Read them',
  },
};
