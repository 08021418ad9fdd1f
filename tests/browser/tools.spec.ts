// One window serves every test here, since starting the app costs more than any of them.
import { accessibilityFaults } from './support/accessibility.ts';
import { TestApp } from './support/app.ts';
import { expect, test } from './support/fixtures.ts';
import { Stage, topOf } from './support/stage.ts';
import { enter, runAction } from './support/window.ts';

/** Pixels from a face to its arrow's head. */
const ARROW = 44;
const EAST = [1, 0, 0];
const UP = [0, 1, 0];
const ABOVE_FLOOR = '-24 64 -24 24 90 24';

let app;
let page;
let stage;

const card = () => page.getByRole('region', { name: 'Tool options' });
const field = (name) => card().getByLabel(name, { exact: true });
const button = (name) => card().getByRole('button', { name, exact: true });
const take = (name) =>
  page.getByRole('toolbar', { name: 'Tools' }).getByRole('button', { name, exact: true }).click();
const inHand = () => page.getByRole('toolbar', { name: 'Tools' }).getByRole('button', { pressed: true });
const press = (key) => page.keyboard.press(key);
const short = (text) => text.replaceAll('minecraft:', '');
const stateAt = async (pos) => short((await app.run(`block ${pos}`)).state);
const built = async () => (await app.run(`blocks ${ABOVE_FLOOR}`)).map((block) => short(block.join(' ')));
const counted = async (box = ABOVE_FLOOR) => JSON.parse(short(JSON.stringify(await app.run(`count ${box}`))));
const selected = async () =>
  (await app.request('selection.get')).region.map(({ min, max }) => [...min, ...max].join(' '));
const expectSize = (text) => expect(page.getByTestId('selection-size')).toContainText(text);

async function given(...commands) {
  await app.run(...commands);
  await stage.settle();
}

/** Takes a block in hand with the Pick tool. */
async function hold(state) {
  await given(`setblock 5 64 5 ${state} strict`);
  await take('Pick');
  await stage.click([5.5, 64.4, 5.5]);
  await given('setblock 5 64 5 air strict');
}

/** Checks that one undo takes back the whole of the last gesture. */
async function expectOneUndo(blocks = []) {
  await stage.element.focus();
  await press('ControlOrMeta+z');
  await expect.poll(built).toEqual(blocks);
}

test.beforeAll(async ({ browser }) => {
  app = new TestApp(await browser.newContext(), process.env.TICKSTONE_APP);
  page = await app.open({ commands: ['fill -9 63 -9 9 63 9 sandstone'] });
  stage = new Stage(page);
  await stage.look([3.5, 76, 13], [0.5, 64, 0.5]);
});

test.beforeEach(async () => {
  await take('Select');
  await given(`delete ${ABOVE_FLOOR} strict`, 'fill -9 63 -9 9 63 9 sandstone', 'select none');
});

test.afterEach(() => expect(app.errors).toEqual([]));

test.afterAll(async () => {
  await app.dispose();
  await app.context.close();
});

test('select: a drag makes a box, its handles resize and move it, and Escape backs out', async () => {
  await stage.drag(topOf(-2, 63, -2), topOf(2, 63, 2));
  await expect.poll(selected).toEqual(['-2 63 -2 2 63 2']);
  await expect(card().getByRole('button', { name: 'Sandstone 25' })).toBeVisible();

  await stage.drag([3, 63.5, 0.5], [5, 63.5, 0.5]);
  await expect.poll(selected).toEqual(['-2 63 -2 4 63 2']);
  const arrow = stage.beyond([1.5, 64, 0.5], UP, ARROW);
  await stage.drag(arrow, arrow.with(1, arrow[1] + 2));
  await expect.poll(selected).toEqual(['-2 65 -2 4 65 2']);

  await stage.pull(topOf(6, 63, 5), topOf(4, 63, 4));
  await press('Escape');
  await page.mouse.up();
  await expectSize('7 × 1 × 5');
  await press('Escape');
  await expect.poll(selected).toEqual([]);
});

