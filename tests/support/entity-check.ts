// Compares a project's entities with a recording's, tick by tick, as the console shows them.
import { parseSnbtCompound } from '#shared/nbt/snbt.ts';
import { getCompound, getCompounds, getList, getNumber, getString } from '#shared/nbt/tag.ts';

export class EntityCheck {
  project;
  spec;
  /** By number: each entity as it was last listed. */
  known = new Map();

  constructor(project, spec) {
    this.project = project;
    this.spec = spec;
  }

  /** The entity and its riders, measured from the recording's origin. */
  read(nbt) {
    const item = getCompound(nbt, 'Item');
    const entity = {
      type: getString(nbt, 'id'),
      pos: getList(nbt, 'Pos').map(({ value }, axis) => value - this.spec.origin[axis]),
      motion: [0, 1, 2].map((axis) => getList(nbt, 'Motion')[axis]?.value ?? 0),
      item: item && `${getNumber(item, 'count') ?? 1}x ${getString(item, 'id')}`,
    };
    return [entity, ...getCompounds(nbt, 'Passengers').flatMap((rider) => this.read(rider))];
  }

  async present() {
    const lines = (await this.project.run('entity list')).map(({ id }) => `entity get ${id}`);
    const outcomes = [];
    // A request runs as many of its lines as fit in a slice.
    while (outcomes.length < lines.length)
      outcomes.push(...(await this.project.request('console.run', { lines: lines.slice(outcomes.length) })));
    return outcomes.flatMap(({ value }) => this.read(parseSnbtCompound(value)));
  }

  /** Call it after each tick in turn. */
  async faultsAt(tick) {
    const { expected, tolerance, watch } = this.spec;
    const { entities = [], gone = [] } = expected.find((row) => row.tick === tick) ?? {};
    for (const entity of this.known.values()) entity.motion = undefined;
    for (const entity of entities) this.known.set(entity.entity, { ...entity });
    for (const number of gone) this.known.delete(number);

    const near = (wanted, found) =>
      !wanted || wanted.every((value, axis) => Math.abs(value - found[axis]) <= tolerance);
    const left = await this.present();
    const faults = [];
    for (const wanted of this.known.values()) {
      const at = left.findIndex(
        ({ type, item, pos, motion }) =>
          type === wanted.type &&
          (!wanted.item || item === wanted.item) &&
          near(wanted.pos, pos) &&
          near(wanted.motion, motion),
      );
      if (at < 0) faults.push(`missing ${JSON.stringify(wanted)}`);
      else left.splice(at, 1);
    }
    const isWatched = ({ pos }) =>
      pos.every((value, axis) => value >= watch.min[axis] && value < watch.max[axis] + 1);
    return [...faults, ...left.filter(isWatched).map((found) => `extra ${JSON.stringify(found)}`)];
  }
}
