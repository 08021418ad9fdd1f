import { dialectOf, type Dialect } from './versions.ts';

const MAX_ID_LENGTH = 40;
/** The most commands that the game runs in one go, unless a map raises its limit. */
const MAX_GAME_CHAIN = 65_536;
/** Leaves room for the lines that schedule what comes next. */
const MAX_RUN_COST = 60_000;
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
  readonly dataVersion: number;
  readonly dialect: Dialect;
  /** By path within the pack. */
  readonly files = new Map<string, string>();
  readonly warnings = new Set<string>();
  private readonly idsByBody = new Map<string, string>();
  private readonly costs = new Map<string, number>();
  private readonly folders = new Map<string, string>();
  private readonly tags = new Map<string, string[]>();
  private readonly uses = new Map<string, number>();

  constructor(namespace: string, description: string, dataVersion: number) {
    this.namespace = namespace;
    this.dataVersion = dataVersion;
    this.dialect = dialectOf(dataVersion);
    this.files.set('pack.mcmeta', asJson({ pack: { description, ...this.dialect.format } }));
  }

  id(path: string): string {
    return `${this.namespace}:${path}`;
  }

  addFunction(id: string, lines: readonly string[]): void {
    const cost = lines.reduce((sum, line) => sum + this.costOf(line), 0);
    this.costs.set(id, cost);
    if (cost > MAX_GAME_CHAIN)
      this.warnings.add(`${id} is longer than the game runs unless its command chain limit is raised`);
    this.addFile(id, this.dialect.functionFolder, 'mcfunction', `${lines.join('\n')}\n`);
  }

  /** Adds to a tag of functions. */
  addTag(id: string, members: readonly string[]): void {
    const values = [...(this.tags.get(id) ?? []), ...members];
    this.tags.set(id, values);
    this.addFile(id, `tags/${this.dialect.functionFolder}`, 'json', asJson({ values }));
  }

  /** Returns the tag's id. */
  addBlockTag(values: readonly string[]): string {
    const id = this.id(this.folderFor('any', values.join(' ').replaceAll('minecraft:', '')));
    this.addFile(id, this.dialect.blockTagFolder, 'json', asJson({ values }));
    return id;
  }

  /** One line that does what these do. */
  bundle(name: string, lines: readonly string[]): string[] {
    return lines.length <= 1 ? [...lines] : [this.call(name, lines)];
  }

  /** As `bundle`, but in as many lines as it takes for each to keep within the game's limit. */
  pieces(name: string, lines: readonly string[]): string[] {
    return this.inRuns(lines).flatMap((run) => this.bundle(name, run));
  }

  /** A line that calls a function of these lines. Equal bodies share one. */
  call(name: string, lines: readonly string[]): string {
    const body = lines.join('\n');
    let id = this.idsByBody.get(body);
    if (id === undefined) {
      id = this.id(this.freshPath('action', name));
      this.idsByBody.set(body, id);
      this.addFunction(id, lines);
    }
    return `function ${id}`;
  }

  /** The lines in order, in groups that the game would run to their ends. */
  inRuns(lines: readonly string[]): string[][] {
    const runs: string[][] = [[]];
    let spent = 0;
    for (const line of lines) {
      const cost = this.costOf(line);
      if (spent > 0 && spent + cost > MAX_RUN_COST) {
        runs.push([]);
        spent = 0;
      }
      runs[runs.length - 1].push(line);
      spent += cost;
    }
    return runs;
  }

  /** The same path for the same name, and another for a name that only looks the same once it is made safe. */
  folderFor(parent: string, name: string): string {
    const key = `${parent} ${name}`;
    const path = this.folders.get(key) ?? this.freshPath(parent, name);
    this.folders.set(key, path);
    return path;
  }

  freshPath(folder: string, name: string): string {
    const path = `${folder}/${safeId(name, 'unnamed')}`;
    const uses = (this.uses.get(path) ?? 0) + 1;
    this.uses.set(path, uses);
    return uses === 1 ? path : `${path}-${uses}`;
  }

  /** At most: each clause of `execute` counts as a command, and takes two words or more. */
  private costOf(line: string): number {
    const [, clauses = '', called = ''] =
      /^(execute .*run )?(?:return run )?(?:function (\S+)$)?/.exec(line) ?? [];
    return 1 + Math.floor((clauses.split(' ').length - 1) / 2) + (this.costs.get(called) ?? 0);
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
