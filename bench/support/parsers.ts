// Every parser of text that we wrote, and the shapes of input that could make one slow or overflow its stack.
import type { Workspace } from '#main/project/workspace.ts';
import { parseScript } from '#main/formats/text.ts';
import { dataVersionOf } from '#shared/blocks/versions.ts';
import { parseMask, parsePattern } from '#shared/editing/block-syntax.ts';
import { catchingRefusal } from '#shared/errors.ts';
import { nbtPath } from '#shared/mcfunction/arguments/nbt-path.ts';
import { entities } from '#shared/mcfunction/arguments/selector.ts';
import type { Parsed } from '#shared/mcfunction/errors.ts';
import { parseFunction } from '#shared/mcfunction/function-file.ts';
import { grammarFor } from '#shared/mcfunction/grammar.ts';
import { suggest } from '#shared/mcfunction/suggest.ts';
import { parseArgument } from '#shared/mcfunction/syntax.ts';
import { textFromJson } from '#shared/mcfunction/text/parse.ts';
import { parseSnbt } from '#shared/nbt/snbt.ts';
import { JsonFault, parsePackJson } from '#shared/packs/json.ts';

export interface Fault {
  readonly message: string;
  /** An offset in the text. */
  readonly cursor?: number;
}

export interface Parser {
  /** Undefined if the text is sound. It throws only if it has crashed. */
  parse(text: string, workspace: Workspace): Fault | undefined | Promise<Fault | undefined>;
  /** One a line, as `stretched` takes them. */
  readonly shapes: string;
}

const [OLD, NEW] = ['1.20.4', '26.1'].map(dataVersionOf);
const LONGEST_NAME = 'minecraft:waxed_weathered_cut_copper_stairs';

/** Repeats each part between `«` and `»` until the text has about this length. A `§` there counts, and `¶` breaks the line. */
export function stretched(shape: string, length: number): string {
  const repeated = shape.match(/(?<=«).*?(?=»)/g)?.join('') ?? shape;
  const times = Math.ceil(length / repeated.replaceAll('§', '00000').length);
  const copies = (part: string): string =>
    Array.from({ length: times }, (_, n) => part.replaceAll('§', String(n).padStart(5, '0'))).join('');
  return shape.replace(/«(.*?)»/g, (_, part: string) => copies(part)).replaceAll('¶', '\n');
}

export function shapesOf({ shapes }: Parser): string[] {
  return shapes.trim().split(/\n\s*/);
}

const faultOf = (parsed: Parsed<unknown>): Fault | undefined => (parsed.ok ? undefined : parsed.error);

function refusalOf(parse: () => unknown): Fault | undefined {
  return catchingRefusal(
    () => void parse(),
    (refusal) => refusal,
  );
}

function offsetIn(text: string, { line, column }: { line: number; column: number }): number {
  return text.split(/(?<=\n|\r(?!\n))/, line - 1).join('').length + column - 1;
}

function gameCommands(dataVersion: number): Parser {
  return {
    parse(line) {
      const grammar = grammarFor(dataVersion, { console: true, packTest: true });
      suggest(grammar, line, line.length);
      return faultOf(grammar.parse(line));
    },
    shapes: String.raw`
      execute «as @s »run seed
      «execute run »seed
      «return run »seed
      «execute if score a b = a b run return run »seed?
      «execute store result score a b if data storage a b »run seed
      say «@a[tag=a] »
      tp «1»x 0 0
      time add «1»x
      scoreboard players set «a» b «1»
      execute if score a b matches «1»..«.»
      setblock 0 0 0 #a[«a§=b,»]
      execute if block 0 0 0 #a[«a§=b,»]
      give @s stick[«damage=1,»]
      clear @s *[«damage=1|»damage]
      clear @s *[«damage,»damage]
      function «a/»:
      tellraw @a «["a",»"a"«]»
      tellraw @a [«{"selector":"@a[tag=a]"},»"a"]
      tellraw @a {"text":"a","color":"#«0»g"}
      tellraw @a {"text":"a","click_event":{"action":"open_url","url":"http:«a» "}}
      particle dust{color:[«1f,»]}`,
  };
}

