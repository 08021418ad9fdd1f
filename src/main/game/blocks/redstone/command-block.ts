import { messageOf } from '#shared/errors.ts';
import type { Pos } from '#shared/geometry.ts';
import { compound, getNumber, getString, tag, withTags, type Tag } from '#shared/nbt/tag.ts';
import type { Cell } from '../../../engine/ticking/cell.ts';
import type { Level } from '../../../engine/world/level.ts';
import { named, type Family } from '../family.ts';
import { isPowered, MAX_POWER } from '../power.ts';
import { behind } from '../support.ts';

/** The game's limit on the length of a chain. */
const MAX_CHAIN = 65_536;
const BLANK = compound({ id: tag.string('minecraft:command_block') });

/** Runs commands at the permission level of those stored in a project. */
export interface StoredCommands {
  /** Throws unless the line is a command that can be stored. */
  check(line: string): void;
  runStored(line: string, level: Level, origin: Pos): unknown;
}

const isCommandBlock = named('*command_block');
const isChain = named('chain_command_block');
const isRepeating = named('repeating_command_block');

const flag = ({ data }: Cell, key: string): boolean => Boolean(getNumber(data, key));
const isActive = (cell: Cell): boolean => flag(cell, 'powered') || flag(cell, 'auto');

function store(cell: Cell, key: string, value: Tag): void {
  if ((getNumber(cell.data, key) ?? 0) !== value.value)
    cell.setData(withTags(cell.data ?? BLANK, { [key]: value }));
}

/** A conditional block needs the one behind it to have succeeded. */
function checkCondition(cell: Cell): boolean {
  const previous = cell.side(behind(cell.block));
  const met =
    !cell.block.is('conditional') || (isCommandBlock(previous.block) && flag(previous, 'SuccessCount'));
  store(cell, 'conditionMet', tag.byte(Number(met)));
  return met;
}

function arm(cell: Cell): void {
  checkCondition(cell);
  cell.scheduleTick(1);
}

export function commandBlocks(commands: StoredCommands): Family {
  /** A block runs once in a tick, which is what ends a chain that loops. */
  const ran = { serial: -1, places: new Set<string>() };

  function isFirstRun({ physics, level, pos, data }: Cell): boolean {
    if (getNumber(data, 'UpdateLastExecution') === 0) return true;
    if (ran.serial !== physics.phases.serial) ran.places.clear();
    ran.serial = physics.phases.serial;
    const { size } = ran.places;
    return ran.places.add(`${level.index} ${pos}`).size > size;
  }

  function succeeds(line: string, level: Level, pos: Pos): boolean {
    const where = { dimension: level.index, pos };
    try {
      commands.check(line);
    } catch (error) {
      level.world.log({
        ...where,
        type: 'unsupported',
        text: `Unsupported command "${line}": ${messageOf(error)}`,
      });
      return false;
    }
    let success = false;
    level.world.attempt(() => void (success = commands.runStored(line, level, pos) !== 0), where);
    return success;
  }

  /** Returns the cell afresh, since a command may change any amount of the world. */
  function perform({ level, pos, data, block }: Cell): Cell {
    const line = getString(data, 'Command')?.trim();
    const success = Boolean(line && succeeds(line, level, pos));
    const cell = level.cell(...pos);
    if (cell.block.type === block.type) store(cell, 'SuccessCount', tag.int(Number(success)));
    return cell;
  }

  function runChain(first: Cell): void {
    let cell = first;
    for (let length = 0; length < MAX_CHAIN && isChain(cell.block); length++) {
      const { facing } = cell.block;
      if (isActive(cell) && !checkCondition(cell)) {
        store(cell, 'SuccessCount', tag.int(0));
      } else if (isActive(cell)) {
        if (!isFirstRun(cell)) return;
        cell = perform(cell);
        cell.notifyComparators();
      }
      cell = cell.side(facing);
    }
  }

  return {
    members: isCommandBlock,
    reading: ({ data }) => Math.min(MAX_POWER, getNumber(data, 'SuccessCount') ?? 0),

    placed: (cell) => cell.update(cell.block),
    neighbourChanged(cell) {
      const powered = isPowered(cell);
      if (powered === flag(cell, 'powered')) return;
      store(cell, 'powered', tag.byte(Number(powered)));
      if (powered && !flag(cell, 'auto') && !isChain(cell.block)) arm(cell);
    },

    dataLoaded(cell, previous) {
      // An impulse block that is always active runs when it is made so, and not again when it is copied or woken.
      const switchedOn =
        flag(cell, 'auto') && !(previous ? getNumber(previous, 'auto') : flag(cell, 'conditionMet'));
      if (
        isRepeating(cell.block)
          ? isActive(cell)
          : switchedOn && !flag(cell, 'powered') && !isChain(cell.block)
      )
        arm(cell);
    },

    tick(cell) {
      const { block, level, pos } = cell;
      if (isChain(block)) return;
      const met = flag(cell, 'conditionMet');
      if (isRepeating(block)) checkCondition(cell);
      if (met) runChain(perform(cell).side(block.facing));
      else if (block.is('conditional')) store(cell, 'SuccessCount', tag.int(0));

      const after = level.cell(...pos);
      if (isRepeating(after.block) && isActive(after)) after.scheduleTick(1);
      after.notifyComparators();
    },
  };
}
