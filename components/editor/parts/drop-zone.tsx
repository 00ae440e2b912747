import { useState, type DragEvent, type ReactNode } from 'react';
import { Icon } from './icon';

export interface DroppedFile {
  /** With its folders, if a folder was dropped. */
  path: string;
  file: File;
}

async function filesIn(entry: FileSystemEntry): Promise<DroppedFile[]> {
  if (entry.isFile) {
    const file = await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
    return [{ path: entry.fullPath.slice(1), file }];
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const found: DroppedFile[] = [];
  // A folder is read a hundred entries at a time.
  for (;;) {
    const entries = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (entries.length === 0) return found;
    for (const each of entries) found.push(...(await filesIn(each)));
  }
}

const plain = (files: Iterable<File>): DroppedFile[] => [...files].map((file) => ({ path: file.name, file }));

/** Props that make any element take dropped files and folders. It has `data-over` while some are held above it. */
export function useDrop(onFiles: (files: DroppedFile[]) => void): object {
  const [isOver, setOver] = useState(false);
  const taking = (handle: (event: DragEvent) => unknown) => (event: DragEvent) => {
    if (!event.dataTransfer.types.includes('Files')) return;
    event.preventDefault();
    event.stopPropagation();
    handle(event);
  };
  return {
    'data-over': isOver ? '' : undefined,
    onDragOver: taking(() => setOver(true)),
    onDragLeave: () => setOver(false),
    onDrop: taking(async ({ dataTransfer: { items, files } }) => {
      setOver(false);
      const entries = [...items].flatMap((item) => item.webkitGetAsEntry() ?? []);
      const dropped = entries.some(({ isDirectory }) => isDirectory)
        ? (await Promise.all(entries.map(filesIn))).flat()
        : plain(files);
      if (dropped.length > 0) onFiles(dropped);
    }),
  };
}

interface Props {
  label: string;
  accept?: string;
  isSingle?: boolean;
  className?: string;
  onFiles: (files: DroppedFile[]) => void;
}

export function FileButton({ label, accept, isSingle, className = 'button', onFiles }: Props): ReactNode {
  return (
    <label className={className}>
      <Icon name="upload" />
      {label}
      <input
        type="file"
        className="visually-hidden"
        accept={accept}
        multiple={!isSingle}
        onChange={({ target }) => {
          if (target.files?.length) onFiles(plain(target.files));
          // Or the same file could not be chosen again.
          target.value = '';
        }}
      />
    </label>
  );
}

export function DropZone({
  children,
  extra,
  ...button
}: Props & { children: ReactNode; extra?: ReactNode }): ReactNode {
  return (
    <div className="drop-zone" {...useDrop(button.onFiles)}>
      {children}
      <div className="buttons">
        <FileButton className="button primary" {...button} />
        {extra}
      </div>
    </div>
  );
}
