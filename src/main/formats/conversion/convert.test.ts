import { describe, expect, it } from 'vitest';
import { OLD_ITEMS } from '#shared/blocks/numeric.ts';
import { dataVersionOf } from '#shared/blocks/versions.ts';
import { parseSnbtCompound } from '#shared/nbt/snbt.ts';
import { registryOf } from '#shared/registries/registries.ts';
import { CHANGES } from './changes.ts';
import { convertBlockEntity, convertEntity } from './convert.ts';
import { missingIn } from './missing.ts';

function convert(kind, text, from, to) {
  const [left, versions] = [[], [dataVersionOf(from), dataVersionOf(to)] as const];
  const note = (what) => left.push(what);
  const nbt = parseSnbtCompound(kind === 'item' ? `{id:"minecraft:item",Item:${text}}` : text);
  const result =
    kind === 'block'
      ? convertBlockEntity(nbt, 'minecraft:stone', ...versions, note)
      : convertEntity(nbt, ...versions, note);
  return { nbt: kind === 'item' ? result.get('Item').value : result, left };
}

/** `@` stands for the game's namespace. */
const full = (text) => text.replaceAll('@', 'minecraft:');

/** Each is the kind, the versions and the older form, and then the newer form. */
const BOTH_WAYS = String.raw`
item 1.12.2 1.13.2 {id:"@dye",Count:3b,Damage:4s}
  {id:"@lapis_lazuli",Count:3b}
item 1.12.2 26.3 {id:"@iron_sword",Count:1b,Damage:7s,tag:{ench:[{id:22s,lvl:2s}],display:{Name:"Edge",Lore:["old"]}}}
  {id:"@iron_sword",count:1,components:{"@damage":7,"@enchantments":{"@sweeping_edge":2},"@custom_name":"Edge","@lore":["old"]}}
item 1.12.2 1.16.5 {id:"@spawn_egg",Count:1b,Damage:0s,tag:{EntityTag:{id:"@zombie_pigman"}}}
  {id:"@zombified_piglin_spawn_egg",Count:1b,tag:{EntityTag:{id:"@zombified_piglin"}}}
item 1.12.2 1.21.1 {id:"@filled_map",Count:1b,Damage:9s}
  {id:"@filled_map",count:1,components:{"@map_id":9}}
item 1.20.4 1.21.1 {id:"@scute",Count:64b,tag:{mine:1b,CustomModelData:5,Unbreakable:1b,HideFlags:4}}
  {id:"@turtle_scute",count:64,components:{"@custom_data":{mine:1b},"@custom_model_data":5,"@unbreakable":{show_in_tooltip:0b}}}
item 1.20.4 1.21.8 {id:"@leather_boots",Count:1b,tag:{display:{color:255},CustomModelData:5,HideFlags:64,CanDestroy:["@stone"]}}
  {id:"@leather_boots",count:1,components:{"@dyed_color":255,"@custom_model_data":{floats:[5f]},"@can_break":[{blocks:"@stone"}],"@tooltip_display":{hidden_components:["@dyed_color"]}}}
item 1.19.4 1.21.9 {id:"@shulker_box",Count:1b,tag:{BlockEntityTag:{Items:[{Slot:3b,id:"@chain",Count:2b}]}}}
  {id:"@shulker_box",count:1,components:{"@container":[{slot:3,item:{id:"@iron_chain",count:2}}]}}
item 1.20.4 1.21.5 {id:"@written_book",Count:1b,tag:{title:"T",author:"A",pages:['{"text":"p","bold":true}']}}
  {id:"@written_book",count:1,components:{"@written_book_content":{title:{raw:"T"},author:"A",pages:[{raw:{text:"p",bold:1b}}]}}}
item 1.19.4 1.21.1 {id:"@potion",Count:1b,tag:{Potion:"@water",CustomPotionEffects:[{Id:1,Duration:20}]}}
  {id:"@potion",count:1,components:{"@potion_contents":{potion:"@water",custom_effects:[{id:"@speed",duration:20}]}}}
item 1.20.4 1.21.1 {id:"@firework_rocket",Count:1b,tag:{Fireworks:{Flight:2b,Explosions:[{Type:2b,Colors:[I;1]}]}}}
  {id:"@firework_rocket",count:1,components:{"@fireworks":{flight_duration:2b,explosions:[{shape:"star",colors:[I;1]}]}}}
item 1.20.4 1.21.1 {id:"@shield",Count:1b,tag:{BlockEntityTag:{Base:14,Patterns:[{Pattern:"cre",Color:15}]}}}
  {id:"@shield",count:1,components:{"@base_color":"red","@banner_patterns":[{pattern:"@creeper",color:"black"}]}}
item 1.20.4 1.21.5 {id:"@tropical_fish_bucket",Count:1b,tag:{BucketVariantTag:65793}}
  {id:"@tropical_fish_bucket",count:1,components:{"@tropical_fish/pattern":"stripey","@tropical_fish/base_color":"orange","@tropical_fish/pattern_color":"white"}}
item 1.21.1 1.21.4 {id:"@stick",count:1,components:{"@food":{nutrition:1,eat_seconds:2f},"@fire_resistant":{}}}
  {id:"@stick",count:1,components:{"@food":{nutrition:1},"@consumable":{consume_seconds:2f},"@damage_resistant":{types:"#@is_fire"}}}
block 1.19.4 1.21.8 {id:"@sign",Text1:'"hi"',Text2:'""',Text3:'""',Text4:'""',Color:"red",GlowingText:1b}
  {id:"@sign",front_text:{messages:["hi","","",""],color:"red",has_glowing_text:1b},back_text:{messages:["","","",""],color:"black",has_glowing_text:0b},is_waxed:0b}
block 1.12.2 1.19.4 {id:"@mob_spawner",SpawnData:{id:"@snowman"},SpawnPotentials:[{Weight:2,Entity:{id:"@zombie_pigman"}}]}
  {id:"@mob_spawner",SpawnData:{entity:{id:"@snow_golem"}},SpawnPotentials:[{weight:2,data:{entity:{id:"@zombified_piglin"}}}]}
block 1.12.2 1.21.1 {id:"@banner",Patterns:[{Pattern:"bs",Color:1}]}
  {id:"@banner",patterns:[{pattern:"@stripe_bottom",color:"red"}]}
block 1.15.2 1.21.1 {id:"@skull",Owner:{Name:"a",Id:"00000001-0000-0002-0000-0003ffffffff",Properties:{textures:[{Value:"v"}]}}}
  {id:"@skull",profile:{name:"a",id:[I;1,2,3,-1],properties:[{name:"textures",value:"v"}]}}
block 1.19.4 1.21.1 {id:"@beehive",FlowerPos:{X:1,Y:2,Z:3},Bees:[{TicksInHive:4,EntityData:{id:"@bee",HivePos:{X:4,Y:5,Z:6}}}]}
  {id:"@beehive",flower_pos:[I;1,2,3],bees:[{ticks_in_hive:4,entity_data:{id:"@bee",hive_pos:[I;4,5,6]}}]}
block 1.20.4 1.21.4 {id:"@furnace",BurnTime:5s,CookTime:1s,CookTimeTotal:9s,Lock:"key"}
  {id:"@furnace",lit_time_remaining:5s,lit_total_time:5s,cooking_time_spent:1s,cooking_total_time:9s,lock:{components:{"@custom_name":'"key"'}}}
block 1.19.4 1.20.4 {id:"@beacon",Primary:3}
  {id:"@beacon",primary_effect:"@haste"}
item 1.20.4 1.21.1 {id:"@filled_map",Count:1b,tag:{Decorations:[{id:"+",type:26b,x:1d,z:2d,rot:180d}]}}
  {id:"@filled_map",count:1,components:{"@map_decorations":{"+":{type:"@red_x",x:1d,z:2d,rotation:180f}}}}
block 1.15.2 1.16.5 {id:"@furnace",RecipesUsedSize:1s,RecipeLocation0:"@glass",RecipeAmount0:3}
  {id:"@furnace",RecipesUsed:{"@glass":3}}
entity 1.21.4 1.21.5 {id:"@minecart",CustomDisplayTile:1b,DisplayState:{Name:"@stone"}}
  {id:"@minecart",DisplayState:{Name:"@stone"}}
block 1.12.2 1.13.2 {id:"SomeModsTank"}
  {id:"SomeModsTank"}
block 1.8.9 1.12.2 {id:"Trap"}
  {id:"@dispenser"}
entity 1.10.2 1.12.2 {id:"Skeleton",SkeletonType:1b,Passengers:[{id:"Guardian",Elder:1b},{id:"Zombie",ZombieType:6},{id:"Zombie"}]}
  {id:"@wither_skeleton",Passengers:[{id:"@elder_guardian"},{id:"@husk"},{id:"@zombie"}]}
entity 1.8.9 1.12.2 {id:"EntityHorse",Type:2,Passengers:[{id:"Zombie",IsVillager:1b,VillagerProfession:3},{id:"EntityHorse",Type:0}]}
  {id:"@mule",Passengers:[{id:"@zombie_villager",Profession:3},{id:"@horse"}]}
block 1.13.2 1.14.4 {id:"@chest",LootTable:"@chests/village_blacksmith"}
  {id:"@chest",LootTable:"@chests/village/village_weaponsmith"}
entity 1.15.2 1.16.5 {id:"@cow",DeathLootTable:"@entities/zombie_pigman"}
  {id:"@cow",DeathLootTable:"@entities/zombified_piglin"}
entity 1.20.4 1.21.8 {id:"@cow",CustomName:'{"text":"a","clickEvent":{"action":"run_command","value":"/say b"},"hoverEvent":{"action":"show_item","contents":{"id":"@scute","count":2,"tag":"{Damage:3}"}}}'}
  {id:"@cow",CustomName:{text:"a",click_event:{action:"run_command",command:"/say b"},hover_event:{action:"show_item",id:"@turtle_scute",count:2,components:{"@damage":3}}}}
item 1.15.2 1.21.8 {id:"@written_book",Count:1b,tag:{title:"T",author:"A",pages:['{"text":"","extra":[{"text":"a","hoverEvent":{"action":"show_item","value":"{Count:1b,id:\\"@grass\\"}"}}]}']}}
  {id:"@written_book",count:1,components:{"@written_book_content":{title:{raw:"T"},author:"A",pages:[{raw:{text:"",extra:[{text:"a",hover_event:{action:"show_item",id:"@short_grass"}}]}}]}}}
entity 1.15.2 1.21.8 {id:"@cow",CustomName:'{"text":"a","hoverEvent":{"action":"show_text","value":"b"}}'}
  {id:"@cow",CustomName:{text:"a",hover_event:{action:"show_text",value:"b"}}}
entity 1.21.8 1.21.9 {id:"@cow",CustomName:{text:"a",hover_event:{action:"show_item",id:"@chain"}}}
  {id:"@cow",CustomName:{text:"a",hover_event:{action:"show_item",id:"@iron_chain"}}}
entity 1.20.4 1.21.8 {id:"@boat",Type:"cherry",Passengers:[{id:"@zombie",CustomName:'"Z"',HandItems:[{id:"@stick",Count:1b},{}],HandDropChances:[1f,0.085f]}]}
  {id:"@cherry_boat",Passengers:[{id:"@zombie",CustomName:"Z",equipment:{mainhand:{id:"@stick",count:1}},drop_chances:{mainhand:1f}}]}
entity 1.21.1 1.21.4 {id:"@chest_boat",Type:"bamboo"}
  {id:"@bamboo_chest_raft"}
entity 1.15.2 1.21.4 {id:"@cow",UUIDMost:4294967298L,UUIDLeast:-1L,Attributes:[{Name:"generic.maxHealth",Base:5d}]}
  {id:"@cow",UUID:[I;1,2,-1,-1],attributes:[{id:"@max_health",base:5d}]}
entity 1.12.2 1.21.8 {id:"@item_frame",Facing:0b,TileX:1,TileY:2,TileZ:3}
  {id:"@item_frame",Facing:3b,block_pos:[I;1,2,3]}
entity 1.12.2 1.19.4 {id:"@painting",Facing:1b,Motive:"DonkeyKong"}
  {id:"@painting",facing:1b,variant:"@donkey_kong"}
entity 1.12.2 1.19.4 {id:"@ocelot",CatType:2}
  {id:"@cat",variant:"@red"}
entity 1.12.2 1.14.4 {id:"@villager",Profession:1,Career:2,CareerLevel:3}
  {id:"@villager",VillagerData:{type:"@plains",profession:"@cartographer",level:3}}
entity 1.12.2 26.3 {id:"@falling_block",Block:"@wool",Data:14}
  {id:"@falling_block",BlockState:{id:"@red_wool"}}
entity 1.20.1 26.3 {id:"@block_display",block_state:{Name:"@chain",Properties:{axis:"x"}}}
  {id:"@block_display",block_state:{id:"@iron_chain",properties:{axis:"x"}}}
item 1.12.2 1.21.8 {id:"@stick",Count:1b,Damage:0s,tag:{CanDestroy:["@grass","@planks","@grass_path"]}}
  {id:"@stick",count:1,components:{"@can_break":[{blocks:"@grass_block"},{blocks:"@oak_planks"},{blocks:"@dirt_path"}]}}
item 1.20.1 1.20.4 {id:"@stone",Count:1b,tag:{CanPlaceOn:["@grass","#@logs","mod:grass"]}}
  {id:"@stone",Count:1b,tag:{CanPlaceOn:["@short_grass","#@logs","mod:grass"]}}
item 1.21.8 1.21.9 {id:"@stone",count:1,components:{"@can_place_on":{blocks:["@chain","@dirt"]}}}
  {id:"@stone",count:1,components:{"@can_place_on":{blocks:["@iron_chain","@dirt"]}}}
block 1.16.5 26.1 {id:"@jigsaw",final_state:"@chain[axis=x]"}
  {id:"@jigsaw",final_state:"@iron_chain[axis=x]"}
entity 1.21.4 1.21.5 {id:"@pig",Saddle:1b,FallDistance:2f}
  {id:"@pig",equipment:{saddle:{id:"@saddle",count:1}},drop_chances:{saddle:2f},fall_distance:2d}
entity 1.21.4 1.21.5 {id:"@potion",Item:{id:"@lingering_potion",count:1}}
  {id:"@lingering_potion",Item:{id:"@lingering_potion",count:1}}
`
  .trim()
  .split(/\n(?! )/)
  .map((entry) => /^(\S+) (\S+) (\S+) (.+)\n +(.+)$/.exec(full(entry)).slice(1));