test('select: boxes add and subtract, corners are typed, and Delete empties just that', async () => {
  await stage.drag(topOf(-2, 63, -2), topOf(2, 63, 2));
  await enter(field('To X'), 3);
  await expectSize('30 blocks');
  await page.keyboard.down('Alt');
  await stage.drag(topOf(-1, 63, -1), topOf(1, 63, 1));
  await page.keyboard.up('Alt');
  await page.keyboard.down('Shift');
  await stage.drag(topOf(5, 63, 0), topOf(5, 63, 1));
  await page.keyboard.up('Shift');
  await expectSize('23 blocks');

  await press('Delete');
  await expect.poll(() => counted('-9 63 -9 9 63 9')).toEqual({ sandstone: 19 * 19 - 23 });
  expect([await stateAt('0 63 0'), await stateAt('5 63 1')]).toEqual(['sandstone', 'air']);
});

test('select: connected blocks, and a click that inspects', async () => {
  await given('fill 0 64 0 3 64 0 gold_block', 'setblock 3 64 1 gold_block', 'setblock 5 64 0 gold_block');
  await card().getByRole('radio', { name: 'Connected blocks of one type' }).click();
  await stage.click(topOf(0, 64, 0));
  await expect(card().getByRole('button', { name: 'Block of gold 5' })).toBeVisible();

  await card().getByRole('radio', { name: 'Box', exact: true }).click();
  await stage.click(topOf(5, 64, 0));
  await expect.poll(selected).toEqual(['5 64 0 5 64 0']);
  await expect(page.getByRole('heading', { name: 'Block of gold' })).toBeVisible();
});

test('select: an entity is dragged, and deleted', async () => {
  await given('entity add armor_stand 2.5 64 2.5');
  const places = async () => (await app.run('entity list')).map(({ pos }) => pos);
  await stage.hover([2.5, 64.8, 2.5]);
  await expect(stage.element).toContainText(/armor stand/i);
  await stage.click([2.5, 64.8, 2.5]);
  await expect(card()).toContainText('Drag the entity');
  const arrow = stage.beyond([3, 64.5, 2.5], EAST, ARROW);
  await stage.drag(arrow, arrow.with(0, arrow[0] + 2));
  await expect.poll(places).toEqual([[4.5, 64, 2.5]]);
  await press('Delete');
  await expect.poll(places).toEqual([]);
});

test('pick and place: facing, half and axis follow the click and the camera', async () => {
  await given('fill 0 64 0 0 65 0 stone');
  await hold('oak_stairs[facing=west]');
  await take('Place');
  await stage.click(topOf(2, 63, 2));
  await stage.click([0.5, 65.8, 1]);
  await expect.poll(() => stateAt('0 65 1')).toContain('oak_stairs[facing=north,half=top');
  expect(await stateAt('2 64 2')).toContain('oak_stairs[facing=north,half=bottom');

  await hold('oak_log');
  await take('Place');
  await stage.pull(topOf(4, 63, 0));
  await press('Escape');
  await page.mouse.up();
  await stage.click([1, 64.5, 0.5]);
  await expect.poll(() => stateAt('1 64 0')).toBe('oak_log[axis=x]');
  expect(await stateAt('4 64 0')).toBe('air');
});

test('place and break: a bed has two halves, and fences connect', async () => {
  await hold('red_bed');
  await take('Place');
  await stage.click(topOf(0, 63, 0));
  const bed = [
    '0 64 -1 red_bed[facing=north,occupied=false,part=head]',
    '0 64 0 red_bed[facing=north,occupied=false,part=foot]',
  ];
  await expect.poll(built).toEqual(bed);
  await stage.settle();
  await take('Break');
  await stage.click([0.5, 64.5, 0.5]);
  await expect.poll(built).toEqual([]);
  await expectOneUndo(bed);

  await hold('oak_fence');
  await take('Place');
  await stage.click(topOf(3, 63, 2));
  await stage.click(topOf(4, 63, 2));
  await expect.poll(() => stateAt('3 64 2')).toContain('east=true');
  expect(await stateAt('4 64 2')).toContain('west=true');
});

test('place: a drag lays dust over a step as one undo, a key turns the block, and a failure says why', async () => {
  await given('setblock 1 64 0 stone');
  await press('ControlOrMeta+b');
  await page.keyboard.type('piston');
  await press('ControlOrMeta+b');
  await page.keyboard.type('redstone dust\n');
  await press('p');
  await stage.drag(topOf(-1, 63, 0), topOf(3, 63, 1));
  await expect.poll(counted).toEqual({ redstone_wire: 6, stone: 1 });
  expect(await stateAt('1 65 0')).toContain('redstone_wire');
  await expectOneUndo(['1 64 0 stone']);

  await given('setblock 1 65 0 stone');
  await stage.click([1.5, 65.5, 1]);
  await expect(page.getByText('Redstone dust has nothing to hold it there.')).toBeVisible();

  await hold('piston');
  await take('Place');
  await stage.hover(topOf(4, 63, 4));
  await press('r');
  await expect(card()).toContainText('facing down');
  await stage.click(topOf(4, 63, 4));
  await expect.poll(() => stateAt('4 64 4')).toContain('facing=down');
  expect(await accessibilityFaults(page, '[aria-label="Tool options"]')).toEqual([]);
});

