import { ApiError, type Upload } from '../api';
import type { DroppedFile } from '../parts/drop-zone';

export interface Area {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** Twice what is served, which leaves the server's better scaler something to work with. */
const PORTRAIT_PX = 512;

export const isPicture = ({ file }: DroppedFile): boolean => file.type.startsWith('image/');

/** Not an object URL, which the site's content security policy forbids. */
export const dataUrlOf = (file: Blob): Promise<string> =>
  new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as string);
    reader.onerror = reject;
    reader.readAsDataURL(file);
  });

const base64Of = (dataUrl: string): string => dataUrl.slice(dataUrl.indexOf(',') + 1);

export const toUpload = async (file: File, role: Upload['role']): Promise<Upload> => ({
  name: file.name.slice(0, 300),
  role,
  base64: base64Of(await dataUrlOf(file)),
});

export async function decode(url: string): Promise<HTMLImageElement> {
  const image = Object.assign(new Image(), { src: url });
  await image.decode().catch(() => Promise.reject(new ApiError('notPicture')));
  return image;
}

/** A square of a picture. Without `area`, it is the largest, high up in a tall picture, where faces are. */
export async function toPortrait(url: string, area?: Area): Promise<Upload> {
  const image = await decode(url);
  const { naturalWidth, naturalHeight } = image;
  const side = Math.min(naturalWidth, naturalHeight);
  const { x, y, width, height } = area ?? {
    x: (naturalWidth - side) / 2,
    y: (naturalHeight - side) / 6,
    width: side,
    height: side,
  };
  const canvas = Object.assign(document.createElement('canvas'), { width: PORTRAIT_PX, height: PORTRAIT_PX });
  const context = canvas.getContext('2d');
  if (context && 'imageSmoothingQuality' in context) context.imageSmoothingQuality = 'high';
  context?.drawImage(image, x, y, width, height, 0, 0, PORTRAIT_PX, PORTRAIT_PX);
  // A browser that cannot write WebP writes PNG.
  return { name: 'The portrait', role: 'portrait', base64: base64Of(canvas.toDataURL('image/webp', 0.95)) };
}