describe.each(BOTH_WAYS)('%s from %s to %s: %s', (kind, from, to, older, newer) => {
  it('goes forwards', () =>
    expect(convert(kind, older, from, to)).toEqual({ nbt: parseSnbtCompound(newer), left: [] }));
  it('goes back', () =>
    expect(convert(kind, newer, to, from)).toEqual({ nbt: parseSnbtCompound(older), left: [] }));
});

it.each([
  ['block', `{id:"@sign",back_text:{messages:["a","","",""]},is_waxed:1b}`, ['back_text', 'is_waxed']],
  [
    'item',
    `{id:"@stick",count:1,components:{item_model:"a:b",max_stack_size:3}}`,
    ['@item_model of stick', '@max_stack_size of stick'],
  ],
  ['entity', `{id:"@cow",active_effects:[{id:"@oozing"}]}`, ['@oozing']],
])('says what an older %s has no room for', (kind, text, left) => {
  expect(convert(kind, full(text), '26.1', '1.19.4').left).toEqual(left.map(full));
});

it.each([
  ['block', '{id:"@banner",patterns:[{pattern:"@flow",color:"red"}]}', '{id:"@banner",Patterns:[]}'],
  [
    'entity',
    '{id:"@cow",active_effects:[{id:"@speed",duration:-1}]}',
    '{id:"@cow",ActiveEffects:[{Id:1,Duration:2147483647}]}',
  ],
])('gives an older %s the nearest that it can hold', (kind, newer, older) => {
  expect(convert(kind, full(newer), '26.1', '1.18.2').nbt).toEqual(parseSnbtCompound(full(older)));
});

