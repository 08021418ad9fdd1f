// Sculk hears nothing here, but what was under way when a world was saved runs its course.
import { DOWN } from '#shared/direction.ts';
import { ALL_FACES } from '../../../engine/ticking/material.ts';
import { allBut } from '../directions.ts';
import { named, type Family } from '../family.ts';
import { notifyPowered } from '../power.ts';
import { behind } from '../support.ts';

const PHASE = 'sculk_sensor_phase';
const COOLDOWN_TICKS = 10;

const sensors: Family = {
  members: named('*sculk_sensor'),
  // A calibrated one takes its input from behind.
  outputs: (sensor) => (sensor.power === 0 ? 0 : sensor.has('facing') ? allBut(behind(sensor)) : ALL_FACES),
  signal: ({ block }) => block.power,
  strongSignal: ({ block }, toward) => (toward === DOWN ? block.power : 0),
  tick(ref) {
    const { block } = ref;
    if (block.properties[PHASE] !== 'active') return void ref.become(block.with(PHASE, 'inactive'));
    ref.become(block.with(PHASE, 'cooldown').with('power', 0));
    ref.scheduleTick(COOLDOWN_TICKS, 0, block);
    notifyPowered(ref, block, DOWN);
  },
  removed(ref, old) {
    if (old.properties[PHASE] === 'active') notifyPowered(ref, old, DOWN);
  },
};

export const sculk: Family[] = [
  sensors,
  { members: named('sculk_shrieker'), tick: (ref) => ref.become(ref.block.with('shrieking', false)) },
  { members: named('sculk_catalyst'), tick: (ref) => ref.become(ref.block.with('bloom', false)) },
];
