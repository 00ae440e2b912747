import { noSuchImage, readSubject, serveImage, type ImageRoute } from '@/app/cards/serve-image';
import { previewOf } from '@/lib/card/subject';
import { renderCard } from '@/lib/card/card';

export async function GET(request: Request, route: ImageRoute): Promise<Response> {
  const subject = await readSubject(request, route, previewOf);
  if (!subject) return noSuchImage();
  return serveImage(subject, (assets) => renderCard(subject, assets), { 'Content-Type': 'image/jpeg' });
}
