/** Blocks in one edit. */
export const MAX_EDIT_BLOCKS = 1_000_000_000;
/** Chunks in one edit, which only a long, thin one reaches first. */
export const MAX_EDIT_CHUNKS = 2_000_000;
/** Block entities and pending ticks made by one edit. Unlike blocks, they all stay in memory. */
export const MAX_EDIT_ROWS = 1_000_000;
/** An edit that changes more blocks than this, the game's own limit, is written whole before any update is sent. */
export const MAX_LOUD_BLOCKS = 32_768;
/** Blocks in one copy, clone or move, which are held in memory. */
export const MAX_CLIP_BLOCKS = 250_000_000;
/** Blocks in a schematic that is placed as the game would place it, one block at a time. */
export const MAX_STRUCTURE_BLOCKS = 2_000_000;
/** Blocks in the box around a region that is hollowed. */
export const MAX_HOLLOW_BLOCKS = 32_000_000;
/** Blocks whose biome one edit may change. Changed biomes stay in memory. */
export const MAX_BIOME_BLOCKS = 500_000_000;
/** Blocks that selecting by connection may reach. */
export const MAX_CONNECTED_BLOCKS = 100_000;
/** Blocks that `blocks` lists. */
export const MAX_LISTED_BLOCKS = 5_000_000;
/** A schematic that is dropped on a browser's window, and so has to be sent. */
export const MAX_UPLOAD_BYTES = 20 * 2 ** 20;
/** A query cannot be cancelled, so it reads no more chunks than this. */
export const MAX_QUERY_CHUNKS = 400;
/** Sections of a clip that are sent to be shown as a ghost. */
export const MAX_PREVIEW_SECTIONS = 1024;
/** Blocks in a selection for which a tool shows exactly what it would change. */
export const MAX_DRY_RUN_BLOCKS = 1_000_000;
/** Columns in all the dabs of a terrain stroke for which a tool does so. */
export const MAX_DRY_RUN_COLUMNS = 100_000;
/** Rows of changed blocks that such a preview lights up. */
export const MAX_OUTLINE_RUNS = 20_000;

export const MAX_BRUSH_RADIUS = 256;
/** Less than a command's, since a tool has a preview to keep moving. */
export const MAX_TOOL_RADIUS = 48;
export const MAX_BRUSH_HEIGHT = 4096;
/** How far one stroke raises or lowers the ground, and how deep it paints. */
export const MAX_TERRAIN_AMOUNT = 64;
export const MAX_SHELL_THICKNESS = 64;
export const MAX_STACK_COUNT = 4096;
export const MAX_STROKE_POINTS = 10_000;
/** Columns of blocks in all the dabs of one stroke or line. */
export const MAX_STROKE_COLUMNS = 2_000_000;
