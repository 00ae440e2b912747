import { noSuchImage, readSubject, serveImage, type ImageRoute } from '@/app/cards/serve-image';
import { attachmentFor } from '@/lib/card/file-name';
import { renderPicture } from '@/lib/card/picture';

export async function GET(request: Request, route: ImageRoute): Promise<Response> {
  const subject = await readSubject(request, route);
  if (!subject?.neighbourhood || subject.isBook) return noSuchImage();
  const { book, neighbourhood } = subject;
  return serveImage(subject, (assets) => renderPicture(book, neighbourhood, assets), {
    'Content-Type': 'image/png',
    'Content-Disposition': attachmentFor(`${neighbourhood.character.name} ${book.title}`),
  });
}
