import type { BlockCatalog } from '#shared/blocks/catalog.ts';
import { AIR, type BlockStates, type Properties, type StateId } from '#shared/blocks/states.ts';
import { DIRECTIONS } from '#shared/direction.ts';
import { withEveryHook, type BlockBehaviour, type BlockRules } from './behaviour.ts';
import { Block, type BlockRegistry } from './block.ts';
import { ALL_FACES, PLAIN_CUBE } from './material.ts';

const NO_RULES: BlockRules = {
  neighbourOrder: DIRECTIONS,
  shapeOrder: DIRECTIONS,
  signalProperties: [],
  materialOf: () => PLAIN_CUBE,
  fluidOf: () => undefined,
  behaviourOf: () => ({}),
  tickFluid() {},
  dropRemains() {},
  notifyReaders() {},
};

function numberIn(numbers: Map<string, number>, key: string): number {
  const number = numbers.get(key) ?? numbers.size;
  numbers.set(key, number);
  return number;
}

/** Knows what each block state of a world is like, and what it does. */
export class Behaviours implements BlockRegistry {
  readonly air: Block;
  rules = NO_RULES;
  private readonly states: BlockStates;
  private readonly catalog: BlockCatalog;
  private readonly registered = new Map<string, BlockBehaviour>();
  private readonly types = new Map<string, number>();
  private readonly layouts = new Map<string, number>();
  private readonly defaults = new Map<string, Block>();
  private readonly blocks: (Block | undefined)[] = [];
  private readonly revised: () => void;

  /** `revised` is called whenever what some blocks do has changed. */
  constructor(states: BlockStates, catalog: BlockCatalog, revised: () => void) {
    this.revised = revised;
    this.states = states;
    this.catalog = catalog;
    this.air = this.block(AIR);
  }

  useRules(rules: BlockRules): void {
    this.rules = rules;
    this.refresh();
  }

  /** Returns a function that takes the behaviour away again. Its hooks are called without a `this`. */
  register(name: string, behaviour: BlockBehaviour): () => void {
    this.registered.set(name, behaviour);
    this.refresh(name);
    return () => {
      this.registered.delete(name);
      this.refresh(name);
    };
  }

  block(state: StateId): Block {
    return this.blocks[state] ?? this.create(state);
  }

  plain(name: string): Block {
    let block = this.defaults.get(name);
    if (!block) this.defaults.set(name, (block = this.named(name)));
    return block;
  }

  named(name: string, properties: Properties = {}): Block {
    return this.block(this.states.intern(name, this.catalog.complete(name, properties)));
  }

  private create(id: StateId): Block {
    const state = this.states.get(id);
    const type = numberIn(this.types, state.name);
    const block = new Block(this, state, type, this.catalog.complete(state.name, state.properties));
    while (this.blocks.length < id) this.blocks.push(undefined);
    this.blocks[id] = block;
    this.resolve(block);
    return block;
  }

  private refresh(name?: string): void {
    this.defaults.clear();
    for (const block of this.blocks) if (block && (!name || block.name === name)) this.resolve(block);
    this.revised();
  }

  private resolve(block: Block): void {
    block.memos.length = 0;
    block.material = this.rules.materialOf(block);
    const fixed = Object.entries(block.properties).filter(
      ([key]) => !this.rules.signalProperties.includes(key),
    );
    block.layout = numberIn(this.layouts, `${block.name} ${fixed.sort()}`);
    block.fluid = this.rules.fluidOf(block);
    const hooks = withEveryHook(this.registered.get(block.name) ?? this.rules.behaviourOf(block));
    block.hooks = hooks;
    block.outputs = hooks.signal ? (hooks.outputs?.(block) ?? ALL_FACES) : 0;
    block.isInert = !hooks.signal && !hooks.neighbourChanged && !hooks.reshaped;
  }
}
