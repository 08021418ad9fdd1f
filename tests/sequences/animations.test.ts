import { describe, expect, it } from 'vitest';
import { newProject } from '../support/project.ts';

const OVERWORLD = 'minecraft:overworld';
const box = (min, max = min) => ({ min, max });

/** The first letters of the blocks from 0 0 0 upwards, with a dot for air. */
async function column(project, height = 5) {
  let letters = '';
  for (let y = 0; y < height; y++) {
    const name = (await project.run(`block 0 ${y} 0`)).state.replace('minecraft:', '');
    letters += name === 'air' ? '.' : name[0];
  }
  return letters;
}

async function film(project, ticks, look = column) {
  const seen = [await look(project)];
  for (let tick = 0; tick < ticks; tick++) {
    await project.run('tick step');
    seen.push(await look(project));
  }
  return seen.join(' ');
}

async function gate(...lines) {
  const project = await newProject();
  await project.run(
    'setblock 0 0 0 iron_block',
    'setblock 0 1 0 gold_block',
    'setblock 0 2 0 stone',
    ...lines,
  );
  return project;
}

const SLIDE = 'sequence add main Gate in 1 every 1 slide 0 0 0 0 1 0 up 3';

describe('an animation', () => {
  it.each([
    ['slide 0 0 0 0 1 0 up 3', 'igs.. .ig.. ..ig. ..sig'],
    ['reverse slide 0 0 0 0 1 0 up 3', '..sig ..ig. .ig.. igs..'],
    ['remove 0 0 0 0 2 0 down', 'igs.. ig... i.... .....'],
    ['reveal 0 0 0 0 2 0 up', '..... i.... ig... igs..'],
    ['reveal 0 0 0 0 2 0 outward', '..... .g... igs.. igs..'],
    ['flipbook 0 0 0 0 0 0 3 0 1 0 0 4 0', 'igs.. igs.i igs.g igs.s'],
    ['blink 0 0 0 0 0 0 1 dirt', 'igs.. dgs.. igs.. igs..'],
    ['toggle 0 0 0 0 2 0 up dirt', 'igs.. dgs.. dds.. ddd..'],
    ['glide 0 0 0 0 1 0 1 0 3 0 0 1', 'igs.. ..s.. ..s.. ..sig'],
  ])('%s is one schedule, and resets', async (words, frames) => {
    const project = await gate(`sequence add main Gate in 1 every 1 ${words}`);
    expect(await project.run('schedule list')).toHaveLength(1);
    expect(await film(project, 3)).toBe(frames);
    await project.run('sequence reset main');
    expect(await column(project)).toBe(frames.split(' ')[0]);
    expect(await project.run('events error')).toEqual([]);
  });

  it('goes on from where earlier steps leave off, and takes one back in reverse', async () => {
    const project = await gate(
      'sequence add main a in 1 every 1 slide 0 0 0 0 1 0 up 1',
      'sequence add main b in 2 every 1 slide 0 2 0 0 2 0 up 1',
      'sequence add main c in 3 every 1 reverse slide 0 2 0 0 2 0 up 1',
    );
    expect(await film(project, 3)).toBe('igs.. .ig.. .i.g. .ig..');
  });

  it('lights a lamp, and carries what a chest holds', async () => {
    const project = await gate(
      'setblock 5 0 0 redstone_lamp',
      'setblock 7 0 0 chest{Items:[{Slot:0b,id:"minecraft:apple",count:3}]}',
      'sequence add main Lamp in 1 every 1 blink 5 0 0 5 0 0 2',
      'sequence add main Chest in 1 every 1 slide 7 0 0 7 0 0 east 2',
    );
    const lit = async () => (await project.run('block 5 0 0')).state.includes('true');
    expect(await film(project, 5, lit)).toBe('false true false true false false');
    expect((await project.run('block 9 0 0')).nbt).toContain('apple');
  });

  it('eases displays along, and leaves them when they end scaled', async () => {
    const project = await gate('sequence add main Gate in 1 every 1 glide 0 0 0 0 0 0 4 16 0 0 90 2 in');
    const get = async (path) =>
      (await project.run(`game data get entity @n[type=block_display] ${path}`)).result;
    await project.run('tick step');
    expect(await film(project, 5, () => get('Pos[0]'))).toBe('0 1 4 9 16 16');
    expect([await get('Rotation[0]'), await get('transformation.scale[0]')]).toEqual([90, 2]);
    expect(await project.run('sequence reset main', 'game execute if entity @e')).toMatchObject({
      success: false,
    });
  });

  it('flips through frames that were built and captured in one place', async () => {
    const project = await gate();
    const capture = () =>
      project.request('sequences.capture', { dimension: OVERWORLD, box: box([0, 0, 0], [0, 2, 0]) });
    const first = await capture();
    await project.run('fill 0 0 0 0 1 0 air');
    const animation = { type: 'flipbook', pages: [first, await capture()], pos: [0, 0, 0] };
    await project.request('world.perform', {
      dimension: OVERWORLD,
      operation: { kind: 'animate', animation, delay: 1 },
    });
    expect(await film(project, 2)).toBe('..s.. igs.. ..s..');
  });

  it('tilts displays about a hinge, as a drawbridge falls', async () => {
    const project = await gate(
      'sequence add main Gate in 1 every 1 glide 0 0 0 0 2 0 2 0 0 0 90 1 linear x 0.0 0.0 0.0',
    );
    await project.run('tick step 3');
    const get = async (path) =>
      Math.round(
        (
          await project.run(
            `game data get entity @n[nbt={block_state:{Name:"minecraft:stone"}}] transformation.${path} 1000`,
          )
        ).result / 10,
      );
    // Clockwise from the east, what stood two blocks up lies two to the north.
    expect(
      [await get('translation[1]'), await get('translation[2]'), await get('left_rotation[0]')].map(
        (n) => n + 0,
      ),
    ).toEqual([0, -200, -71]);
  });

  it('blinks for ever, from the same side at each start', async () => {
    const project = await gate('tick step 3', 'sequence add main a in 2 every 1 blink 0 0 0 0 0 0 forever');
    const first = async (each) => (await column(each))[0];
    expect(await film(project, 4, first)).toBe('i i . i .');
    expect(await project.run('tick step 5000', 'sequence list')).toMatchObject([
      { playing: true, steps: [{ frames: null }] },
    ]);
    await project.run('sequence start main');
    expect(await film(project, 4, first)).toBe('i i . i .');
  });

  it.each(['slide 0 0 0 0 1 0 up 3', 'reveal 0 0 0 0 2 0 down', 'reverse remove 0 0 0 0 2 0 up'])(
    'is previewed in place of %s, however far that has played',
    async (words) => {
      const project = await gate(`sequence add main Gate in 1 every 1 ${words}`);
      const { operation: replacing } = (await project.request('timeline.step', { token: 's#4' })).task;
      const animation = { type: 'slide', region: [box([0, 0, 0])], direction: 'east', distance: 1 };
      const operation = { ...replacing, animation, reverse: false };
      for (const tick of [0, 2, 9]) {
        await project.run(`tick goto ${tick}`);
        const { frames } = await project.request('sequences.preview', {
          dimension: OVERWORLD,
          operation,
          replacing,
        });
        expect(frames[0]).toContainEqual({ box: box([1, 0, 0]), block: 'minecraft:iron_block' });
      }
    },
  );

  it('is previewed with nothing changed, and refused with its cause', async () => {
    const project = await gate();
    const preview = (animation) =>
      project.request('sequences.preview', {
        dimension: OVERWORLD,
        operation: { kind: 'animate', animation, delay: 1, every: 5 },
      });
    const slide = { type: 'slide', region: [box([0, 0, 0])], direction: 'up', distance: 4 };
    expect(await preview(slide)).toMatchObject({
      label: 'slide up',
      ticks: 15,
      bounds: box([0, 0, 0], [0, 4, 0]),
    });
    expect([await column(project), await project.run('sequence list')]).toEqual(['igs..', []]);
    await expect(preview({ ...slide, region: [box([9, 9, 9])] })).rejects.toThrow(/only air/);
    await expect(preview({ ...slide, distance: 500 })).rejects.toThrow(/outside|height/);
    await expect(preview({ type: 'command', command: 'say a\nop me' })).rejects.toThrow(/one line/);
    await expect(preview({ type: 'command', command: 'sya a' })).rejects.toThrow(/Unknown command/);
  });
});

