import type { ReactNode } from 'react';
import type { BookView } from '@/lib/cast/book-view';
import type { Face } from '@/lib/cast/face';
import { messagesFor } from '@/lib/i18n/language';
import { bookUrl, characterUrl, embedUrl, pictureUrl, type Reading } from '@/lib/web/urls';
import { ShareButton } from './share-button';

interface Props {
  book: BookView;
  /** Whose page to share. Without one, the book's. */
  character?: Face;
  /** Whose diagram to save or embed, where that is not `character`. */
  centre?: Face;
  origin: string;
}

type UrlFor = (reading: Reading) => string;

interface ViewProps extends Pick<Props, 'book' | 'origin'> {
  title: string;
  page: UrlFor;
  diagram?: { embed: UrlFor; title: string; picture: UrlFor };
}

/** Works out on the server what the button shares, which spares the browser the code and the words for it. */
export function ShareView({ book, origin, title, page, diagram }: ViewProps): ReactNode {
  const { share, shareMore, linkCopied } = messagesFor(book.language);
  // Whoever has finished passes on a link that is safe for anyone.
  const reading = book.upto === book.chapters ? { ...book, upto: undefined } : book;
  // Without a chapter, an embed or a picture would show more than the page does.
  const shown = { slug: book.slug, upto: book.shown };
  return (
    <ShareButton
      language={book.language}
      url={origin + page(reading)}
      title={title}
      diagram={
        diagram && { embed: origin + diagram.embed(shown), title: diagram.title, picture: diagram.picture(shown) }
      }
      messages={{ share, shareMore, linkCopied }}
    />
  );
}

export function Share({ book, character, centre = character, origin }: Props): ReactNode {
  const { characterTitle, bookTitle, cardAlt } = messagesFor(book.language);
  return (
    <ShareView
      book={book}
      origin={origin}
      title={character ? characterTitle(character.name, book.title) : bookTitle(book.title)}
      page={(reading) => (character ? characterUrl(reading, character.id) : bookUrl(reading))}
      diagram={
        centre && {
          embed: (reading) => embedUrl(reading, centre.id),
          title: cardAlt(centre.name),
          picture: (reading) => pictureUrl(reading, centre.id),
        }
      }
    />
  );
}
