// Plays the recordings of a real server through the console, and compares each tick.
import { readdirSync, readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { parseSnbtCompound } from '#shared/nbt/snbt.ts';
import { getCompounds, getNumber, getString } from '#shared/nbt/tag.ts';
import { dataPath } from './data.ts';
import { EntityCheck } from './entity-check.ts';

const CONTAINERS = /hopper|dropper|dispenser|barrel|shulker_box|chest/;

/** Such as `vanilla-traces/piston_race`. */
export function recordingNames(sets = ['vanilla-traces', 'more-recordings']) {
  if (!process.env.TICKSTONE_DATA) return [];
  return sets.flatMap((set) =>
    readdirSync(dataPath(set), { withFileTypes: true })
      .filter((entry) => entry.isDirectory())
      .map(({ name }) => `${set}/${name}`),
  );
}

export class Recording {
  project;
  name;
  spec;

  constructor(project, name) {
    this.project = project;
    this.name = name;
    this.spec = JSON.parse(readFileSync(dataPath(name, 'case.json'), 'utf8'));
  }

  at(pos) {
    return pos.map((value, axis) => value + this.spec.origin[axis]).join(' ');
  }

  async place() {
    const { placement, settleTicks } = this.spec;
    const path = JSON.stringify(dataPath(this.name, 'structure.snbt'));
    await this.project.run(`place file ${path} ${this.at([0, 0, 0])} ${placement}`);
    if (settleTicks > 0) await this.project.run(`tick step ${settleTicks}`);
  }

  /** The commands for the actions of a tick. */
  actions(tick) {
    return this.spec.actions
      .filter((action) => action.tick === tick)
      .map(({ kind, pos, state = 'air', type, nbt }) => {
        if (kind === 'summon') return `entity add ${type} ${this.at(pos)} ${nbt}`;
        return kind === 'use' ? `use ${this.at(pos)}` : `setblock ${this.at(pos)} ${state}`;
      });
  }

  /** The watched box, as a map from `x,y,z` to a state and from `x,y,z#slot` to an item. */
  async snapshot() {
    const { watch, origin } = this.spec;
    const blocks = await this.project.run(`blocks ${this.at(watch.min)} ${this.at(watch.max)}`);
    const keyOf = (block) => origin.map((value, axis) => block[axis] - value).join();
    const found = new Map(blocks.map((block) => [keyOf(block), block[3]]));
    const containers = blocks.filter((block) => CONTAINERS.test(block[3]));
    const lines = containers.map(([x, y, z]) => `block ${x} ${y} ${z}`);
    const outcomes = lines.length > 0 ? await this.project.request('console.run', { lines }) : [];
    for (const [index, container] of containers.entries()) {
      const { nbt } = outcomes[index]?.value ?? (await this.project.run(lines[index]));
      for (const item of getCompounds(parseSnbtCompound(nbt ?? '{}'), 'Items')) {
        const count = getNumber(item, 'count') ?? getNumber(item, 'Count') ?? 1;
        found.set(`${keyOf(container)}#${getNumber(item, 'Slot')}`, `${count}x ${getString(item, 'id')}`);
      }
    }
    return found;
  }

  /** Compares every tick. Returns the hash at each, taken once its actions are made, and at the end. */
  async play() {
    const hashes = [];
    let previous = await this.snapshot();
    let changeTicks = 0;
    const entities = new EntityCheck(this.project, this.spec);
    for (let tick = 0; tick < this.spec.ticks; tick++) {
      hashes.push(await this.project.run(...this.actions(tick), 'hash'));
      await this.project.run('tick step');
      const next = await this.snapshot();
      const where = `${this.name}, tick ${tick}`;
      if (this.spec.tolerance) expect(await entities.faultsAt(tick), where).toEqual([]);
      if ('blockChangeTicks' in this.spec) changeTicks += Number(changes(previous, next).length > 0);
      else expect(changes(previous, next), where).toEqual(this.expected(tick));
      previous = next;
    }
    expect(changeTicks).toBe(this.spec.blockChangeTicks ?? changeTicks);
    return [...hashes, await this.project.run('hash')];
  }

  expected(tick) {
    const { blocks = [], items = [] } = this.spec.expected.find((entry) => entry.tick === tick) ?? {};
    return [
      ...blocks.map(({ pos, from, to }) => `${pos}: ${from} → ${to}`),
      ...items.map(({ pos, slot, from, to }) => `${pos}#${slot}: ${from} → ${to}`),
    ].sort();
  }
}

function changes(before, after) {
  const keys = [...new Set([...before.keys(), ...after.keys()])].filter(
    (key) => before.get(key) !== after.get(key),
  );
  const show = (snapshot, key) => snapshot.get(key) ?? (key.includes('#') ? '' : 'minecraft:air');
  return keys.map((key) => `${key}: ${show(before, key)} → ${show(after, key)}`).sort();
}
