import { messageOf, UserError } from '#shared/errors.ts';

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'part of that path is a file, not a folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk is full',
  EBUSY: 'another program is using it',
};

/** Parsers say only what is wrong ("it is cut off"). This says with what, and words the system's errors too. */
export function withContext<Result>(attempt: string, work: () => Result): Result {
  try {
    return work();
  } catch (cause) {
    if (cause instanceof UserError)
      throw new UserError(`${attempt}: ${cause.message}`, { code: cause.code, cause });
    const { code = '', syscall } = cause as NodeJS.ErrnoException;
    if (syscall) throw new UserError(`${attempt}: ${REASONS[code] ?? messageOf(cause)}`, { cause });
    throw cause;
  }
}

export function unknownKind(): UserError {
  return new UserError('it is not a Minecraft world, region or schematic');
}

export function bedrockFault(what: string): UserError {
  return new UserError(
    `it is a Bedrock Edition ${what}, and Tickstone reads Java Edition files. Convert it to Java Edition first.`,
  );
}

/** A few of a long list, for a message. */
export function someOf(items: Iterable<string>, shown = 8): string {
  const all = [...items];
  return all.slice(0, shown).join(', ') + (all.length > shown ? ` and ${all.length - shown} more` : '');
}

export function counted(count: number, singular: string, plural = `${singular}s`): string {
  return `${count.toLocaleString('en')} ${count === 1 ? singular : plural}`;
}
