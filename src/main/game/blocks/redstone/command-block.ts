import type { Pos } from '#shared/geometry.ts';
import { textToStored } from '#shared/mcfunction/text/encode.ts';
import { plainText } from '#shared/mcfunction/text/text.ts';
import { getNumber, getString, tag, tagsEqual, type Tag } from '#shared/nbt/tag.ts';
import { TICKS_PER_SECOND } from '#shared/timing.ts';
import type { BlockRef } from '../../../engine/ticking/block-ref.ts';
import type { Level } from '../../../engine/world/level.ts';
import type { World } from '../../../engine/world/world.ts';
import { storeTags } from '../block-data.ts';
import { named, type Family } from '../family.ts';
import { isPowered, MAX_POWER } from '../power.ts';
import { behind } from '../support.ts';

/** The game's limit on the length of a chain. */
const MAX_CHAIN = 65_536;

const YAWS = { south: 0, west: 90, north: 180, east: 270 };
const NO_OUTPUT: CommandOutput = { successes: 0 };

export interface CommandOutput {
  /** How many of its branches succeeded. */
  readonly successes: number;
  readonly message?: string;
}

export type RunCommand = (line: string, level: Level, pos: Pos, yaw: number) => CommandOutput;

const isCommandBlock = named('*command_block');
const isChain = named('chain_command_block');
const isRepeating = named('repeating_command_block');

const flag = ({ data }: BlockRef, key: string): boolean => Boolean(getNumber(data, key));
const isActive = (ref: BlockRef): boolean => flag(ref, 'powered') || flag(ref, 'auto');

function storeNumber(ref: BlockRef, key: string, value: Tag): void {
  if ((getNumber(ref.data, key) ?? 0) !== value.value) storeTags(ref, { [key]: value });
}

/** The game stamps it with the time of day. Here that is the project's own clock, so that a run can be repeated. */
function keepOutput(ref: BlockRef, message: string, { tick, info }: World): void {
  const seconds = Math.floor(tick / TICKS_PER_SECOND);
  const time = [Math.floor(seconds / 3600) % 24, Math.floor(seconds / 60) % 60, seconds % 60];
  const stamp = plainText(`[${time.map((part) => String(part).padStart(2, '0')).join(':')}] `);
  const output = textToStored({ ...stamp, extra: [plainText(message)] }, info.dataVersion);
  if (!tagsEqual(output, ref.data?.get('LastOutput'))) storeTags(ref, { LastOutput: output });
}

/** A conditional block needs the one behind it to have succeeded. */
function checkCondition(ref: BlockRef): boolean {
  const previous = ref.side(behind(ref.block));
  const met =
    !ref.block.is('conditional') || (isCommandBlock(previous.block) && flag(previous, 'SuccessCount'));
  storeNumber(ref, 'conditionMet', tag.byte(Number(met)));
  return met;
}

function arm(ref: BlockRef): void {
  checkCondition(ref);
  ref.scheduleTick(1);
}

export function commandBlocks(world: World, runCommand: RunCommand): Family {
  /** A block runs once in a tick, which is what ends a chain that loops. */
  const ran = { serial: -1, places: new Set<string>() };

  function isFirstRun({ level, pos, data }: BlockRef): boolean {
    if (getNumber(data, 'UpdateLastExecution') === 0) return true;
    if (ran.serial !== world.tickSerial) ran.places.clear();
    ran.serial = world.tickSerial;
    const { size } = ran.places;
    return ran.places.add(`${level.index} ${pos}`).size > size;
  }

  /** Returns a new ref, since a command may change any amount of the world. */
  function perform({ level, pos, data, block }: BlockRef): BlockRef {
    const line = getString(data, 'Command')?.trim();
    const yaw = YAWS[block.properties.facing as keyof typeof YAWS] ?? YAWS.east;
    const { successes, message } = line ? runCommand(line, world.levels[level.index], pos, yaw) : NO_OUTPUT;
    const ref = level.at(...pos);
    if (ref.block.type !== block.type) return ref;
    storeNumber(ref, 'SuccessCount', tag.int(successes));
    if (message && getNumber(ref.data, 'TrackOutput') !== 0) keepOutput(ref, message, world);
    return ref;
  }

  function runChain(first: BlockRef): void {
    let ref = first;
    for (let length = 0; length < MAX_CHAIN && isChain(ref.block); length++) {
      const { facing } = ref.block;
      if (isActive(ref) && !checkCondition(ref)) {
        storeNumber(ref, 'SuccessCount', tag.int(0));
      } else if (isActive(ref)) {
        if (!isFirstRun(ref)) return;
        ref = perform(ref);
        ref.notifyComparators();
      }
      ref = ref.side(facing);
    }
  }

  return {
    members: isCommandBlock,
    reading: ({ data }) => Math.min(MAX_POWER, getNumber(data, 'SuccessCount') ?? 0),

    placed: (ref) => ref.update(ref.block),
    neighbourChanged(ref) {
      const powered = isPowered(ref);
      if (powered === flag(ref, 'powered')) return;
      storeNumber(ref, 'powered', tag.byte(Number(powered)));
      if (powered && !flag(ref, 'auto') && !isChain(ref.block)) arm(ref);
    },

    dataLoaded(ref, previous) {
      // An impulse block that is always active runs when it is made so, and not again when it is copied or woken.
      const switchedOn =
        flag(ref, 'auto') && !(previous ? getNumber(previous, 'auto') : flag(ref, 'conditionMet'));
      if (isRepeating(ref.block) ? isActive(ref) : switchedOn && !flag(ref, 'powered') && !isChain(ref.block))
        arm(ref);
    },

    tick(ref) {
      const { block, level, pos } = ref;
      if (isChain(block)) return;
      const met = flag(ref, 'conditionMet');
      if (isRepeating(block)) checkCondition(ref);
      if (met) runChain(perform(ref).side(block.facing));
      else if (block.is('conditional')) storeNumber(ref, 'SuccessCount', tag.int(0));

      const after = level.at(...pos);
      if (isRepeating(after.block) && isActive(after)) after.scheduleTick(1);
      after.notifyComparators();
    },
  };
}
