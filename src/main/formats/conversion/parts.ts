// Where entities, block entities and items hold one another, in any version.
import { blockEntityTypeOf } from '#shared/blocks/block-entity-types.ts';
import { withNamespace } from '#shared/blocks/states.ts';
import { short } from '#shared/wording.ts';
import { idIn, put, take, within, words, type Draft } from './draft.ts';
import type { DataKind } from './rule.ts';

export interface DataPart {
  readonly kind: DataKind;
  readonly data: Draft;
  /** For one that has no `id` of its own. */
  readonly impliedId: string;
}

const SPAWNED = 'SpawnData SpawnData.entity SpawnPotentials.Entity SpawnPotentials.data.entity';

const HELD: Record<DataKind, Partial<Record<DataKind, string[]>>> = {
  entity: {
    entity: words(`Passengers ${SPAWNED}`),
    blockEntity: ['TileEntityData'],
    item: words(`Item item Items Inventory HandItems ArmorItems equipment.* body_armor_item SaddleItem ArmorItem
      DecorItem Trident Potion FireworksItem weapon Offers.Recipes.buy Offers.Recipes.buyB Offers.Recipes.sell`),
  },
  blockEntity: {
    entity: words(`${SPAWNED} Bees.EntityData bees.entity_data spawn_data.entity
      normal_config.spawn_potentials.data.entity ominous_config.spawn_potentials.data.entity`),
    item: words(
      `Items item RecordItem Book config.key_item server_data.items_to_eject shared_data.display_item`,
    ),
    components: ['components'],
  },
  item: {
    entity: ['tag.EntityTag'],
    blockEntity: ['tag.BlockEntityTag'],
    item: ['tag.Items', 'tag.ChargedProjectiles'],
    components: ['components'],
  },
  components: {
    entity: ['minecraft:entity_data', 'minecraft:bees.entity_data'],
    blockEntity: ['minecraft:block_entity_data'],
    item: words('container.item bundle_contents charged_projectiles use_remainder').map(withNamespace),
  },
};

export function idOfPart({ data, impliedId }: DataPart): string {
  return idIn(data) || impliedId;
}

/** It and all that it holds, each before its own contents. */
export function partsOf(part: DataPart, found: DataPart[] = []): DataPart[] {
  const { kind, data } = part;
  if (kind === 'item' && !data.has('id')) return found;
  if (kind === 'components') addNamespaces(data);
  found.push(part);
  for (const [held, paths] of Object.entries(HELD[kind]) as [DataKind, string[]][]) {
    for (const path of paths) {
      for (const inner of within(data, path)) {
        // From 1.18 a spawner's `SpawnData` only wraps the entity.
        if (path === 'SpawnData' && inner.has('entity')) continue;
        partsOf({ kind: held, data: inner, impliedId: impliedBy(part, held) }, found);
      }
    }
  }
  return found;
}

function impliedBy(holder: DataPart, held: DataKind): string {
  const id = idOfPart(holder);
  if (held === 'components') return id;
  if (holder.kind === 'entity' || holder.kind === 'blockEntity') return '';
  return held === 'blockEntity' ? blockEntityOfItem(id) : entityOfItem(id);
}

export function blockEntityOfItem(id: string): string {
  return id === 'shield' ? 'banner' : short(blockEntityTypeOf(withNamespace(id)) ?? id);
}

export function entityOfItem(id: string): string {
  return id.replace(/_spawn_egg$/, '');
}

/** The game takes a typed component without one. */
function addNamespaces(components: Draft): void {
  for (const key of [...components.keys()]) {
    if (!key.includes(':')) put(components, key.replace(/^!?/, '$&minecraft:'), take(components, key));
  }
}
