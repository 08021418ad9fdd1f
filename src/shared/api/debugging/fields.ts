import { z } from 'zod';

export const MAX_NAME_LENGTH = 256;

/** A record's place in the recording, or a count of records. */
export const recordSchema = z.int().min(0);
export const nameSchema = z.string().trim().min(1).max(MAX_NAME_LENGTH);
/** A holder, an objective, an id or a path, which the game hardly limits. */
export const gameNameSchema = z.string().max(2 ** 16);
/** Numbers a breakpoint, a probe, a bookmark, a branch or an input. */
export const serialSchema = z.int().min(1);

export const pageFields = { offset: z.int().min(0).optional(), limit: z.int().min(0).max(1000) };
export const fileFields = { path: z.string().min(1).max(4096), force: z.boolean().optional() };
