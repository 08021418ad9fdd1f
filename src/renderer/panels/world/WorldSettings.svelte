<!-- @component What an exported world's level.dat says. Each change is made at once, and is one undo. -->
<script lang="ts">
  import Undo2 from '@lucide/svelte/icons/undo-2';
  import type { WorldSettings as Settings } from '#shared/api/editing.ts';
  import { mapPos } from '#shared/editing/region.ts';
  import { add, type Pos } from '#shared/geometry.ts';
  import { GAME_MODES } from '#shared/mcfunction/arguments/selector-types.ts';
  import { wordPos } from '#shared/wording.ts';
  import { getEditor } from '../../client/editor.svelte.ts';
  import { Live } from '../../client/live.svelte.ts';
  import { getWorkbench } from '../../tools/kit/current.ts';
  import Button from '../../ui/Button.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import Field from '../../ui/Field.svelte';
  import { displayName, wordedOptions } from '../../ui/format.ts';
  import PosField from '../../ui/PosField.svelte';
  import Segmented from '../../ui/Segmented.svelte';
  import TextField from '../../ui/TextField.svelte';
  import { facingOf } from '../../viewport/camera/facing.ts';
  import { OpenedBy } from '../../window/opened-by.svelte.ts';
  import { undoAndTell } from '../../window/undo-actions.svelte.ts';
  import GameRules from './GameRules.svelte';
  import { canSpawnIn, onTopOf, spawnLine } from './spawn.ts';

  const MODES = wordedOptions(GAME_MODES);
  const DIFFICULTIES = wordedOptions<string>(['peaceful', 'easy', 'normal', 'hard']);

  const editor = getEditor();
  const bench = getWorkbench();
  const { dataVersion, dimensions } = editor.project;
  const dialog = new OpenedBy({
    id: 'world.settings',
    label: 'World settings…',
    group: 'File',
    keywords: 'level.dat name spawn game mode difficulty rules gamerule',
  });
  const live = new Live(editor.client, 'world.settings', () => (dialog.isOpen ? {} : undefined), [
    'settings',
    'importedState',
  ]);
  /** The settings before the form's first change, which its Undo goes back to and no further. */
  let original = $state<string>();
  let undoing = $state(false);
  const canUndo = $derived(original !== undefined && original !== JSON.stringify(live.value) && !undoing);

  $effect(() => {
    if (!dialog.isOpen) original = undefined;
  });

  /** Sends it at once. `expected` shows meanwhile, so that the next change builds on it. */
  function change(make: () => Promise<unknown>, expected?: Partial<Settings>): void {
    if (!live.value) return;
    original ??= JSON.stringify(live.value);
    void live.edit({ ...live.value, ...expected }, make);
  }

  const run = (line: string, expected?: Partial<Settings>): void =>
    change(() => editor.runGameLine(line), expected);

  async function undo(): Promise<void> {
    undoing = true;
    await undoAndTell(editor);
    live.value = (await editor.ask('world.settings', {})) ?? live.value;
    undoing = false;
  }

  function rename(typed: string): Promise<unknown> {
    const name = typed.trim();
    return name
      ? editor.perform({ kind: 'nameWorld', name })
      : Promise.resolve(editor.tell('A world needs a name.'));
  }

  /** Facing the way that the camera does. */
  async function spawnAt(pos: Pos): Promise<void> {
    const { dimension, viewport } = editor;
    if (!canSpawnIn(dimension, dataVersion))
      return editor.tell('Before Minecraft 1.21.9, the spawn is in the overworld.');
    const yaw = Math.round(facingOf(viewport?.camera.forward ?? [0, 0, 1]).yaw);
    if (await editor.runGameLine(spawnLine({ dimension, pos, yaw, pitch: 0 }, dataVersion)))
      editor.tell(`The spawn is now at ${wordPos(pos)}`);
  }

  async function spawnInView(): Promise<void> {
    const ground = bench.pointerAhead()?.hit?.pos;
    await spawnAt(
      ground ? add(ground, [0, 1, 0]) : mapPos(editor.viewport?.camera.position ?? [0, 0, 0], Math.floor),
    );
  }

  async function spawnOnSelection(): Promise<void> {
    const { bounds } = bench.selection;
    if (bounds) await spawnAt(onTopOf(bounds));
    else editor.tell('No blocks are selected. Select the block that players should start on.');
  }

  $effect(() =>
    editor.addActions([
      {
        id: 'world.spawnInView',
        label: 'Set the spawn to the middle of the view',
        group: 'Edit',
        run: spawnInView,
      },
      {
        id: 'world.spawnOnSelection',
        label: 'Set the spawn on the selection',
        group: 'Edit',
        run: spawnOnSelection,
      },
    ]),
  );
</script>

{#if dialog.isOpen && live.value}
  {@const { unread, name, spawn, gameMode, difficulty, rules } = live.value}
  <Dialog title="World settings" width={520} onclose={dialog.close}>
    {#if unread}
      <div class="row">
        <p class="grow" role="status">
          An earlier release imported this world without its settings and data packs, so these are the
          defaults.
        </p>
        <Button onclick={() => change(() => editor.perform({ kind: 'importWorld' }))}>Bring them in</Button>
      </div>
    {/if}
    <Field label="Name">
      <TextField
        maxlength={256}
        value={name}
        placeholder={name}
        onchange={(typed) => change(() => rename(typed))}
      />
    </Field>
    <Field
      label="Spawn"
      hint={spawn.dimension === dimensions[0].id ? undefined : `In ${displayName(spawn.dimension)}`}
    >
      <div class="spawn stack grow">
        <PosField
          value={spawn.pos}
          onchange={(pos) => run(spawnLine({ ...spawn, pos }, dataVersion), { spawn: { ...spawn, pos } })}
        />
        <div class="row">
          <Button onclick={() => change(spawnInView)}>From the view</Button>
          <Button onclick={() => change(spawnOnSelection)}>From the selection</Button>
        </div>
      </div>
    </Field>
    <Field label="Game mode">
      <Segmented
        options={MODES}
        value={gameMode}
        onchange={(mode) => mode !== gameMode && run(`defaultgamemode ${mode}`, { gameMode: mode })}
      />
    </Field>
    <Field label="Difficulty">
      <Segmented
        options={DIFFICULTIES}
        value={difficulty}
        onchange={(chosen) => chosen !== difficulty && run(`difficulty ${chosen}`, { difficulty: chosen })}
      />
    </Field>
    <GameRules values={rules} onchange={run} />
    {#snippet footer()}
      <p class="grow muted">Changes apply at once, and go into exported worlds.</p>
      <Button icon={Undo2} disabled={!canUndo} onclick={undo}>Undo</Button>
      <Button variant="primary" onclick={dialog.close}>Done</Button>
    {/snippet}
  </Dialog>
{/if}

<style>
  .spawn {
    gap: var(--space-1);
  }

  p {
    font-size: var(--text-small);
  }
</style>
