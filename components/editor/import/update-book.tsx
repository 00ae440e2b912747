import { useMemo, useState, type ReactNode } from 'react';
import { compareBooks } from '@/lib/edit/compare';
import type { Draft, Edit } from '@/lib/edit/draft';
import { inTurn } from '@/lib/edit/edits';
import { setEvidence } from '@/lib/edit/evidence';
import { setQuestions } from '@/lib/edit/review';
import { KEEPINGS, takeIn, type Keeping } from '@/lib/edit/take-in';
import { toBook } from '@/lib/edit/to-book';
import type { Proposal } from '@/lib/jobs/job';
import { Differences } from '../parts/differences';
import type { DroppedFile } from '../parts/drop-zone';
import { Tick } from '../parts/fields';
import { useWords } from '../words';
import { ImportDialog, storePictures } from './import-dialog';
import { useImport, type Source } from './use-import';

interface Props {
  slug: string;
  draft: Draft;
  files: DroppedFile[];
  onEdit: (edit: Edit, hasQuestions: boolean) => Promise<void>;
  onClose: () => void;
}

const editFor = ({ book, questions, evidence, isOwnBook }: Proposal, keeping: Keeping): Edit =>
  inTurn(
    takeIn(book, isOwnBook ? 'all' : keeping),
    ...(questions.length > 0 ? [setQuestions(questions)] : []),
    ...(evidence.length > 0 ? [setEvidence(evidence)] : []),
  );

export function UpdateBook({ slug, draft: current, files, onEdit, onClose }: Props): ReactNode {
  const words = useWords();
  const before = useMemo(() => toBook(current, slug), [current, slug]);
  const [source, setSource] = useState<Source>({ files, options: {}, book: before });
  const [keeping, setKeeping] = useState<Keeping>('edits');
  const reading = useImport(source);
  const { proposal } = reading;
  const draft = useMemo(() => proposal && editFor(proposal, keeping)(current), [proposal, keeping, current]);
  const comparison = useMemo(() => draft && compareBooks(before, toBook(draft, slug)), [before, draft, slug]);

  async function update(accepted: Proposal): Promise<void> {
    await storePictures(slug, accepted);
    await onEdit(editFor(accepted, keeping), accepted.questions.length > 0);
    onClose();
  }

  return (
    <ImportDialog
      title={words.updateFromFile}
      action={words.updateDraft}
      {...{ source, reading, draft, onClose }}
      onSource={setSource}
      onAccept={update}
    >
      <section className="card stack">
        <h3>{words.whatWouldChange}</h3>
        {!proposal?.isOwnBook &&
          KEEPINGS.map((each) => (
            <Tick
              key={each}
              name="keeping"
              {...words.keepings[each]}
              isOn={each === keeping}
              onChange={() => setKeeping(each)}
            />
          ))}
        {comparison && <Differences key={keeping} comparison={comparison} />}
      </section>
    </ImportDialog>
  );
}
