import { z } from 'zod';
import { DIRECTION_NAMES } from '../direction.ts';
import { AXIS_NAMES, MAX_COORDINATE, type Axis, type Box, type Pos } from '../geometry.ts';
import { action, boxSchema, idSchema, namespacedId, posSchema, query, regionSchema } from './define.ts';
import type { Task } from './scheduling.ts';

/** Plays one step of a sequence, a frame at each firing. */
export const ANIMATION_ACTION = 'tickstone:animation';
/** Starts a looping sequence again. */
export const LOOP_ACTION = 'tickstone:loop';
/** The sequence that a step joins unless it names another. */
export const MAIN_SEQUENCE = 'main';
export const MAX_FRAMES = 1000;

export const ORDERS = [...DIRECTION_NAMES, 'outward', 'inward', 'random'] as const;
export const EASINGS = ['linear', 'in', 'out', 'in-out'] as const;

const region = regionSchema.refine((boxes) => boxes.length > 0, 'must not be empty');
const frames = z.int().min(1).max(MAX_FRAMES);
const ticks = z.int().min(1).max(1_000_000);
const coordinate = z.number().min(-MAX_COORDINATE).max(MAX_COORDINATE);
const point = z.tuple([coordinate, coordinate, coordinate]).readonly();
const distance = z.int().min(-256).max(256);
const text = z.string().max(4096);
/** An id of the game's, with or without its namespace. */
const gameId = idSchema.regex(/^[a-z0-9_.:/-]+$/, 'must be an id, such as block.bell.use');
const color = z.string().regex(/^([a-z_]+|#[0-9a-fA-F]{6})$/);

/** `block` is `STATE[{nbt}]`. */
const paintSchema = z.strictObject({ box: boxSchema, block: z.string() }).readonly();
/** A frame of a flip-book. Without `blocks`, it is captured as the step is made. */
const pageSchema = z.strictObject({ box: boxSchema, blocks: z.array(paintSchema).readonly().optional() });

const animationSchema = z.discriminatedUnion('type', [
  /** One block a frame. What it passes over is put back. */
  z.strictObject({ type: z.literal('slide'), region, direction: z.enum(DIRECTION_NAMES), distance: frames }),
  /** `reveal` hides the blocks at once. A direction goes layer by layer. Without `frames`, each layer or ring has its own. */
  z.strictObject({
    type: z.enum(['reveal', 'remove']),
    region,
    order: z.enum(ORDERS),
    frames: frames.optional(),
  }),
  /** Shows `pages` in turn, with their lowest corner at `pos`. */
  z.strictObject({
    type: z.literal('flipbook'),
    pages: z.array(pageSchema).min(1).max(MAX_FRAMES).readonly(),
    pos: posSchema,
  }),
  /** There and back, `times` times or for ever. Without `block`, what can be lit, opened or powered is, and the rest vanishes. */
  z.strictObject({
    type: z.literal('blink'),
    region,
    times: frames.optional(),
    block: z.string().optional(),
  }),
  /** Half a blink. With an order, it spreads as `reveal` does. */
  z.strictObject({
    type: z.literal('toggle'),
    region,
    block: z.string().optional(),
    order: z.enum(ORDERS).optional(),
  }),
  /** As display entities. Unless it ends turned or scaled, it lands as blocks. */
  z.strictObject({
    type: z.literal('glide'),
    region,
    frames,
    offset: z.tuple([distance, distance, distance]).readonly().optional(),
    /** Degrees, clockwise as seen from above, or from the east or the south for the other axes. */
    turn: z.number().min(-3600).max(3600).optional(),
    axis: z.enum(AXIS_NAMES).optional(),
    /** What it turns and scales about; by default the middle of its blocks. */
    pivot: point.optional(),
    scale: z.number().min(0).max(64).optional(),
    easing: z.enum(EASINGS).optional(),
  }),
]);

/** Each is one frame, of the game's commands. */
const effectSchema = z.discriminatedUnion('type', [
  z.strictObject({
    type: z.literal('sound'),
    sound: gameId,
    pos: point,
    volume: z.number().min(0).max(1000).optional(),
    pitch: z.number().min(0).max(2).optional(),
  }),
  z.strictObject({
    type: z.literal('particles'),
    particle: idSchema,
    pos: point,
    count: z.int().min(1).max(10_000).optional(),
    spread: z.number().min(0).max(64).optional(),
  }),
  z.strictObject({ type: z.literal('title'), text, subtitle: text.optional(), color: color.optional() }),
  z.strictObject({ type: z.literal('chat'), text, color: color.optional() }),
  /** Plays in Tickstone's windows alone. */
  z.strictObject({ type: z.literal('camera'), position: point, target: point }),
  z.strictObject({ type: z.literal('function'), id: namespacedId }),
  z.strictObject({ type: z.literal('command'), command: z.string(), pos: posSchema.optional() }),
]);

export const triggerSchema = z.discriminatedUnion('type', [
  /** `load` is whenever the packs load. The timeline stands for the first time. */
  z.strictObject({ type: z.enum(['none', 'load']) }),
  /** A button, a plate, a lever or anything else that can be powered. `block` is its state, if it is not there yet. */
  z.strictObject({ type: z.literal('block'), pos: posSchema, block: z.string().optional() }),
  /** A player comes into the box while no other is in it. */
  z.strictObject({ type: z.literal('enter'), box: boxSchema }),
  /** Makes a function of this id, which starts the sequence. */
  z.strictObject({ type: z.literal('function'), id: namespacedId }),
]);

export type Animation = z.infer<typeof animationSchema>;
export type Effect = z.infer<typeof effectSchema>;
export type Paint = z.infer<typeof paintSchema>;
export type FlipbookPage = z.infer<typeof pageSchema>;
export type Trigger = z.infer<typeof triggerSchema>;

const animateOperation = z.strictObject({
  kind: z.literal('animate'),
  animation: z.discriminatedUnion('type', [...animationSchema.options, ...effectSchema.options]),
  /** Ticks until the first frame. */
  delay: ticks,
  /** Ticks between frames; 1 if left out. */
  every: ticks.optional(),
  /** Takes back the sequence's latest step with the same animation. With none, it jumps to the end and plays back. */
  reverse: z.boolean().optional(),
  /** Played with each frame. */
  sound: gameId.optional(),
  /** Whether its blocks update their neighbours, as they always do before 1.21.5. */
  updates: z.boolean().optional(),
  /** The schedule's name; by default the animation's plain name, such as "slide up". */
  name: idSchema.optional(),
  sequence: idSchema.optional(),
});

export const sequenceOperations = [
  /** Adds a step to a sequence, and plays it as one schedule, whose token it gives. */
  animateOperation,
  /** What is left out stays as it is. `loop` is the pause before it starts again, and null ends looping. */
  z.strictObject({
    kind: z.literal('setSequence'),
    sequence: idSchema,
    trigger: triggerSchema.optional(),
    loop: ticks.nullable().optional(),
  }),
  /** `reset` stops it and puts the scene back, and `start` does so first. `remove` resets it and forgets it. */
  z.strictObject({
    kind: z.literal('sequence'),
    sequence: idSchema,
    verb: z.enum(['start', 'stop', 'reset', 'remove']),
  }),
] as const;

export type Animate = z.infer<typeof animateOperation>;

/** As opposed to an effect. */
export function hasBlocks(animation: Animation | Effect): animation is Animation {
  return 'region' in animation || 'pages' in animation;
}

/** As JSON, since one that was stored has lost the keys that were undefined. The schema gives both one order. */
export function sameAnimation(first: Animate, second: Animate): boolean {
  return JSON.stringify(first.animation) === JSON.stringify(second.animation);
}

/** The timeline gives an animation as the task of the schedule that plays it. */
export function animationIn(task: Task | undefined): Animate | undefined {
  const isOne = task && 'operation' in task && task.operation.kind === 'animate';
  return isOne ? animateOperation.safeParse(task.operation).data : undefined;
}

/** Blocks are scaled and turned about `pivot`, which is then moved to `at`. */
export interface GlidePose {
  readonly pivot: Pos;
  readonly at: Pos;
  readonly axis: Axis;
  /** Degrees, clockwise as seen from the axis's positive end. */
  readonly turn: number;
  readonly scale: number;
}

export interface AnimationPreview {
  /** Such as "slide up". */
  readonly label: string;
  /** From the first frame to the last. Null when endless. */
  readonly ticks: number | null;
  /** Around all that it touches. Null for an effect with no place. */
  readonly bounds: Box | null;
  /** What each frame changes. A blink lists its two frames once. */
  readonly frames: readonly (readonly Paint[])[];
  /** What moves smoothly, and its pose in each frame. */
  readonly glide?: { readonly blocks: readonly Paint[]; readonly poses: readonly GlidePose[] };
}

export interface SequenceView {
  readonly name: string;
  readonly trigger: Trigger;
  readonly loop: number | null;
  /** From its start to its last frame. */
  readonly ticks: number;
  readonly playing: boolean;
  /** `at` counts from the sequence's start, which on the timeline is when its first step was added. */
  readonly steps: readonly {
    readonly name: string;
    readonly label: string;
    readonly at: number;
    readonly every: number;
    /** Null when endless. */
    readonly frames: number | null;
  }[];
}

export const sequenceRequests = {
  /** What the operation would play, or why it cannot. Follows the topic `blocks`. */
  'sequences.preview': query({
    dimension: idSchema,
    operation: animateOperation,
    /** The step that it would take the place of. */
    replacing: animateOperation.optional(),
  }).returns<AnimationPreview>(),
  /** The box as it is now, for a flip-book. As an action, it waits for the edits that draw the frame. */
  'sequences.capture': action({ dimension: idSchema, box: boxSchema }).returns<FlipbookPage>(),
  /** By name. Follows the topics `sequences`, `sequenceSteps` and `schedules`. */
  'sequences.list': query({}).returns<SequenceView[]>(),
};
