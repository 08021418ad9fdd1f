// What the forms for animations and effects offer.
import { EASINGS, ORDERS } from '#shared/api/sequences.ts';
import { DIRECTION_NAMES } from '#shared/direction.ts';
import { grammarFor } from '#shared/mcfunction/grammar.ts';
import { registryOf } from '#shared/registries/registries.ts';
import { shortId, wordedOptions } from '../../../ui/format.ts';

export const ANIMATIONS = [
  { value: 'slide', label: 'Slide', hint: 'One block a frame. What it passes over comes back.' },
  { value: 'reveal', label: 'Reveal', hint: 'Hidden now, the blocks appear in turn.' },
  { value: 'remove', label: 'Remove', hint: 'The blocks vanish in turn.' },
  { value: 'blink', label: 'Blink', hint: 'Lamps light and doors open, and back. Other blocks vanish.' },
  { value: 'toggle', label: 'Toggle', hint: 'Lamps light and doors open. Other blocks vanish.' },
  { value: 'glide', label: 'Glide, turn or scale', hint: 'Smoothly, as display entities.' },
  {
    value: 'flipbook',
    label: 'Flip-book',
    hint: 'Select a frame and capture it. Then change it or select another, and capture again.',
  },
] as const;

export const EFFECTS = [
  { value: 'title', label: 'Title', hint: "Large text on every player's screen." },
  { value: 'chat', label: 'Chat message', hint: 'Sent to every player.' },
  { value: 'sound', label: 'Sound', hint: undefined },
  { value: 'particles', label: 'Particles', hint: undefined },
  { value: 'function', label: 'Function', hint: undefined },
  { value: 'command', label: 'Game command', hint: undefined },
  {
    value: 'camera',
    label: 'Camera cue',
    hint: 'Plays here only. An exported pack leaves it out.',
  },
] as const;

export type Kind = (typeof ANIMATIONS | typeof EFFECTS)[number]['value'];

export const DIRECTIONS = wordedOptions(DIRECTION_NAMES);
export const ORDER_CHOICES = wordedOptions(ORDERS);
export const SPREAD_CHOICES = [{ value: 'together' as const, label: 'All at once' }, ...ORDER_CHOICES];
export const AXIS_CHOICES = [
  { value: 'y', label: 'The vertical (y)' },
  { value: 'x', label: 'East to west (x)' },
  { value: 'z', label: 'North to south (z)' },
] as const;
export const EASING_CHOICES = EASINGS.map((value) => ({
  value,
  label: value === 'linear' ? 'None' : `Ease ${value.replace('-', ' and ')}`,
}));
export const COLORS = wordedOptions([
  'white',
  'gold',
  'yellow',
  'red',
  'green',
  'aqua',
  'blue',
  'light_purple',
  'gray',
]);

const USUAL_SOUNDS = `block.piston.extend block.piston.contract block.iron_door.open block.iron_door.close
  block.wooden_door.open block.wooden_door.close block.iron_trapdoor.open block.fence_gate.open block.chest.open
  block.grindstone.use block.stone.place block.stone.break block.glass.break block.anvil.land block.lever.click
  block.bell.use block.note_block.bell block.note_block.chime block.note_block.harp block.note_block.pling
  block.beacon.activate block.beacon.deactivate block.end_portal.spawn block.portal.travel block.fire.extinguish
  entity.generic.explode entity.lightning_bolt.thunder entity.firework_rocket.launch entity.firework_rocket.blast
  entity.player.levelup entity.experience_orb.pickup entity.enderman.teleport entity.ender_dragon.growl
  entity.wither.spawn item.totem.use ui.button.click ui.toast.challenge_complete ambient.cave`.split(/\s+/);

/** All that the version has, with those that suit a sequence first. */
export function soundsOf(dataVersion: number): string[] {
  const all = new Set(registryOf('sound', dataVersion).ids.map(shortId).sort());
  return [...new Set([...USUAL_SOUNDS.filter((id) => all.has(id)), ...all])];
}

/** Particles that need options, as older and newer versions write them. */
const WITH_OPTIONS = [
  'dust 1 0 0 1',
  'dust{color:[1.0,0.0,0.0],scale:1}',
  'block stone',
  'block{block_state:"stone"}',
  'falling_dust sand',
  'falling_dust{block_state:"sand"}',
];

/** Those that the version takes as they stand. */
export function particlesOf(dataVersion: number): string[] {
  const grammar = grammarFor(dataVersion);
  return [...registryOf('particle', dataVersion).ids.map(shortId), ...WITH_OPTIONS]
    .filter((particle) => grammar.parse(`particle ${particle} 0 0 0`).ok)
    .sort();
}