it.each([
  ['1.15.2', ['@density']],
  ['1.18.2', ['@generic.scale', '@density']],
  ['1.20.6', []],
])('names the enchantments and attributes that %s lacks', (version, names) => {
  const sword = '{id:"@iron_sword",components:{"@enchantments":{"@density":1,"@sweeping_edge":1,"a:b":1}}}';
  const text = `{id:"@zombie",attributes:[{id:"@scale"},{id:"@max_health"}],equipment:{mainhand:${sword}}}`;
  const { nbt } = convert('entity', full(text), '26.1', version);
  expect(missingIn('entity', nbt, dataVersionOf(version))).toEqual(names.map(full));
});

it('splits a mob of an MCEdit schematic, which does not give its version', () => {
  expect(convert('entity', '{id:"Skeleton",SkeletonType:2b}', '1.12.2', '1.13.2').nbt).toEqual(
    parseSnbtCompound('{id:"minecraft:stray"}'),
  );
});

it.each([
  ['1.20.4', '1.21.8', `'{"text":"a","clickEvent":{"action":"open_url","value":"b"}}'`, '"a"', ['open_url']],
  ['1.21.8', '1.20.4', '{text:"a",click_event:{action:"custom",id:"b"}}', `'{"text":"a"}'`, ['custom']],
  [
    '1.21.8',
    '1.20.4',
    '{text:"a",click_event:{action:"run_command",command:"say b"}}',
    `'{"text":"a","clickEvent":{"action":"run_command","value":"/say b"}}'`,
    [],
  ],
  [
    '1.15.2',
    '1.21.8',
    String.raw`'{"text":"a","hoverEvent":{"action":"show_entity","value":"{type:zombie_pigman,id:\\"0-0-0-0-1\\",name:Bo}"}}'`,
    '{text:"a",hover_event:{action:"show_entity",id:"@zombified_piglin",uuid:"0-0-0-0-1",name:"Bo"}}',
    [],
  ],
])('carries an event from %s to %s, or leaves it out: %s', (from, to, before, after, clicks) => {
  const cow = (name) => full(`{id:"@cow",CustomName:${name}}`);
  expect(convert('entity', cow(before), from, to)).toEqual({
    nbt: parseSnbtCompound(cow(after)),
    left: clicks.map((action) => `a click that does ${action}`),
  });
});

