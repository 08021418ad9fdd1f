import { describe, expect, it } from 'vitest';
import { heldBy } from '#main/game/items/slots.ts';
import { projectWithData, expectResults } from '../support/game.ts';
import { newProject } from '../support/project.ts';

describe('items', () => {
  it.each(['1.21.4', '26.1'])('are given, counted and cleared in %s', async (gameVersion) => {
    const project = await newProject({ gameVersion });
    await project.run(
      'dummy A spawn',
      'give A ender_pearl 20',
      'give A ender_pearl 13',
      'give A stick[custom_data={a:1,b:2}]',
    );
    await expectResults(project, {
      'data get entity A Inventory[{Slot:2b}].count': 1,
      'execute if items entity A hotbar.* ender_pearl[count~{min:16}]': 32,
      'execute if items entity A container.* *[custom_data~{a:1}]': 1,
      'execute if items entity A container.* *[custom_data={a:1}]': null,
      'execute if items entity A container.* *[max_stack_size=64|damage]': 1,
      'clear A ender_pearl 17': 17,
      'clear A *[!custom_data] 0': 16,
      'item replace entity A armor.feet with stone': null,
      'item replace entity A armor.feet with iron_boots[damage=0]': 1,
      'execute if data entity A Inventory[].components."minecraft:damage"': null,
      'item replace entity A weapon with bow 2': null,
      'item replace entity A weapon with bow': 1,
      'enchant A sharpness': null,
      'enchant A infinity': 1,
      'enchant A mending': null,
      'execute if items entity A weapon bow[enchantments~[{enchantments:"infinity"}],enchantments={infinity:1}]': 1,
      'give A stone 6401': null,
    });
  });

  it('keep their old form before 1.20.5', async () => {
    const project = await newProject({ gameVersion: '1.16.5' });
    await project.run(
      'dummy A spawn',
      'replaceitem entity A armor.head iron_helmet{mine:1b}',
      'give A iron_sword',
      'enchant A sharpness 2',
    );
    await expectResults(project, {
      'execute if data entity A Inventory[{Slot:103b,Count:1b,tag:{mine:1b,Damage:0}}]': 1,
      'data get entity A SelectedItem.tag.Enchantments[{id:"minecraft:sharpness"}].lvl': 2,
      'clear A iron_helmet{mine:2b}': null,
      'clear A iron_helmet{mine:1b}': 1,
    });
  });

  it.each([
    ['armor_stand', 'armor.head', 'equipment.head'],
    ['zombie', 'weapon.offhand', 'equipment.offhand'],
    ['item_display', 'contents', 'item'],
    ['item_frame', 'contents', 'Item'],
    ['chest_minecart', 'container.26', 'Items[{Slot:26b}]'],
    ['villager', 'mob.inventory.0', 'Inventory[0]'],
  ])('go from a container to the slots of %s', async (type, slot, path) => {
    const project = await projectWithData({}, { gameVersion: '26.1' });
    await project.run(
      'setblock 0 0 0 barrel',
      'item replace block 0 0 0 container.3 with apple 5',
      `summon ${type} 0 5 0`,
    );
    await expectResults(project, {
      [`item replace entity @n ${slot} from block 0 0 0 container.3 {function:"set_count",count:2,add:true}`]: 1,
      [`data get entity @n ${path}.count`]: 7,
      'item replace entity @n enderchest.0 with stone': null,
      'execute if items block 0 0 0 container.* apple[food]': 5,
    });
  });
});

it('an item has its own model, and a disc whose song is removed plays none', async () => {
  const project = await projectWithData({});
  await project.run('dummy A spawn', 'give A music_disc_cat[!jukebox_playable,!glider]');
  await expectResults(project, {
    'execute if items entity A weapon *[item_model="music_disc_cat"]': 1,
    'data get entity A SelectedItem.components': 1,
  });
  const { entities, recipes } = project.workspace.game;
  expect(recipes.song(heldBy(entities.player('A')))).toBeUndefined();
});
