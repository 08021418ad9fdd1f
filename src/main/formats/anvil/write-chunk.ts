// Writes edits into a chunk in its own version's form. Every tag that they do not touch stays as it is.
import { OLD_NAMES } from '#shared/blocks/numeric.ts';
import { AIR, type BlockStates } from '#shared/blocks/states.ts';
import { PLAINS, type BlockEntity, type ChunkData, type PendingTick } from '#shared/chunk.ts';
import {
  compound,
  compoundList,
  getCompounds,
  getList,
  tag,
  withTags,
  type Compound,
  type Tag,
} from '#shared/nbt/tag.ts';
import { cellIndex, cellPos, Section, SECTION_VOLUME } from '#shared/section.ts';
import { codeOfState } from '../legacy/codes.ts';
import { hasVariants, variantData } from '../legacy/variants.ts';
import { getPos, posTags, without, writeBlockEntity } from '../tags.ts';
import { VERSION } from '../versions.ts';
import { writeBiomeContainer } from './biomes.ts';
import { sectionY } from './blank-chunk.ts';
import type { ChunkEdit } from './chunk-edit.ts';
import { formOf, withBody, type ChunkForm } from './chunk-form.ts';
import { writeNumberedSection } from './numbered-sections.ts';
import { writePalettedSection } from './paletted-sections.ts';
import { sectionsByY } from './read-chunk.ts';

const LIGHT_BYTES = SECTION_VOLUME / 2;

/** Leaves entities alone: where they go is the caller's choice. */
export function writeTerrain(root: Compound, edit: ChunkEdit, states: BlockStates): Compound {
  const form = formOf(root);
  const { keys } = form;
  const changes: Record<string, Tag | undefined> = { [keys.sections]: writeSections(form, edit, states) };
  const numbered = form.blocks === 'numbered';
  const blockEntities = numbered ? withVariants(edit, form, states) : edit.after.blockEntities;
  if (edit.blockEntities > 0 || blockEntities !== edit.after.blockEntities) {
    changes[keys.blockEntities] = writeBlockEntities(form, blockEntities);
  }
  if (edit.ticks) Object.assign(changes, writeTicks(form, edit.after, states));

  // The game rebuilds what is missing, and trusts what is there.
  const stale = numbered ? { LightPopulated: tag.byte(0) } : { isLightOn: undefined, Heightmaps: undefined };
  if (numbered) changes.HeightMap = heightMapOf(edit.after);
  return withBody(root, withTags(form.body, { ...changes, ...stale }));
}

export function withEntities(root: Compound, entities: readonly Compound[]): Compound {
  const { body, keys } = formOf(root);
  return withBody(root, withTags(body, { [keys.entities]: compoundList(entities) }));
}

function writeSections(form: ChunkForm, edit: ChunkEdit, states: BlockStates): Tag {
  const { before, after, sections, biomeSections } = edit;
  const stored = sectionsByY(form);
  // An older form has its biomes elsewhere, by number. The user is told that those stay as they are.
  for (const sy of form.blocks === 'container' ? biomeSections : []) {
    const biomes = writeBiomeContainer(after.biomes.get(sy) ?? PLAINS);
    stored.set(sy, withTags(stored.get(sy) ?? compound({ Y: sectionY(sy) }), { biomes }));
  }
  for (const sy of sections) {
    const [old, now] = [before, after].map((chunk) => chunk.sections.get(sy) ?? new Section());
    let tags = stored.get(sy) ?? compound({ Y: sectionY(sy) });
    if (form.blocks === 'container' && !tags.has('biomes'))
      tags = withTags(tags, { biomes: writeBiomeContainer(PLAINS) });
    const numbered = form.blocks === 'numbered';
    stored.set(
      sy,
      numbered ? writeNumberedSection(tags, old, now, states) : writePalettedSection(tags, now, form, states),
    );
  }
  const relights = form.blocks === 'container' || form.dataVersion >= VERSION.relights;
  const ordered = [...stored].sort(([a], [b]) => a - b).map(([, tags]) => tags);
  return compoundList(
    ordered.map((tags) => (relights ? without(tags, 'BlockLight', 'SkyLight') : withLight(tags))),
  );
}

