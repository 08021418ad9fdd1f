// `pack.mcmeta`: the formats that a pack is for, its overlays and its filter.
import { z } from 'zod';
import { dataVersionOf, gameVersions, NEWEST_TABLE } from '../blocks/versions.ts';
import { catchingRefusal } from '../errors.ts';
import { LinearRegExp } from '../linear-regexp.ts';
import { compareFormats, packFormatOf, type PackFormat } from './pack-formats.ts';

const ANY_MINOR = 2 ** 31 - 1;

const format = z.union([z.number(), z.array(z.number()).min(1)]);
const range = z.union([
  z.number().transform((only) => [only, only]),
  z.array(z.number()).length(2),
  z
    .object({ min_inclusive: z.number(), max_inclusive: z.number() })
    .transform((ends) => [ends.min_inclusive, ends.max_inclusive]),
]);
const formats = z.object({
  min_format: format.optional(),
  max_format: format.optional(),
  formats: range.optional(),
  supported_formats: range.optional(),
  pack_format: z.number().optional(),
});

const pattern = z.string().transform((source, context) =>
  catchingRefusal(
    () => new LinearRegExp(source),
    ({ message }) => {
      context.addIssue(message);
      return z.NEVER;
    },
  ),
);

export const metadataSchema = z.object({
  pack: formats,
  overlays: z.object({ entries: z.array(formats.extend({ directory: z.string() })) }).optional(),
  filter: z
    .object({ block: z.array(z.object({ namespace: pattern.optional(), path: pattern.optional() })) })
    .optional(),
});

export type PackMetadata = z.infer<typeof metadataSchema>;
type Formats = z.infer<typeof formats>;

/** Whether a pack, or one of its overlays, says that it is for this format. */
export function admitsFormat(declared: Formats, wanted: PackFormat): boolean {
  const [oldMin, oldMax] = declared.formats ?? declared.supported_formats ?? [];
  const min = declared.min_format ?? oldMin ?? declared.pack_format;
  const max = declared.max_format ?? oldMax ?? declared.pack_format;
  if (min === undefined || max === undefined) return false;
  return (
    compareFormats(formatOf(min, 0), wanted) <= 0 && compareFormats(wanted, formatOf(max, ANY_MINOR)) <= 0
  );
}

/**
 * The newest release with a block table that a pack is for. A snapshot's format stands for the release after it.
 * Undefined if the pack does not say.
 */
export function versionImpliedBy({ pack }: PackMetadata): number | undefined {
  const named = [pack.min_format ?? pack.supported_formats ?? pack.pack_format].flat().at(0);
  if (named === undefined) return undefined;
  const releases = gameVersions().map(dataVersionOf);
  const admitted = releases.filter((release) => admitsFormat(pack, packFormatOf(release)));
  return (
    admitted.find((release) => release <= NEWEST_TABLE) ??
    releases.findLast((release) => packFormatOf(release)[0] >= named) ??
    releases[0]
  );
}

function formatOf(written: number | number[], bareMinor: number): PackFormat {
  const [major, minor = bareMinor] = [written].flat();
  return [major, minor];
}

/** Whether a pack hides this file of the packs below it. The game tests namespace and path apart, each against every entry. */
export function filtersOut({ filter }: PackMetadata, namespace: string, path: string): boolean {
  return (
    filter !== undefined &&
    filter.block.some((entry) => entry.namespace?.test(namespace) ?? true) &&
    filter.block.some((entry) => entry.path?.test(path) ?? true)
  );
}
