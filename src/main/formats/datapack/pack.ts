import { dialectOf, type Dialect } from './versions.ts';

const MAX_ID_LENGTH = 40;
/** Windows keeps these names for devices, whatever their extension. */
const RESERVED = /^(con|prn|aux|nul|com\d|lpt\d|minecraft)$/;
const FUNCTION_ID = /^([a-z0-9_.-]+):([a-z0-9_./-]+)$/;

/** Any text as one part of an id, which is also safe as a file's name. */
export function safeId(text: string, fallback: string): string {
  const plain = text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
  const id = plain
    .replace(/[^a-z0-9]+/g, '_')
    .slice(0, MAX_ID_LENGTH)
    .replace(/^_|_$/g, '');
  return RESERVED.test(id) ? `${id}_` : id || fallback;
}

/** A data pack being put together, and what had to be left out of it. */
export class DataPack {
  readonly namespace: string;
  readonly dialect: Dialect;
  /** By path within the pack. */
  readonly files = new Map<string, string>();
  readonly warnings = new Set<string>();
  private readonly idsByBody = new Map<string, string>();
  private readonly uses = new Map<string, number>();

  constructor(namespace: string, description: string, dataVersion: number) {
    this.namespace = namespace;
    this.dialect = dialectOf(dataVersion);
    this.files.set('pack.mcmeta', asJson({ pack: { description, ...this.dialect.format } }));
  }

  id(path: string): string {
    return `${this.namespace}:${path}`;
  }

  addFunction(id: string, lines: readonly string[]): void {
    this.addFile(id, this.dialect.functionFolder, 'mcfunction', `${lines.join('\n')}\n`);
  }

  addTag(id: string, values: readonly string[]): void {
    this.addFile(id, `tags/${this.dialect.functionFolder}`, 'json', asJson({ values }));
  }

  /** One line that does what these do. Equal bodies share a function. */
  bundle(name: string, lines: readonly string[]): string[] {
    if (lines.length <= 1) return [...lines];
    const body = lines.join('\n');
    let id = this.idsByBody.get(body);
    if (id === undefined) {
      id = this.freshId('action', name);
      this.idsByBody.set(body, id);
      this.addFunction(id, lines);
    }
    return [`function ${id}`];
  }

  freshId(folder: string, name: string): string {
    const path = `${folder}/${safeId(name, 'unnamed')}`;
    const uses = (this.uses.get(path) ?? 0) + 1;
    this.uses.set(path, uses);
    return this.id(uses === 1 ? path : `${path}-${uses}`);
  }

  private addFile(id: string, folder: string, extension: string, text: string): void {
    const [, namespace = '', path = ''] = FUNCTION_ID.exec(id) ?? [];
    if ([namespace, ...path.split('/')].some((part) => /^\.*$/.test(part))) {
      this.warnings.add(`The function ${id} is left out: its id is not a safe name for a file`);
    } else {
      this.files.set(`data/${namespace}/${folder}/${path}.${extension}`, text);
    }
  }
}

function asJson(value: unknown): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}