it('is in order', () => {
  const versions = CHANGES.map(([version]) => version);
  expect(versions).toEqual([...new Set(versions)].sort((a, b) => a - b));
});

it.each(['1.13.2', '1.14.4', '1.16.5', '1.19.4', '1.20.4', '1.21.1', '1.21.3'])(
  'gives every item and entity of %s a name that 26.1 has',
  (version) => {
    const [from, to] = [version, '26.1'].map(dataVersionOf);
    const items = registryOf('item', from).ids.map((id) => `{id:"${id}",Count:1b}`);
    const riders = registryOf('entity_type', from).ids.map((id) => `{id:"${id}"}`);
    const attributes = registryOf('attribute', from).ids.map((id) => `{Name:"${id}"}`);
    const all = parseSnbtCompound(
      `{id:"minecraft:pig",Attributes:[${from < dataVersionOf('1.21') ? attributes : ''}],Items:[${items}],Passengers:[${riders}]}`,
    );
    expect(missingIn('entity', convertEntity(all, from, to), to)).toEqual([]);
  },
);

it('gives every numbered item a name that 1.13 has', () => {
  const { accepts } = registryOf('item', dataVersionOf('1.13.2'));
  expect(Object.values(OLD_ITEMS).filter((name) => !accepts(`minecraft:${name}`))).toEqual([]);
});
