import { expect, it } from 'vitest';
import { openGameSounds } from '#main/features/debugger/screen/game-sounds.ts';
import { installSounds } from '../support/game-sounds.ts';
import { newProject, scratch } from '../support/project.ts';

const words = (spans) => spans?.map(({ text }) => text).join('');
const screenOf = (project, player = undefined) => project.request('players.screen', { player });
const game = (project, ...lines) => project.run(...lines.map((line) => `game ${line}`));

async function twoPlayers() {
  const project = await newProject();
  await project.run('dummy Ann spawn', 'dummy Bob spawn');
  return project;
}

it('shows each player its own chat, with styles and links, and what is for all while there is none', async () => {
  const project = await newProject();
  await game(project, 'tellraw @a "Early"');
  expect((await screenOf(project)).chat.map(({ text }) => words(text))).toEqual(['Early']);

  await project.run('tick step 1', 'dummy Ann spawn', 'dummy Bob spawn');
  await game(
    project,
    `tellraw Ann {translate:"x",fallback:"%s §aon§r!",color:"#123456",bold:true,with:[{text:"Go",click_event:{action:"run_command",command:"/say hi"},hover_event:{action:"show_text",value:"Tip"}}]}`,
  );
  const style = { color: '#123456', flags: ['bold'] };
  expect((await screenOf(project, 'Ann')).chat.map(({ text }) => text)).toEqual([
    [
      { text: 'Go', ...style, click: { action: 'run_command', value: '/say hi' }, hover: 'Tip' },
      { text: ' ', ...style },
      { text: 'on', color: 'green', flags: [] },
      { text: '!', ...style },
    ],
  ]);
  expect((await screenOf(project, 'Bob')).chat).toEqual([]);
});

it('times titles as a client does, wherever the playhead comes from', async () => {
  const project = await twoPlayers();
  await game(project, 'title Ann times 2 4 4', 'title Ann subtitle "Sub"', 'title Ann actionbar "Bar"');
  await project.run(
    'tick step 5',
    'game title Ann title "One"',
    'tick step 15',
    'game title Ann title "Two"',
  );
  await project.run('tick step 1', 'game title Ann clear', 'tick step 60');
  for (const [tick, expected] of [
    [60, []],
    [4, ['Bar', 1]],
    [20, ['Two', '', 0.5, 'Bar', 1]],
    [5, ['One', 'Sub', 0.5, 'Bar', 1]],
    [50, ['Bar', 0.5]],
    [14, ['One', 'Sub', 0.25, 'Bar', 1]],
    [15, ['Bar', 1]],
    [21, ['Bar', 1]],
  ]) {
    await project.run(`tick goto ${tick}`);
    const { title, actionBar } = await screenOf(project, 'Ann');
    const seen = [
      words(title?.text),
      words(title?.subtitle),
      title?.opacity,
      words(actionBar?.text),
      actionBar?.opacity,
    ];
    expect(
      seen.filter((part) => part !== undefined),
      `tick ${tick}`,
    ).toEqual(expected);
  }
});

it('finds old chat and old times behind many batches of other events', async () => {
  const project = await twoPlayers();
  await game(project, 'title Ann times 0 3 0', 'tellraw Ann "Long ago"');
  await project.run(
    'schedule every 1 run game tellraw Bob "Noise"',
    'schedule every 1 as t run game title Ann title "T"',
  );
  await project.run('tick step 2000', 'schedule cancel t', 'tick step 2');
  const [ann, bob] = [await screenOf(project, 'Ann'), await screenOf(project, 'Bob')];
  expect(ann).toMatchObject({ chat: [{ age: 2002 }], title: { opacity: 1 } });
  expect(bob.chat.map(({ age }) => age)).toEqual(Array.from({ length: 100 }, (_, index) => 99 - index));
  await project.run('tick step 1');
  expect((await screenOf(project, 'Ann')).title).toBeUndefined();
});

it('lays out the sidebar and the bossbars of each player', async () => {
  const project = await twoPlayers();
  await game(
    project,
    'scoreboard objectives add all dummy "Everyone"',
    'scoreboard objectives add reds dummy',
    'scoreboard objectives setdisplay sidebar all',
    'scoreboard objectives setdisplay sidebar.team.red reds',
    ...['#hidden all 9', 'Ann all 1', 'a all 1', 'Bob all 5', 'c all 0'].map(
      (score) => `scoreboard players set ${score}`,
    ),
    'scoreboard players display name a all "Coins"',
    'scoreboard players display numberformat a all fixed "many"',
    'scoreboard players display numberformat c all blank',
    'scoreboard players display numberformat Ann all styled {color:"gold"}',
    'team add red',
    'team modify red color red',
    'team modify red prefix "[R] "',
    'team join red Bob',
    'bossbar add boss "Boss"',
    'bossbar set boss value 25',
    'bossbar set boss style notched_6',
    'bossbar set boss players Ann',
  );
  const [ann, bob] = [await screenOf(project, 'Ann'), await screenOf(project, 'Bob')];
  const { title, lines } = ann.sidebar;
  expect([words(title), ...lines.map(({ name, score }) => `${words(name)}|${words(score)}`)]).toEqual([
    'Everyone',
    '[R] Bob|5',
    'Coins|many',
    'Ann|1',
    'c|',
  ]);
  expect([lines[0].name[1].color, lines[0].score[0].color, lines[2].score[0].color]).toEqual([
    'red',
    'red',
    'gold',
  ]);
  expect(words(bob.sidebar.title)).toBe('reds');
  expect([ann.bossbars, bob.bossbars]).toMatchObject([[{ progress: 0.25, parts: 6 }], []]);
});

it('gives recent sounds and particles', async () => {
  const project = await newProject();
  await game(
    project,
    'playsound block.bell.use block @a',
    'particle dust{color:[1,0.5,0],scale:1} 1.0 2.0 3.0 1 0 0 0 4',
  );
  await project.run('tick step 19', 'game stopsound @a block');
  expect(await screenOf(project)).toMatchObject({
    sounds: [{ id: 'minecraft:block.bell.use', age: 19 }],
    silences: [{ category: 'block' }],
    particles: [{ id: 'dust', at: [1, 2, 3], delta: [1, 0, 0], count: 4, color: '#ff8000', age: 19 }],
  });
  await project.run('tick step 1');
  expect((await screenOf(project)).particles).toEqual([]);
});

it("reads sounds from the game's assets, and is silent without them", () => {
  const definitions = {
    bell: { sounds: [{ name: 'bell1', pitch: 2 }] },
    gong: { sounds: [{ name: 'bell', type: 'event', volume: 0.5 }] },
    loop: { sounds: [{ name: 'loop', type: 'event' }] },
    lost: { sounds: ['missing'] },
  };
  const folder = installSounds(scratch(), definitions, { bell1: 'Ogg' });
  const sounds = openGameSounds([folder]);
  expect(sounds('minecraft:gong')).toEqual({ bytes: new TextEncoder().encode('Ogg'), volume: 0.5, pitch: 2 });
  expect(['loop', 'lost', 'map:bell'].map((id) => sounds(id))).toEqual([undefined, undefined, undefined]);
  expect(openGameSounds([scratch()])('bell')).toBeUndefined();
});
