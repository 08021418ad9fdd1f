import { MAX_PACKS } from '#shared/api/view.ts';
import { clamp } from '#shared/clamp.ts';
import type { Preferences } from '../client/preferences.svelte.ts';
import type { CameraMode } from './camera/pointer-controls.ts';
import { drawnIn } from './scene/stage.ts';

/** In chunks. The default depends on whether there is a graphics card. */
export const VIEW_DISTANCES = { min: 2, max: 28, hardware: 14, software: 7 };
/** In blocks a second. */
export const FLYING_SPEEDS = { min: 2, max: 200, usual: 16 };

const DEFAULTS = {
  camera: 'orbit',
  gameLooks: true,
  packs: [] as unknown[],
  map: true,
  entities: true,
  invisibles: false,
  shadows: true,
};
type Choices = typeof DEFAULTS & { distance: number; speed: number };

/** What came of reading the packs. */
interface LoadedLooks {
  readonly game: string | null;
  readonly blocks: number;
  readonly problems: readonly string[];
}

/** The user's choices about the 3D view. Reading one is reactive. */
class ViewSettings {
  /** Undefined while they are being read. */
  loaded = $state.raw<LoadedLooks>();
  /** While the camera is in a stand-in's eyes, it turns on the spot. */
  firstPerson = $state(false);
  private readonly preferences: Preferences;

  // Derived, since reading a preference that is not stored yet follows every other one too.
  readonly distance = $derived(within(VIEW_DISTANCES, this.get('distance', VIEW_DISTANCES[drawnIn()])));
  readonly speed = $derived(within(FLYING_SPEEDS, this.get('speed', FLYING_SPEEDS.usual)));
  readonly mode: CameraMode = $derived(
    this.firstPerson || this.get('camera', DEFAULTS.camera) === 'fly' ? 'fly' : 'orbit',
  );
  readonly shadows = $derived(this.get('shadows', DEFAULTS.shadows));
  readonly map = $derived(this.get('map', DEFAULTS.map));
  readonly entities = $derived(this.get('entities', DEFAULTS.entities));
  /** Whether to draw barriers, light blocks, structure voids and markers. */
  readonly invisibles = $derived(this.get('invisibles', DEFAULTS.invisibles));
  /** Whether to use the installed game's models and textures. */
  readonly gameLooks = $derived(this.get('gameLooks', DEFAULTS.gameLooks));
  private readonly storedPacks = $derived(this.get('packs', DEFAULTS.packs));
  /** Paths, the uppermost first. */
  readonly packs = $derived(this.storedPacks.filter((path) => typeof path === 'string').slice(0, MAX_PACKS));

  constructor(preferences: Preferences) {
    this.preferences = preferences;
  }

  set<Key extends keyof Choices>(key: Key, value: Choices[Key]): void {
    this.preferences.set(`viewport.${key}`, value);
  }

  private get<Key extends keyof Choices>(key: Key, fallback: Choices[Key]): Choices[Key] {
    return this.preferences.get(`viewport.${key}`, fallback) as Choices[Key];
  }
}

function within({ min, max }: { min: number; max: number }, value: number): number {
  return clamp(Math.round(value), min, max);
}

const made = new WeakMap<Preferences, ViewSettings>();

/** The view and the settings dialog share one. It outlives both, so it has a root of its own. */
export function settingsOf(preferences: Preferences): ViewSettings {
  if (!made.has(preferences)) $effect.root(() => void made.set(preferences, new ViewSettings(preferences)));
  return made.get(preferences) as ViewSettings;
}
