import { printCompound } from '#shared/nbt/snbt.ts';
import { compound } from '#shared/nbt/tag.ts';
import { resultOf } from './game.ts';
import { newProject } from './project.ts';

/** Drives a project's entities with the game's own commands. */
export function stageOf(project) {
  const entities = () => project.workspace.game.entities;
  const tagged = (name) => entities().index.byTag.list(name)[0];
  return {
    project,
    entities,
    tagged,
    /** Runs lines that must succeed. */
    async run(...lines) {
      for (const line of lines) {
        const outcome = await project.run(line.startsWith('tick ') ? line : `game ${line}`);
        if (outcome.success === false) throw new Error(`${line}: ${JSON.stringify(outcome)}`);
      }
    },
    result: (line) => resultOf(project, line),
    /** One key of the first entity with a tag, as SNBT with whole numbers written short. */
    read: (name, key) =>
      printCompound(compound({ v: tagged(name).get(key) }))
        .slice(3, -1)
        .replaceAll(/\.0(?=[df])/g, ''),
    /** The first tags of those that a selector finds, in its order. */
    async names(selector, prefix = '') {
      await project.run('game data modify storage t:t found set value []');
      await project.run(
        `game execute ${prefix}as ${selector} run data modify storage t:t found append from entity @s Tags[0]`,
      );
      return project.workspace.game.storage
        .get('t:t')
        .get('found')
        .value.map(({ value }) => value)
        .join(' ');
    },
  };
}

export async function newStage(gameVersion = '26.1') {
  return stageOf(await newProject({ gameVersion }));
}
