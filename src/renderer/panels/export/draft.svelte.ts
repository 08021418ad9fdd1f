import type { Params } from '#shared/api/contract.ts';
import { EXTENSIONS, type SchematicFormat } from '#shared/api/files.ts';
import { boundsOf } from '#shared/editing/region.ts';
import type { Editor } from '../../client/editor.svelte.ts';
import { Live } from '../../client/live.svelte.ts';

export type Kind = 'world' | 'schematic' | 'datapack';

/** What the user has chosen in the export dialog. */
export class ExportDraft {
  kind: Kind;
  schematicFormat: SchematicFormat;
  extent: 'selection' | 'default';
  /** On at first where the world would otherwise lose an animation. */
  withPack: boolean;
  zipped = $state(false);
  name: string;
  /** Goes back to the default for what is being exported whenever that changes. */
  tick: number;
  folder: string;
  /** False until the project has said what the defaults are. Without them, a world would leave without its pack. */
  readonly isReady: boolean;
  private readonly animated: boolean;
  private readonly editor: Editor;

  constructor(editor: Editor) {
    const { project, selection, preferences, session } = editor;
    const fromSchematic = project.source?.kind === 'schematic' && project.source.path !== '';
    this.editor = editor;
    this.kind = $state(fromSchematic ? 'schematic' : 'world');
    this.schematicFormat = $state(preferences.get<SchematicFormat>('export.format', 'schem'));
    this.extent = $state(selection.length > 0 ? 'selection' : 'default');
    this.name = $state(asFileName(project.source?.path ? `${project.title} edited` : project.title));

    const playhead = editor.status.tick;
    const defaults = new Live(editor.client, 'files.defaults', () => ({}), []);
    this.isReady = $derived((defaults.value ?? defaults.error) !== undefined);
    this.animated = $derived(defaults.value?.animated ?? false);
    this.withPack = $derived(this.animated);
    const start = $derived(this.kind === 'world' ? (defaults.value?.from ?? 0) : 0);
    this.tick = $derived(this.plays ? start : playhead);
    this.folder = $derived(
      preferences.get<string | null>(`export.folder.${this.kind}`, null) ??
        (this.kind === 'world' ? session.app.savesFolder : null) ??
        session.app.projectsFolder,
    );
  }

  /** Whether a data pack is part of it. */
  get plays(): boolean {
    return this.kind === 'datapack' || (this.kind === 'world' && this.withPack);
  }

  get losesAnimation(): boolean {
    return this.animated && this.kind === 'world' && !this.withPack;
  }

  get extension(): string {
    if (this.kind === 'schematic') return EXTENSIONS[this.schematicFormat];
    return this.zipped ? '.zip' : '';
  }

  get choices(): Params<'files.preview'> {
    const { kind, editor, tick: at } = this;
    if (kind !== 'schematic') return { format: kind, at, withPack: kind === 'world' && this.withPack };
    const box =
      this.extent === 'selection' && editor.selection.length > 0 ? boundsOf(editor.selection) : undefined;
    return { format: this.schematicFormat, at, box, dimension: editor.dimension };
  }

  /** Undefined until there is a name and a folder. */
  get target(): string | undefined {
    const [folder, name] = [this.folder.trim(), asFileName(this.name)];
    if (!folder || !name) return undefined;
    const separator = folder.includes('\\') ? '\\' : '/';
    const extension = name.toLowerCase().endsWith(this.extension) ? '' : this.extension;
    return folder.replace(/[\\/]+$/, '') + separator + name + extension;
  }

  /** The next export starts from where this one went. */
  remember(): void {
    const { preferences } = this.editor;
    preferences.set(`export.folder.${this.kind}`, this.folder);
    preferences.set('export.format', this.schematicFormat);
  }
}

function asFileName(name: string): string {
  return name.replace(/[\\/:*?"<>|\p{Cc} ]+/gu, ' ').replace(/^[. ]+|[. ]+$/g, '');
}
