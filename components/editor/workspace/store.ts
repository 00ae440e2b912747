import { createContext, use } from 'react';
import { useStore } from 'zustand';
import { createStore, type StoreApi } from 'zustand/vanilla';
import type { Draft, Edit } from '@/lib/edit/draft';
import type { Conflict } from '@/lib/edit/reconcile';
import { DraftSession, type Cursor } from '@/lib/edit/session';
import type { Replacement } from '@/lib/edit/version';
import { Autosave, type SaveState } from './autosave';

export type Panel = 'character' | 'details' | 'chapters' | 'groups' | 'labels' | 'review' | 'pass';

interface View {
  panel: Panel;
  /** The character in the diagram's centre. If there is no such character, the protagonist stands in. */
  selected?: string;
  /** Which half of a character's form is shown. It stays from one character to the next. */
  side: 'about' | 'relations';
  /** The key of the relation whose form is open. */
  relation?: string;
  /** Where the slider stands. Undefined for the whole book. */
  chapter?: number;
  /** On a narrow screen, the list of the cast lies over the rest. */
  isListOpen: boolean;
}

interface Actions {
  start(signal: AbortSignal): void;
  /** Edits that name the same `run`, within one stay in a field, are undone together. */
  edit(edit: Edit, run?: string): void;
  /** An edit of the whole draft, which first goes into the history. Rejects if it cannot be saved as it stands. */
  replace(edit: Edit, replacement: Replacement): Promise<void>;
  endRun(): void;
  undo(): void;
  redo(): void;
  resolve(conflict: Conflict, choice: 'mine' | 'theirs'): void;
  /** Saves now. Resolves to the draft that the server then has. */
  flush(): Promise<{ draft: Draft; cursor: Cursor }>;
  show(view: Partial<View>): void;
  select(id: string, relation?: string): void;
}

export interface Workspace extends View, SaveState, Actions {
  slug: string;
  isOwner: boolean;
  draft: Draft;
  conflicts: Conflict[];
  isSaved: boolean;
  canUndo: boolean;
  canRedo: boolean;
}

export function createWorkspace(slug: string, person: { id: string; isOwner: boolean }): StoreApi<Workspace> {
  const session = new DraftSession();
  const fromSession = (): Pick<Workspace, 'draft' | 'conflicts' | 'isSaved' | 'canUndo' | 'canRedo'> => {
    const { draft, conflicts, unsavedCount, canUndo, canRedo } = session;
    return { draft, conflicts, isSaved: unsavedCount === 0, canUndo, canRedo };
  };
  return createStore<Workspace>((set, get) => {
    const autosave = new Autosave(slug, person.id, session, (state) => {
      const opensReview = state.isLoaded && !get().isLoaded && session.draft.questions.size > 0;
      set({ error: undefined, ...state, ...fromSession(), ...(opensReview && { panel: 'review' }) });
    });
    const saving =
      <Args extends unknown[]>(act: (...args: Args) => void) =>
      (...args: Args): void => {
        act.apply(session, args);
        autosave.touch();
      };
    return {
      slug,
      isOwner: person.isOwner,
      ...fromSession(),
      isLoaded: false,
      isPublished: false,
      hasChanges: false,
      panel: 'character',
      side: 'about',
      isListOpen: false,
      start(signal) {
        if (location.hash)
          set({ selected: new URLSearchParams(`id=${location.hash.slice(1)}`).get('id') ?? undefined });
        autosave.start(signal);
      },
      edit: saving(session.edit),
      replace: (...args) => autosave.flush().then(() => saving(session.replace)(...args)),
      undo: saving(session.undo),
      redo: saving(session.redo),
      resolve: saving(session.resolve),
      endRun: () => session.endRun(),
      flush: () => autosave.flush().then(() => ({ draft: session.draft, cursor: session.cursor })),
      show: (view) => set(view),
      select(selected, relation) {
        history.replaceState(null, '', `#${encodeURIComponent(selected)}`);
        set({ selected, relation, panel: 'character', isListOpen: false, ...(relation && { side: 'relations' }) });
      },
    };
  });
}

export const WorkspaceContext = createContext<StoreApi<Workspace> | undefined>(undefined);

function useWorkspaceStore(): StoreApi<Workspace> {
  const store = use(WorkspaceContext);
  if (!store) throw new Error('This component belongs inside a workspace.');
  return store;
}

export const useWorkspace = <Slice>(selector: (workspace: Workspace) => Slice): Slice =>
  useStore(useWorkspaceStore(), selector);

export const useDraft = (): Draft => useWorkspace(({ draft }) => draft);

/** What never changes, and so causes no render. */
export const useActions = (): Actions & Pick<Workspace, 'slug' | 'isOwner'> => useWorkspaceStore().getState();

/** Unlike any that another editor will choose. `crypto.randomUUID` is missing over plain HTTP. */
export const newKey = (): string => crypto.getRandomValues(new Uint32Array(3)).join('-');