/** Before 1.14 the game cannot load a section that has no light. */
function withLight(section: Compound): Compound {
  if (section.has('BlockLight')) return section;
  const SkyLight = tag.byteArray(new Int8Array(LIGHT_BYTES).fill(-1));
  return withTags(section, { BlockLight: tag.byteArray(new Int8Array(LIGHT_BYTES)), SkyLight });
}

/** Nor one without its heights, before 1.13. */
function heightMapOf({ sections }: ChunkData): Tag {
  const heights = new Int32Array(256);
  for (const [sy, section] of sections) {
    for (let cell = 0; cell < SECTION_VOLUME; cell++) {
      if (section.get(cell) !== AIR)
        heights[cell & 255] = Math.max(heights[cell & 255], sy * 16 + (cell >> 8) + 1);
    }
  }
  return tag.intArray(heights);
}

/** Beds, banners, skulls, pots and note blocks that changed get the block entity that says what they now are. */
function withVariants(edit: ChunkEdit, form: ChunkForm, states: BlockStates): readonly BlockEntity[] {
  const { before, after } = edit;
  const found = new Map(after.blockEntities.map((entity) => [String(entity.pos), entity]));
  let changed = false;
  for (const sy of edit.sections) {
    const section = after.sections.get(sy);
    const varied = section?.palette.map((id) => hasVariants(states.get(id).name));
    if (!section || !varied?.includes(true)) continue;
    for (let cell = 0; cell < SECTION_VOLUME; cell++) {
      if (!varied[section.cells[cell]] || section.get(cell) === before.sections.get(sy)?.get(cell)) continue;
      const pos = cellPos(edit.at[0], sy, edit.at[1], cell);
      const nbt = variantData(states.get(section.get(cell)), found.get(String(pos))?.nbt, form.dataVersion);
      if (nbt) found.set(String(pos), { pos, nbt });
      changed = true;
    }
  }
  return changed ? [...found.values()] : after.blockEntities;
}

/** One that is stored without a position cannot be shown or edited, but is kept. */
function writeBlockEntities({ body, keys }: ChunkForm, entities: readonly BlockEntity[]): Tag {
  const unplaced = getCompounds(body, keys.blockEntities).filter((stored) => !getPos(stored));
  return compoundList([...entities.map(writeBlockEntity), ...unplaced]);
}

function writeTicks(
  { body, keys, blocks }: ChunkForm,
  chunk: ChunkData,
  states: BlockStates,
): Record<string, Tag> {
  const { ticks } = chunk;
  const write = (tick: PendingTick): Compound => {
    const name = blocks === 'numbered' ? oldTarget(tick, chunk, states) : tick.target;
    return compound({
      i: tag.string(name),
      p: tag.int(tick.priority),
      t: tag.int(tick.delay),
      ...posTags(tick.pos),
    });
  };
  if (blocks === 'numbered') return { [keys.block]: compoundList(ticks.map(write)) };
  const lists = (['block', 'fluid'] as const).flatMap((queue) => {
    const queued = ticks.filter((tick) => tick.queue === queue);
    return queued.length + getList(body, keys[queue]).length > 0
      ? [[keys[queue], compoundList(queued.map(write))]]
      : [];
  });
  return Object.fromEntries(lists);
}

/** The old game matched a tick to its block by id, and a lit torch, say, had an id of its own. */
function oldTarget({ pos, target }: PendingTick, { sections }: ChunkData, states: BlockStates): string {
  const state = states.get(sections.get(pos[1] >> 4)?.get(cellIndex(...pos)) ?? AIR);
  if (/^minecraft:(water|lava)$/.test(state.name)) return state.name.replace(':', ':flowing_');
  const name = state.name === target && OLD_NAMES[(codeOfState(state) ?? -1) >> 4];
  return name ? `minecraft:${name}` : target;
}
