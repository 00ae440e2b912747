import type { ReactNode } from 'react';
import type { Correction } from '@/lib/import/options';
import type { Choice } from '@/lib/import/report';
import { useWords } from '../words';

/** The likely readings of files that may have been misread, each shown by what it would make. */
export function Choices({
  choices,
  onChoose,
}: {
  choices: Choice[];
  onChoose: (correction: Correction) => void;
}): ReactNode {
  const words = useWords();
  return (
    <section>
      <h3>{words.whichReading}</h3>
      <ul className="choices">
        {choices.map(({ correction, characters, relations, names, sentence }, index) => (
          <li key={index}>
            <button type="button" className="card" onClick={() => onChoose(correction)}>
              <b>
                {words.tally(0, characters, relations)}
                {correction.accept && <span className="muted"> · {words.asFirstRead}</span>}
              </b>
              <span dir="auto">{[...names, ...(characters > names.length ? ['…'] : [])].join(' · ')}</span>
              {sentence && <i dir="auto">{sentence}</i>}
            </button>
          </li>
        ))}
      </ul>
    </section>
  );
}
