import type { Form } from './book';

interface Statement {
  subject: string;
  object: string;
  label: string;
  form?: Form;
}

export function sentenceOf({ subject, object, label, form = 'role' }: Statement, language: string): string {
  const sentences = /^zh\b/i.test(language)
    ? {
        role: `${subject}是${object}的${label}`,
        verb: `${subject}${label}${object}`,
        pair: `${subject}与${object}：${label}`,
      }
    : {
        role: `${subject} is ${object}'s ${label}`,
        verb: `${subject} ${label} ${object}`,
        pair: `${subject} and ${object}: ${label}`,
      };
  return sentences[form];
}
