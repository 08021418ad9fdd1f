import { JsonFault, parsePackJson, type JsonSchema } from '#shared/packs/json.ts';
import { reasonOf } from '#shared/packs/refusals.ts';
import type { PackFile } from './pack-tables.ts';

/** Something in a pack that does not load. */
export class PackProblem {
  readonly pack: string;
  /** Within the pack. */
  readonly file: string;
  readonly message: string;
  readonly line?: number;
  readonly column?: number;

  constructor({ pack, path }: Pick<PackFile, 'pack' | 'path'>, fault: string | JsonFault) {
    this.pack = pack;
    this.file = path;
    this.message = typeof fault === 'string' ? fault : fault.message;
    if (typeof fault !== 'string') [this.line, this.column] = [fault.line, fault.column];
  }

  get text(): string {
    const place = this.line === undefined ? '' : `, line ${this.line}, column ${this.column}`;
    return `${this.pack}/${this.file}${place}: ${this.message}`;
  }
}

export function readJson<Value>(
  file: Pick<PackFile, 'pack' | 'path'>,
  text: string,
  dataVersion: number,
  schema: JsonSchema<Value>,
): Value | PackProblem {
  const json = parsePackJson(text, dataVersion);
  if (json instanceof JsonFault) return new PackProblem(file, json);
  const parsed = schema.safeParse(json);
  return parsed.success ? parsed.data : new PackProblem(file, reasonOf(parsed.error));
}
