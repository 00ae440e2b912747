import type { ReactNode } from 'react';
import { loadStage } from '@/app/load-stage';
import { Explorer } from '@/components/diagram/explorer';
import { SelectionProvider } from '@/components/diagram/selection';

/** Above the character's segment, so that the stage and its canvas live across selections. */
export default async function StageLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  const { book, neighbourhood } = await loadStage();
  return (
    <SelectionProvider book={book} seed={neighbourhood}>
      <Explorer>{children}</Explorer>
    </SelectionProvider>
  );
}