export const PARSERS: Readonly<Record<string, Parser>> = {
  "the game's commands of 1.20.4": gameCommands(OLD),
  "the game's commands of 26.1": gameCommands(NEW),
  'the console': {
    async parse(line, { commands, world }) {
      const { error } = await commands.advise(line, line.length, world.levels[0]);
      if (!error) return undefined;
      // A sound line may be refused as a whole, as for want of a selection.
      const isSound = error.cursor === undefined && !refusalOf(() => commands.tree.parse(line));
      return isSound ? { ...error, cursor: 0 } : error;
    },
    shapes: String.raw`
      «execute run »hash
      execute «in overworld »run say a
      «schedule in 1 run »say a
      execute «as @s »run seed
      Execute «As @s »run seed
      execute «as  @s »run seed
      execute «positioned 1,2,3 »run seed
      tick step «1»x
      sphere 0 0 0 «1»x stone
      setblock «1»x 0 0 stone
      setblock ~«1»x 0 0 stone
      entity add pig «1»x 0 0
      setblock «1.5, »stone
      setblock« »0 0 0 Stone
      Setblock 0 0 0 «[»
      Setblock 0 0 0 «"\»
      Setblock 0 0 0 «a{} »
      fill 0 0 0 1 1 1 «stone,»Dirt
      say «a »
      «a»
      //set «a »
      function «A»
      export «a\»`,
  },
  selectors: {
    parse: (text) => faultOf(parseArgument(entities, text, NEW)),
    shapes: String.raw`
      @e[«tag=a,»]
      @e[«type=!pig,»]
      @e[«nbt={},»]
      @e[scores={«a§=1,»}]
      @e[advancements={«a§={b=true},»}]
      @e[name="«\"»
      @e[distance=«1»..«1»x]
      @e[« »
      «0-»`,
  },
  'NBT paths': {
    parse: (text) => faultOf(parseArgument(nbtPath, text, NEW)),
    shapes: String.raw`
      «a.»a
      a«[0]»
      a«[{b:1}]»
      «{a:»1«}»
      «"a".»
      a[«1»]`,
  },
  SNBT: {
    parse: (text) => refusalOf(() => parseSnbt(text)),
    shapes: String.raw`
      «[»«]»
      «{a:»1«}»
      «bool(»1«)»
      [«[[[[[[[[1]]]]]]]],»]
      {«a§:1,»}
      [L;«1L,»]
      "«\n'»"
      "«\ »"
      «1»x
      «1_»
      [«¶»?
      [«\ ¶»]
      [\« »]
      [B« »]`,
  },
  'text components': {
    parse: (text) => faultOf(textFromJson(text, OLD)),
    shapes: String.raw`
      «[»"a"«]»
      «{"text":"a","extra":[»"a"«]}»
      «{"text":"","hoverEvent":{"action":"show_text","contents":»"a"«}}»
      [[[[[[[[«"a",»"a"]]]]]]]]
      {«"a§":1,»"text":"a"}
      {"translate":"«%1$s»","with":[«1,»1]}
      "«\u0041»"
      «1»x`,
  },
  'functions and macros': {
    parse(text) {
      const [fault] = parseFunction(text, grammarFor(NEW)).errors;
      return fault && { message: fault.message, cursor: offsetIn(text, fault) };
    },
    shapes: String.raw`
      «seed¶»
      «?¶»
      execute «as @s \¶»run seed?
      «\¶»
      «#¶»
      $say «$(a§)»
      $say «$(»
      $say $(«a»-)
      «$say $(a§)¶»`,
  },
  scripts: {
    parse: (text) => refusalOf(() => parseScript(text)),
    shapes: String.raw`
      «say a¶»
      «say a \¶»
      «\¶»
      a« »a`,
  },
  patterns: {
    parse: (text, { world }) => refusalOf(() => parsePattern(text, world.catalog)),
    shapes: String.raw`
      «1%stone,»dirt
      «chest{a:1},»dirt
      «1»stone
      «a»
      a:b[«c§=d,»]
      ^[a=« »b« »c]
      «[»
      chest«{a:»1«}»`,
  },
  masks: {
    parse: (text, { world }) =>
      refusalOf(() => parseMask(text, world.catalog).entries.map(({ names }) => names.test(LONGEST_NAME))),
    shapes: String.raw`
      !«stone,»dirt
      «#existing,»dirt
      «*»x
      «*e»x
      «*e*a,»dirt
      *[«a§=b,»]
      #«a»`,
  },
  "packs' JSON": {
    parse(text) {
      const fault = parsePackJson(text, OLD);
      return fault instanceof JsonFault ? { ...fault, cursor: offsetIn(text, fault) } : undefined;
    },
    shapes: String.raw`
      «[»«]»
      [«1,»?]
      [«¶»?]
      «"\»
      [«\"»
      «/* »
      «// a¶»1
      ["«a¶»"]`,
  },
};

