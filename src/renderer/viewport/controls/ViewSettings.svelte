<script lang="ts">
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import Plus from '@lucide/svelte/icons/plus';
  import X from '@lucide/svelte/icons/x';
  import { MAX_PACKS } from '#shared/api/view.ts';
  import { getEditor } from '../../client/editor.svelte.ts';
  import type { PathPurpose } from '../../client/session.svelte.ts';
  import Section from '../../fields/Section.svelte';
  import Button from '../../ui/Button.svelte';
  import Field from '../../ui/Field.svelte';
  import { fileNameOf } from '../../ui/format.ts';
  import IconButton from '../../ui/IconButton.svelte';
  import NumberField from '../../ui/NumberField.svelte';
  import Switch from '../../ui/Switch.svelte';
  import { tooltip } from '../../ui/tooltip.ts';
  import { FLYING_SPEEDS, settingsOf, VIEW_DISTANCES } from '../view-settings.svelte.ts';

  const editor = getEditor();
  const settings = settingsOf(editor.preferences);
  const { packs, loaded } = $derived(settings);

  const gameHint = $derived.by(() => {
    if (!settings.gameLooks)
      return 'Draw blocks with the models and textures of the game that is installed here.';
    if (!loaded) return 'Reading…';
    return loaded.game
      ? `Using Minecraft ${loaded.game}, as it is installed here.`
      : 'No installed game was found. You can add its jar as a resource pack.';
  });

  function putAt(place: number, path: string): void {
    settings.set('packs', packs.filter((other) => other !== path).toSpliced(place, 0, path));
  }

  async function add(purpose: PathPurpose): Promise<void> {
    const path = await editor.session.choosePath(purpose);
    if (path) putAt(0, path);
  }
</script>

<Section title="3D view">
  <Field label="View distance">
    <NumberField
      unit="chunks"
      min={VIEW_DISTANCES.min}
      max={VIEW_DISTANCES.max}
      value={settings.distance}
      onchange={(chunks) => settings.set('distance', chunks)}
    />
  </Field>
  <Field label="Flying speed">
    <NumberField
      unit="blocks a second"
      min={FLYING_SPEEDS.min}
      max={FLYING_SPEEDS.max}
      value={settings.speed}
      onchange={(speed) => settings.set('speed', speed)}
    />
  </Field>
  <Field label="Shadows">
    <Switch checked={settings.shadows} onchange={(on) => settings.set('shadows', on)} />
  </Field>
  <Field label="The game’s looks" hint={gameHint}>
    <Switch checked={settings.gameLooks} onchange={(on) => settings.set('gameLooks', on)} />
  </Field>
  <Field
    label="Resource packs"
    hint={packs.length > 1 ? 'A pack hides what those under it have.' : undefined}
  >
    <div class="stack grow">
      {#each packs as path, place (place)}
        <div class="row">
          <span class="grow truncate" {@attach tooltip(path)}>{fileNameOf(path)}</span>
          <IconButton
            icon={ArrowUp}
            size="small"
            label="Move {fileNameOf(path)} up"
            disabled={place === 0}
            onclick={() => putAt(place - 1, path)}
          />
          <IconButton
            icon={X}
            size="small"
            label="Remove {fileNameOf(path)}"
            onclick={() => settings.set('packs', packs.toSpliced(place, 1))}
          />
        </div>
      {/each}
      <div class="row">
        <Button icon={Plus} disabled={packs.length === MAX_PACKS} onclick={() => add('file')}>
          Zip or jar…
        </Button>
        <Button icon={Plus} disabled={packs.length === MAX_PACKS} onclick={() => add('folder')}>
          Folder…
        </Button>
      </div>
      {#each loaded?.problems ?? [] as problem, place (place)}<p class="problem">{problem}</p>{/each}
    </div>
  </Field>
</Section>