test('terrain and biomes: a stroke raises and paints the ground, and the tools share the block in hand', async () => {
  await runAction(page, 'Raise the ground');
  await enter(field('Radius'), 2);
  await stage.drag(topOf(-2, 63, 0), topOf(2, 63, 0));
  await expect.poll(() => counted('-2 65 0 2 66 0')).toEqual({ sandstone: 5 });
  await expectOneUndo();

  await card().getByRole('radio', { name: 'Paint' }).click();
  await enter(field('Pattern'), 'clay');
  const hotbar = page.getByRole('toolbar', { name: 'Hotbar' });
  await expect(hotbar.getByRole('button', { pressed: true })).toHaveAccessibleName('Clay');
  await stage.settle();
  await stage.click(topOf(0, 63, 0));
  await expect.poll(() => counted('-9 63 -9 9 63 9')).toMatchObject({ clay: 21 });
  await stage.click(topOf(0, 63, 0));
  await expect(page.getByText('no ground that is not clay already')).toBeVisible();
  await enter(field('Pattern'), 'clay,mud');
  await expect(hotbar).toContainText('In hand: clay,mud');
  expect(await accessibilityFaults(page, '[aria-label="Tool options"]')).toEqual([]);

  await take('Biome brush');
  await enter(field('Biome'), 'Dark forest');
  await stage.click(topOf(5, 63, 5));
  await expect(page.getByTestId('hovered-biome')).toHaveText('Biome: Dark forest');
  expect(await app.run('biome -8 63 -8')).toBe('minecraft:plains');
  await press('ControlOrMeta+a');
  await expectSize('19 × 1 × 19');
  await button('Fill the selection').click();
  await expect.poll(() => app.run('biome -8 0 -8')).toBe('minecraft:dark_forest');
  expect(await accessibilityFaults(page, '[aria-label="Tool options"]')).toEqual([]);
});

test('world settings are changed and undone in their form, and the project is renamed', async () => {
  const form = page.getByRole('dialog');
  const settings = () => app.request('world.settings');
  await given('select 2 63 4 2 63 4');
  await runAction(page, 'World settings');
  await enter(form.getByLabel('Name'), 'Keep');
  await form.getByRole('button', { name: 'From the selection' }).click();
  await form.getByRole('radio', { name: 'Adventure' }).click();
  await form.getByLabel('Search game rules').fill('doDaylight');
  await form.getByRole('switch').click();
  await expect.poll(settings).toMatchObject({
    name: 'Keep',
    spawn: { pos: [2, 64, 4] },
    gameMode: 'adventure',
    rules: { advance_time: 0 },
  });
  expect(await accessibilityFaults(page, 'dialog[open]')).toEqual([]);
  await form.getByRole('button', { name: 'Undo' }).click();
  await expect(form.getByRole('switch')).toBeChecked();
  await form.getByRole('button', { name: 'Done' }).click();

  await runAction(page, 'Rename project');
  await form.getByLabel('Name').fill('Castle');
  await press('Enter');
  await expect(page).toHaveTitle('Castle · Tickstone');
  expect((await app.request('app.state')).recent[0].name).toBe('Castle');
});

test('use: a lever lights its lamp', async () => {
  await given('setblock 0 64 0 redstone_lamp', 'setblock 1 64 0 lever[face=floor]');
  await take('Use');
  await stage.click([1.5, 64.1, 0.5]);
  await expect.poll(() => stateAt('0 64 0')).toBe('redstone_lamp[lit=true]');
  await stage.click(topOf(0, 64, 0));
  await expect(page.getByText('Using redstone lamp changes nothing.')).toBeVisible();
});

test('the switch says whether an edit sends block updates', async () => {
  await given('fill 0 64 0 2 64 0 stone', 'fill 0 65 0 2 65 0 torch');
  const updates = card().getByRole('switch', { name: 'Block updates' });
  await take('Break');
  await updates.click();
  await expect(updates).toHaveText('No updates');
  await stage.click([0.5, 64.5, 1]);
  await press('n');
  await expect(updates).toHaveText('Updates on');
  await stage.click([2.5, 64.5, 1]);
  await expect.poll(built).toEqual(['1 64 0 stone', '0 65 0 torch', '1 65 0 torch']);
});

