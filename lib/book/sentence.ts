import type { Form } from './book';

interface Statement {
  subject: string;
  object: string;
  label: string;
  form?: Form;
}

/** "killed by" or "father of" leads on to a name, even as the inverse of a role such as "killer". */
export const formOf = (label = '', form: Form = 'role'): Form =>
  form === 'role' && /\s(by|of|to|with|for|from|against)$/i.test(label) ? 'verb' : form;

const HAS_VERB = /^(is|was|are|were|has|had|gets|got|\w+[^su\s]s|(?!\w+ by$)\w+ed)\b/i;
const STATE =
  /^(married|engaged|betrothed|related|allied|connected|linked|attracted|devoted|associated|acquainted|affiliated|involved|obsessed|infatuated|estranged|divorced|separated|descended|indebted|friends|enemies|in|loyal|close)\s/i;

/** A label such as "killed by" or "married to" has left its "is" out. */
export const takesCopula = (label: string): boolean =>
  STATE.test(label) || (/\s(by|of)$|(er|or|nt|nd)\sto$/i.test(label) && !HAS_VERB.test(label));

export function sentenceOf({ subject, object, label, form }: Statement, language: string): string {
  const sentences = /^zh\b/i.test(language)
    ? {
        role: `${subject}是${object}的${label}`,
        verb: /^\s*被/.test(label) ? `${subject}被${object}${label.replace('被', '')}` : `${subject}${label}${object}`,
        pair: `${subject}与${object}：${label}`,
        arrow: `${subject} → ${object}：${label}`,
      }
    : {
        role: `${subject} is ${object}'s ${label}`,
        verb: `${subject} ${takesCopula(label) ? 'is ' : ''}${label} ${object}`,
        pair: `${subject} and ${object}: ${label}`,
        arrow: `${subject} → ${object}: ${label}`,
      };
  return sentences[formOf(label, form)];
}
