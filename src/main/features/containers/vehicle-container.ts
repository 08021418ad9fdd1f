import { withNamespace } from '#shared/blocks/states.ts';
import { mapPos } from '#shared/editing/region.ts';
import { getString, tag, withTags, type Compound } from '#shared/nbt/tag.ts';
import { changeEntity, findEntity } from '../../engine/edits/entities.ts';
import { positionOf } from '../../engine/world/entities.ts';
import type { Level } from '../../engine/world/level.ts';
import { fullnessOf } from '../../game/blocks/containers/fullness.ts';
import type { Slots } from '../../game/blocks/containers/inventory.ts';
import { cargoSizeOf, hasCargo } from '../../game/entities/minecarts/cargo.ts';
import type { EntityType } from '../../game/entities/types/entity-type.ts';
import type { EntityTypes } from '../../game/entities/types/types.ts';
import { readItems, sameStack, stackSizeOf, writeStack } from '../../game/items/stack.ts';
import type { Container } from './container.ts';

/** A chest or hopper minecart, or a boat with a chest. */
export class VehicleContainer implements Container {
  readonly places = [];
  readonly limitFor = stackSizeOf;
  private readonly level: Level;
  private readonly id: string;
  private readonly type: EntityType;

  static of(level: Level, id: string, types: EntityTypes): Container | undefined {
    const name = getString(level.entities.get(id), 'id');
    const type = name && types.get(withNamespace(name));
    return type && hasCargo({ type }) ? new VehicleContainer(level, id, type) : undefined;
  }

  private constructor(level: Level, id: string, type: EntityType) {
    this.level = level;
    this.id = id;
    this.type = type;
  }

  get name(): string {
    return this.type.id;
  }

  get slots(): Slots {
    return readItems(this.data, cargoSizeOf({ type: this.type }));
  }

  /** Through a detector rail. */
  get reading(): number | null {
    return this.type.physics === 'minecart' ? fullnessOf(this.slots) : null;
  }

  write(slots: Slots, updates: boolean): number {
    const { level, id, data, type } = this;
    const changed = this.slots.filter((stack, slot) => !sameStack(stack, slots[slot])).length;
    if (changed === 0) return 0;
    const items = slots.flatMap((stack, slot) =>
      stack ? tag.compound(writeStack(stack, slot, type.version)) : [],
    );
    changeEntity(level, id, withTags(data, { Items: tag.list(items) }));
    if (updates) level.at(...mapPos(positionOf(data), Math.floor)).notifyComparators();
    return changed;
  }

  dropLootTable(): void {
    const { level, id, data } = this;
    if (data.has('LootTable'))
      changeEntity(level, id, withTags(data, { LootTable: undefined, LootTableSeed: undefined }));
  }

  private get data(): Compound {
    return findEntity(this.level, this.id);
  }
}