test('sphere brush: a stroke is one undo, and keeps to its mask', async () => {
  await take('Sphere brush');
  await enter(field('Radius'), 1);
  await enter(field('Pattern'), 'gold_block');
  await field('Mask').fill('#a');
  await page.getByRole('option', { name: '#air' }).click();
  await stage.drag(topOf(-2, 63, 2), topOf(2, 63, 2));
  // The cap of a sphere of radius 1 is a cross, which five steps smear into 7 + 5 + 5 blocks.
  await expect.poll(counted).toEqual({ gold_block: 17 });
  expect(await counted('-9 63 -9 9 63 9')).toEqual({ sandstone: 19 * 19 });
  await expectOneUndo();
});

test('cylinder brush: it stands on the surface, and Escape drops a stroke', async () => {
  await take('Cylinder brush');
  await enter(field('Radius'), 1);
  await enter(field('Height'), 4);
  await enter(field('Pattern'), 'bricks');
  await stage.pull(topOf(5, 63, 4), topOf(3, 63, 4));
  await press('Escape');
  await page.mouse.up();
  await press(']');
  await stage.click(topOf(0, 63, 0));
  await expect.poll(counted).toEqual({ bricks: 21 * 4 });
  expect(await counted('-2 64 -2 2 67 2')).toEqual({ bricks: 21 * 4 });
});

test('line: by two clicks, or by a drag', async () => {
  await take('Line');
  await enter(field('Pattern'), 'glass');
  await stage.click(topOf(0, 63, 0));
  await stage.click(topOf(2, 63, 2));
  const diagonal = ['0 64 0 glass', '1 64 1 glass', '2 64 2 glass'];
  await expect.poll(built).toEqual(diagonal);
  await stage.drag(topOf(-1, 63, 4), topOf(3, 63, 4));
  await expect.poll(() => counted('-1 64 4 3 64 4')).toEqual({ glass: 5 });
  await expectOneUndo(diagonal);
});

test('fill: it says what would change, and changes nothing until it is applied', async () => {
  await take('Fill');
  await stage.drag(topOf(-2, 63, -2), topOf(4, 63, 4));
  await enter(field('Pattern'), 'stoon');
  await expect(card()).toContainText('Unknown block minecraft:stoon');
  await expect(button('Apply')).toBeDisabled();
  await enter(field('Pattern'), '70%stone,30%andesite');
  await expect(card()).toContainText('49 blocks will change');
  expect(await counted('-2 63 -2 4 63 4')).toEqual({ sandstone: 49 });

  await button('Apply').click();
  await expect(inHand()).toHaveAccessibleName('Select');
  const { stone, andesite } = await counted('-2 63 -2 4 63 4');
  expect(stone + andesite).toBe(49);
});

test('replace: only what is found changes, and it keeps its facing', async () => {
  await given('setblock 0 64 0 oak_stairs[facing=east]', 'setblock 3 64 3 stone', 'setblock -2 64 -2 stone');
  await take('Replace');
  await stage.drag(topOf(-2, 64, -2), topOf(3, 64, 3));
  await card().getByRole('button', { name: 'Oak stairs 1' }).click();
  await enter(field('With'), 'brick_stairs');
  await expect(card()).toContainText('1 block will change');
  await button('Apply').click();
  await expect.poll(() => stateAt('0 64 0')).toContain('brick_stairs[facing=east');
  expect(await counted()).toEqual({ stone: 2, brick_stairs: 1 });
});

test('walls: the four sides of a box that is pulled up by its knob', async () => {
  await take('Walls');
  await enter(field('Pattern'), 'bricks');
  await stage.drag(topOf(-2, 63, -2), topOf(2, 63, 2));
  await stage.drag([0.5, 64, 0.5], [0.5, 66, 0.5]);
  await expect(card()).toContainText('48 blocks will change');
  await press('Enter');
  await expect.poll(counted).toEqual({ bricks: 32 });
  expect(await counted('-1 64 -1 1 65 1')).toEqual({});
});

