// The game's own trees of commands, as minecraft-data has them, and lines made from them.
import { createRequire } from 'node:module';
import { dataVersionOf } from '#shared/blocks/versions.ts';

export interface TreeNode {
  type: 'root' | 'literal' | 'argument';
  name: string;
  executable: boolean;
  redirects: string[];
  children: TreeNode[];
  parser?: { parser: string; modifier?: Record<string, string | number> | null };
}

/** The releases whose tree is their own. The others repeat one of these. */
export const TREE_RELEASES = ['1.16.2', '1.20.2', '1.20.3', '1.20.5', '1.21.5', '1.21.6', '26.1'];

export function commandTree(release: string): TreeNode {
  const file = `minecraft-data/minecraft-data/data/pc/${release}/commands.json`;
  return createRequire(import.meta.url)(file).root;
}

/** Every way down from a node: to where a command may end, or to where it goes on elsewhere. */
export function pathsOf(node: TreeNode): TreeNode[][] {
  return node.children.flatMap((child) => {
    const ends = child.executable || child.children.length === 0;
    return [...(ends ? [[child]] : []), ...pathsOf(child).map((path) => [child, ...path])];
  });
}

type Sample = [right: string, ...wrong: string[]];

const RESOURCES: Record<string, string> = {
  'minecraft:mob_effect': 'speed',
  'minecraft:enchantment': 'sharpness',
  'minecraft:entity_type': 'pig',
};

function samplesOf(release: string): Record<string, Sample> {
  const from = (since: string) => dataVersionOf(release) >= dataVersionOf(since);
  return {
    bool: ['true', 'yes'],
    angle: ['~90', '^'],
    block_pos: ['1 ~2 -3', '1.5 2 3', '^ ~ ~'],
    block_predicate: ['#logs[axis=y]', 'stone[', 'no_such_block'],
    block_state: ['chest[facing=east]{Items:[]}', '#logs', 'stone[facing=east]', 'chest{'],
    color: ['dark_red', 'pink'],
    column_pos: ['1 ~', '^ ^'],
    component: ['{"text":"a","extra":["b"]}', '{"text":"a"'],
    entity_anchor: ['eyes', 'nose'],
    entity_summon: ['pig', 'no_such_entity'],
    float_range: ['..2.5', '..'],
    function: ['#pack:all', 'pack:Main'],
    game_profile: ['Alex', '@q'],
    gamemode: ['creative', '1'],
    heightmap: ['ocean_floor', 'sea'],
    hex_color: ['F0a', 'red'],
    int_range: ['1..5', '5..1', '1.5'],
    item_enchantment: ['sharpness', 'no_such_enchantment'],
    item_predicate: [
      from('1.20.5') ? '*[damage=1|!custom_data~{a:1},count~{min:2}]' : 'stick{a:1}',
      'no_such_item',
    ],
    item_slot: ['armor.head', 'armor.*', 'hotbar.9'],
    item_slots: ['container.*', 'pocket.*'],
    item_stack: [from('1.20.5') ? 'stick[custom_data={a:1}]' : 'stick{a:1}', 'no_such_item', '#logs'],
    message: ['hello @a[tag=near], and you'],
    mob_effect: ['speed', 'no_such_effect'],
    nbt_compound_tag: ['{a:[1b,2b],"b c":[I;1]}', '{a:1', '{a:[I;1L]}'],
    nbt_path: ['a{b:1}.c[-1]."d e"[{f:2}][]', 'a[', 'a..b'],
    nbt_tag: ['[1.5f,2f]', '[1,'],
    objective: ['points', 'a/b'],
    objective_criteria: ['minecraft.used:minecraft.stick', 'nothing'],
    operation: ['><', '=='],
    particle: [from('1.20.5') ? 'dust{color:[1f,0f,0f],scale:1f}' : 'dust 1 0 0 1', 'no_such_particle'],
    resource_selector: ['pack:*'],
    rotation: ['~ 45', '^ ^'],
    scoreboard_slot: ['sidebar.team.red', 'side'],
    style: ['{"bold":true}', '{"bold":'],
    swizzle: ['zx', 'xx'],
    team: ['red', 'a/b'],
    template_mirror: ['front_back', 'back'],
    template_rotation: ['180', '90'],
    time: ['1.5s', '2h'],
    uuid: ['1-2-3-4-5', '1-2-3'],
    vec2: ['1.5 ~', '^ ^'],
    vec3: ['^ ^1.5 ^-2', '^ ~ ~'],
  };
}

function sampleOf(node: TreeNode, release: string, samples: Record<string, Sample>): Sample {
  if (!node.parser) return [node.name, `${node.name}?`];
  const parser = node.parser.parser.replace(/.*:/, '');
  const { min, max, amount, type, registry } = node.parser.modifier ?? {};
  switch (parser) {
    case 'integer':
    case 'float':
    case 'double': {
      const beyond = [Number(min) - 1, Number(max) + 1].filter((value) => Math.abs(value) < 2 ** 24);
      return ['1', ...beyond.map(String), parser === 'integer' ? '1.5' : '1f'];
    }
    case 'string':
      if (node.name === 'function') return ['pack:main'];
      return type === 'greedy' ? ['kill'] : [type === 'word' ? 'name' : '"a name"', '"open'];
    case 'entity':
    case 'score_holder': {
      const right = `@${type === 'players' ? 'a' : 'e'}[tag=!a,scores={points=1..}${amount === 'single' ? ',limit=1' : ''}]`;
      const tooMany = amount === 'single' ? ['@a'] : [];
      return [right, '@s[colour=red]', ...tooMany, ...(type === 'players' ? ['@e[limit=1]'] : [])];
    }
  }
  if (registry === 'minecraft:attribute' || node.name === 'attribute')
    return [dataVersionOf(release) >= dataVersionOf('1.21.2') ? 'luck' : 'generic.luck', 'no_such_attribute'];
  // Packs can add enchantments from 1.21, so the grammar takes any id.
  if (registry === 'minecraft:enchantment' && dataVersionOf(release) >= dataVersionOf('1.21'))
    return ['sharpness', 'Sharpness'];
  if (registry in RESOURCES) return [RESOURCES[registry], 'no_such_id'];
  return samples[parser] ?? ['pack:thing', 'pack:Thing'];
}

/** A right line for every path through a release's tree, and lines with one wrong word each. */
export function sampleLines(release: string): { right: string[]; wrong: string[] } {
  const samples = samplesOf(release);
  const [right, wrong] = [new Set<string>(), new Set<string>()];
  const spoiled = new Set<TreeNode>();
  for (const path of pathsOf(commandTree(release))) {
    const last = path[path.length - 1];
    if (path.length === 1 && last.redirects.length > 0) continue;
    const words = path.map((node) => sampleOf(node, release, samples));
    const tail = last.redirects.length > 0 ? ['run seed'] : last.executable ? [] : ['seed'];
    const lineOf = (at = -1, word = '') =>
      [...words.map(([usual], index) => (index === at ? word : usual)), ...tail].join(' ');
    right.add(lineOf());
    path.forEach((node, index) => {
      // With an argument beside it, a wrong word may be right for that one.
      const others = path[index - 1]?.children.filter((other) => other !== node && other.parser) ?? [];
      if (spoiled.has(node) || others.length > 0) return;
      spoiled.add(node);
      for (const word of words[index].slice(1)) wrong.add(lineOf(index, word));
    });
  }
  return { right: [...right], wrong: [...wrong] };
}