describe('a sequence', () => {
  it('loops, rewinds and survives a reopen', async () => {
    const project = await gate(SLIDE, 'sequence loop main after 2', 'tick step 7', 'tick goto 2');
    await project.reopen();
    expect(await film(project, 7)).toBe('..ig. ..sig ..sig igs.. .ig.. ..ig. ..sig ..sig');
    await project.run('sequence stop main');
    expect(await project.run('sequence list')).toMatchObject([
      { name: 'main', loop: 2, ticks: 3, playing: false },
    ]);
    expect((await project.request('project.check')).problems).toEqual([]);
  });

  it.each([
    ['block 3 1 0', ['use 3 1 0']],
    ['enter 3 1 0 4 2 0', ['dummy Alex spawn', 'teleport Alex 3 1 0']],
    ['function map:open', ['function map:open']],
    ['load', ['reload']],
  ])('starts again, once, by the trigger %s', async (trigger, lines) => {
    const project = await gate('setblock 3 0 0 stone', 'setblock 3 1 0 stone_button[face=floor]', SLIDE);
    await project.run(`sequence trigger main ${trigger}`, 'tick step 10', ...lines, 'tick step');
    expect(await film(project, 4)).toBe('.ig.. ..ig. ..sig ..sig ..sig');
  });

  it('plays a camera cue in each round', async () => {
    const project = await gate(
      'sequence add main View in 2 camera 1.25 9 0 facing 0 0 0',
      'sequence loop main after 1',
      'tick step 6',
    );
    expect(await project.run('events cue')).toMatchObject([{ tick: 2 }, { tick: 5 }]);
  });

  it('is removed with its function, and leaves others alone', async () => {
    const project = await gate(
      SLIDE,
      'sequence trigger main function map:open',
      'sequence add other Hi in 9 chat Hi',
    );
    await project.run('tick step 2', 'sequence remove main');
    expect([await column(project), await project.run('function list')]).toEqual(['igs..', []]);
    expect(await project.run('schedule list')).toMatchObject([{ name: 'Hi', description: 'chat "Hi"' }]);
    await expect(project.run('sequence trigger other block 0 0 0')).rejects.toThrow(/cannot be powered/);
  });
});