test('hollow: a shell is left, now or at a later tick', async () => {
  await given('fill -2 64 -2 2 68 2 stone');
  await take('Hollow');
  await stage.drag(topOf(-2, 68, -2), topOf(3, 63, 3));
  await expect(card()).toContainText('36 blocks will change');
  await button('Schedule…').click();
  await page.getByRole('form', { name: 'New schedule' }).getByRole('button', { name: 'Schedule' }).click();
  await expect.poll(() => app.run('schedule list')).toHaveLength(1);
  expect(await counted()).toEqual({ stone: 125 });
  const [{ due }] = await app.run('schedule list');
  await app.run(`tick goto ${due}`);
  expect(await counted()).toEqual({ stone: 125 - 36 });
});

test('move: by an arrow and by its body, with its chest, and the selection follows', async () => {
  await given('fill 0 64 0 1 64 1 stone', 'setblock 0 64 0 barrel{Lock:"key"}');
  await take('Move');
  await stage.drag(topOf(0, 64, 0), topOf(1, 64, 1));
  const arrow = stage.beyond([2, 64.5, 1], EAST, ARROW);
  await stage.drag(arrow, arrow.with(0, arrow[0] + 3));
  await stage.drag([3.3, 65, 1.7], [3.3, 65, 3.7]);
  await expect(card()).toContainText('Move 4 blocks by 3 0 2');
  await press('Enter');
  await expect.poll(selected).toEqual(['3 64 2 4 64 3']);
  expect(await counted('3 64 2 4 64 3')).toEqual(await counted());
  expect((await app.run('block 3 64 2')).nbt).toContain('key');

  await expect(card()).toContainText('Wake chunks');
  await take('Move');
  await press('r');
  await expect(card()).toContainText('Turn 4 blocks in place');
  await press('Enter');
  await expect.poll(async () => (await app.run('block 4 64 2')).nbt).toContain('key');
});

test('stack: an arrow is pulled for as many copies as fit', async () => {
  await given('setblock -2 64 0 stone', 'setblock -1 64 0 glass');
  await take('Stack');
  await stage.drag(topOf(-2, 64, 0), topOf(-1, 64, 0));
  const arrow = stage.beyond([0, 64.5, 0.5], EAST, ARROW);
  await stage.drag(arrow, arrow.with(0, arrow[0] + 4));
  await expect(card()).toContainText('Stack 2 copies');
  await button('Apply').click();
  const row = [-2, -1, 0, 1, 2, 3].map((x) => `${x} 64 0 ${x % 2 ? 'glass' : 'stone'}`);
  await expect.poll(built).toEqual(row);
  await expectOneUndo(row.slice(0, 2));
});

test('cut and paste: the ghost is put down, turned, flipped and nudged', async () => {
  await given('fill 0 64 0 2 64 0 stone', 'setblock 2 64 0 furnace[facing=east]');
  await stage.drag(topOf(0, 64, 0), topOf(2, 64, 0));
  await press('ControlOrMeta+x');
  await expect.poll(built).toEqual([]);
  await stage.settle();

  await press('ControlOrMeta+v');
  await expect(card()).toContainText('Paste 3 × 1 × 1');
  await stage.click(topOf(4, 63, 3));
  await press('r');
  await press('z');
  await press('ArrowRight');
  await press('Enter');
  await expect
    .poll(built)
    .toEqual(['5 64 2 furnace[facing=north,lit=false]', '5 64 3 stone', '5 64 4 stone']);
});

test('a dropped schematic is pasted', async () => {
  const text =
    '{DataVersion:4671,size:[1,1,1],palette:[{Name:"minecraft:sponge"}],blocks:[{pos:[0,0,0],state:0}],entities:[]}';
  const dataTransfer = await page.evaluateHandle((content) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([content], 'Sponge.SNBT'));
    return transfer;
  }, text);
  await stage.element.dispatchEvent('drop', { dataTransfer });
  await expect(card()).toContainText('Paste 1 × 1 × 1');
  await stage.click(topOf(2, 63, 1));
  await button('Apply').click();
  await expect.poll(built).toEqual(['2 64 1 sponge']);
});

test('the keyboard alone selects, fills and breaks', async () => {
  await press('Enter');
  await expect.poll(selected).toEqual(['0 63 0 0 63 0']);
  await press('Shift+ArrowUp');
  await press('g');
  await field('Pattern').fill('clay');
  await field('Pattern').press('Tab');
  await press('F2');
  await press('Enter');
  await expect.poll(built).toEqual(['0 64 0 clay']);
  await stage.settle();
  await press('x');
  await press('Enter');
  await expect.poll(built).toEqual([]);
});
