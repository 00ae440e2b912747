// Mermaid's own parser needs a browser, and weighs more than this whole program.
import { decodeHTMLStrict } from 'entities';
import { checkRelations } from '../table';

export interface ChartNode {
  id: string;
  line: number;
  text?: string;
  subgraph?: string;
  /** A class, or the node's own id if it has a style. */
  styledAs?: string;
}

export interface ChartLink {
  line: number;
  source: string;
  target: string;
  label: string;
  isDirected: boolean;
}

const ID = /\s*([\p{L}\p{N}_](?:[\p{L}\p{M}\p{N}_·'’]|[-.](?=[\p{L}\p{N}]))*)/uy;
const SHAPE =
  /\s*(?:[[({>]+[/\\]?\s*"([^"]*)"\s*[/\\]?[\])}]+|\[[[(/\\]([^\]]*?)[\])/\\]\]|\[([^\]]*)\]|\(\[([^\]]*)\]\)|\(+([^)]*)\)+|\{+([^}]*)\}+|>([^\]]*)\]|@\{(?:[^}]*?label:\s*"([^"]*)")?[^}]*\})/y;
const CLASS = /:::([\w-]*\w)/y;
const AND = /\s*&/y;
const PLAIN_LINK =
  /\s*(?:\w+@)?([<ox]?)(?:-{2,}(?=[>ox])|-{3,}|={2,}(?=[>ox])|={3,}|-\.+-|~{3,})([>ox]?)(?:\s*\|("[^"]*"|[^|]*)\|)?/y;
const WORDED_LINK = /\s*(?:\w+@)?([<ox]?)(?:--|==|-\.)\s*("[^"]*"|[^\n]+?)\s*(?:-{2,}|={2,}|\.+-)([>ox]?)/y;
const END = /[^\S\n]*(?:;|\n|%%.*|$)/y;

/** Lines are kept, as a node's second line is mostly a remark on its first. */
const plain = (text: string): string =>
  decodeHTMLStrict(
    text
      .replace(/^"`?|`?"$|^`|`$|\*\*|\bfa[bsr]?:fa-[\w-]+/g, '')
      .replace(/<br\s*\/?>|\\n/gi, '\n')
      .replace(/<\/?(?:b|i|u|em|strong|small|big|span|div|p|font|sub|sup|center|img|a)\b[^<>]*>/gi, '')
      .replace(/(?<!&)#(\w+);/g, (_, name: string) => (/^\d/.test(name) ? `&#${name};` : `&${name};`)),
  ).trim();

/** One flowchart. `firstLine` is the line of the file on which `source` starts. */
export class Flowchart {
  readonly nodes = new Map<string, ChartNode>();
  readonly links: ChartLink[] = [];
  /** By class, or by the id of a styled node. */
  readonly fills = new Map<string, string>();
  /** Their titles, by id. */
  readonly subgraphs = new Map<string, string>();
  readonly unread: { line: number; text: string }[] = [];
  private readonly within: string[] = [];
  private at = 0;

  constructor(
    private readonly source: string,
    private line: number,
    private readonly file: string,
  ) {
    while (this.take(/\s*/y) && this.at < source.length) {
      const [start, line] = [this.at, this.line];
      if (this.directive() || (this.chain() && this.take(END))) continue;
      this.take(/.*/y);
      this.unread.push({ line, text: source.slice(start, this.at) });
    }
  }

  private take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.source);
    this.at += match?.[0].length ?? 0;
    this.line += (match?.[0].split('\n').length ?? 1) - 1;
    return match;
  }

  private directive(): boolean {
    if (
      this.take(
        /;|%%\{[^]*?\}%%|%%.*|(?:graph|flowchart(?:-elk)?)\b[ \t]*(?:[A-Z]{2}\b)?|(?:direction|linkStyle|click|accTitle:?|accDescr:?) .*/y,
      )
    )
      return true;
    const [, keyword, rest = ''] = this.take(/(subgraph|end|classDef|class|style)(?=[\s;]|$)([^\n;]*)/y) ?? [];
    const [, names = '', value = ''] = /^\s*(\S+)\s*(.*)/.exec(rest) ?? [];
    if (keyword === 'end') this.within.pop();
    else if (keyword === 'subgraph') {
      const [, id = rest.trim(), title = id] = /^\s*([^[\s]+)\s*\[(.*)\]/.exec(rest) ?? [];
      this.subgraphs.set(id, plain(title));
      this.within.push(plain(title));
    } else if (keyword) {
      const fill = /fill:\s*(\w+\([^)]*\)|[^,\s]+)/.exec(value)?.[1];
      for (const name of names.split(',')) {
        if (fill) this.fills.set(name, fill);
        const node = keyword === 'classDef' ? undefined : this.nodes.get(name);
        if (node) node.styledAs = keyword === 'class' ? value.trim() : name;
      }
    }
    return keyword !== undefined;
  }

  /** `A & B --> C --> D` */
  private chain(): boolean {
    let sources = this.nodeList();
    while (sources.length > 0) {
      const bare = this.take(PLAIN_LINK);
      const link = bare ?? this.take(WORDED_LINK);
      if (!link) return true;
      const [whole, tail, head, label = ''] = bare ? link : [link[0], link[1], link[3], link[2]];
      const targets = this.nodeList();
      checkRelations(this.links.length + sources.length * targets.length, this.file);
      // A link of tildes is invisible, and there only for the layout.
      for (const source of whole.includes('~~~') ? [] : sources)
        for (const target of targets) {
          const [from, to] = tail && !head ? [target, source] : [source, target];
          this.links.push({
            line: this.line,
            source: from,
            target: to,
            label: plain(label),
            isDirected: !tail !== !head,
          });
        }
      sources = targets;
    }
    return false;
  }

  private nodeList(): string[] {
    const ids: string[] = [];
    do {
      const id = this.take(ID)?.[1];
      if (!id) return [];
      const node = this.nodes.get(id) ?? { id, line: this.line };
      const text = this.take(SHAPE)
        ?.slice(1)
        .find((part) => part !== undefined);
      if (text !== undefined) node.text = plain(text);
      if (text && this.within.length > 0) node.subgraph = this.within.at(-1);
      node.subgraph ??= this.within.at(-1);
      node.styledAs = this.take(CLASS)?.[1] ?? node.styledAs;
      this.nodes.set(id, node);
      ids.push(id);
    } while (this.take(AND));
    return ids;
  }
}
