import { stageOf } from './entities.ts';
import { newRig } from './rig.ts';

/** A rig, with short ways to make entities and to look at them. */
export async function newYard(options = {}) {
  const rig = await newRig(options);
  const { entities, tagged, result } = stageOf(rig.project);
  const all = (type) => entities().index.byType.list(`minecraft:${type}`);
  return {
    ...rig,
    tagged,
    result,
    all,
    /** Each is `TYPE X Y Z NBT`. */
    summon: (...lines) => rig.run(...lines.map((line) => `summon ${line}`)),
    /** What lies about, such as `['3 redstone']`. */
    dropped: () =>
      all('item')
        .map((item) => item.get('Item').value)
        .map((stack) => `${stack.get('count').value} ${stack.get('id').value.replace('minecraft:', '')}`)
        .sort(),
    /** How many records so many more ticks make. */
    async recordsIn(ticks) {
      const { length } = rig.project.workspace.history.recording;
      await rig.step(ticks);
      return rig.project.workspace.history.recording.length - length;
    },
  };
}

/** An item entity, for `summon`. */
export const item = (pos, name, count = 1, more = '') =>
  `item ${pos} {Item:{id:${name},count:${count}},${more}}`;
