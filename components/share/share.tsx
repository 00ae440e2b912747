import type { ReactNode } from 'react';
import type { BookView } from '@/lib/cast/book-view';
import type { Face } from '@/lib/cast/face';
import { messagesFor } from '@/lib/site/language';
import { bookUrl, characterUrl } from '@/lib/site/urls';
import { ShareButton } from './share-button';

interface Props {
  book: BookView;
  /** Whose page to share. Without one, the book's. */
  character?: Face;
  /** Whose diagram to save or embed, where that is not `character`. */
  centre?: Face;
  origin: string;
}

/** Works out on the server what the button shares, which spares the browser the code and the words for it. */
export function Share({ book, character, centre = character, origin }: Props): ReactNode {
  const { characterTitle, bookTitle, share, shareMore, linkCopied } = messagesFor(book.language);
  // Whoever has finished passes on a link that is safe for anyone.
  const reading = book.upto === book.chapters ? { ...book, upto: undefined } : book;
  return (
    <ShareButton
      book={book}
      centre={centre && { id: centre.id, name: centre.name }}
      origin={origin}
      url={origin + (character ? characterUrl(reading, character.id) : bookUrl(reading))}
      title={character ? characterTitle(character.name, book.title) : bookTitle(book.title)}
      messages={{ share, shareMore, linkCopied }}
    />
  );
}