type Files = Record<string, string>;

const file = (path: string, shape: string) => (length: number) => ({ [path]: stretched(shape, length) });

/** Many files, in each of which `§` is the id of the next. */
const chain = (folder: string, content: string) => (length: number) =>
  Object.fromEntries(
    Array.from({ length: Math.ceil(length / 64) }, (_, n) => [
      `data/t/${folder}/${n}.json`,
      content.replaceAll('§', `t:${n + 1}`),
    ]),
  );

/** The files of packs, of about this length in all. */
export const PACK_SHAPES: Readonly<Record<string, (length: number) => Files>> = {
  'many overlays': file(
    'pack.mcmeta',
    '{"pack":{"pack_format":101},"overlays":{"entries":[«{"directory":"a§","formats":[1,999]},»{"directory":"b"}]}}',
  ),
  'many filters': file('pack.mcmeta', '{"pack":{"pack_format":101},"filter":{"block":[«{"path":"a§"},»{}]}}'),
  'a long tag': file('data/t/tags/item/0.json', '{"values":[«"t:a§",»"stone"]}'),
  'a chain of tags': chain('tags/item', '{"values":["stone",{"id":"#§","required":false}]}'),
  'a deep predicate': file('data/t/predicate/0.json', '«{"condition":"inverted","term":»[]«}»'),
  'a long predicate': file('data/t/predicate/0.json', '[«{"condition":"random_chance","chance":1},»[]]'),
  'a chain of predicates': chain('predicate', '{"condition":"reference","name":"§"}'),
  'a long loot table': file(
    'data/t/loot_table/0.json',
    '{"pools":[{"rolls":1,"entries":[«{"type":"item","name":"dirt"},»{"type":"empty"}]}]}',
  ),
  'a chain of loot tables': chain(
    'loot_table',
    '{"pools":[{"rolls":1,"entries":[{"type":"loot_table","value":"§"}]}]}',
  ),
  'a long recipe': file(
    'data/t/recipe/0.json',
    '{"type":"smelting","ingredient":[«"dirt",»1],"result":{"id":"stone"}}',
  ),
  'a deep recipe': file(
    'data/t/recipe/0.json',
    '{"type":"smelting","ingredient":"dirt","result":{"id":"stone","components":{"custom_data":«[»«]»}}}',
  ),
  'a long advancement': file(
    'data/t/advancement/0.json',
    '{"criteria":{«"a§":{"trigger":"tick"},»"b":{"trigger":"tick"}},"requirements":[«["a§"],»["b"]]}',
  ),
  'a chain of advancements': chain('advancement', '{"parent":"§","criteria":{"a":{"trigger":"impossible"}}}'),
};

/** Makes the game read all that a pack has, and use the first predicate and loot table. */
export const PACK_USES = [
  'datapack check',
  'game execute if predicate t:0',
  'game loot spawn 0 64 0 loot t:0',
];
