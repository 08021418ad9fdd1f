import { ZodError } from 'zod';
import { messageOf } from '../errors.ts';

/** Why a file was refused, and for a schema's refusal, at which key. */
export function reasonOf(error: unknown): string {
  if (!(error instanceof ZodError)) return messageOf(error);
  const [{ path, message }] = error.issues;
  return path.length > 0 ? `${message}, at ${path.join('.')}` : message;
}
