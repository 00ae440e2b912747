import { posix } from 'node:path';
import { InputError } from '@/lib/book/input-error';
import { LIMITS } from '@/lib/book/schema';
import { keyOf, unzipByKey } from '@/lib/book/unzip';
import { visitXml, type XmlElement } from './xml';

/** The parts of a workbook, and the links between them. */
export class Package {
  private readonly parts: Map<string, Uint8Array>;

  constructor(
    bytes: Uint8Array,
    readonly file: string,
  ) {
    this.parts = unzipByKey(file, bytes, LIMITS.unzippedBytes);
  }

  has(part: string): boolean {
    return this.parts.has(keyOf(part));
  }

  bytes(part: string): Buffer {
    const bytes = this.parts.get(keyOf(part));
    if (!bytes) throw new InputError(`${this.file}: is damaged, as it has no ${part}`);
    return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  visit(part: string, visitors: Parameters<typeof visitXml>[2]): void {
    visitXml(this.bytes(part).toString(), `${this.file} (${part})`, visitors);
  }

  /** The parts that `part` refers to, by the id that it uses for each. */
  links(part: string): Map<string | undefined, { type: string; part: string }> {
    const links: ReturnType<Package['links']> = new Map();
    const list = posix.join(posix.dirname(part), '_rels', `${posix.basename(part)}.rels`);
    const relationship = ({ attributes: { Id, Type = '', Target = '' } }: XmlElement): unknown =>
      links.set(Id, { type: posix.basename(Type), part: posix.resolve('/', posix.dirname(part), Target).slice(1) });
    if (this.has(list)) this.visit(list, { relationship });
    return links;
  }

  linked(part: string, type: string): string[] {
    return [...this.links(part).values()].flatMap((link) =>
      link.type === type && this.has(link.part) ? [link.part] : [],
    );
  }
}
