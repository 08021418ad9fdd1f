/**
 * Each tag's members, as words: a name, in which `*` stands for anything; `#tag` for another tag's members; `block#tag`
 * for a block tag's; or `!` and one of those, to take them out again. `word@1.20` holds from that release on, and
 * `word@-1.20` before it. A name that a version lacks is left out of it.
 */
export type TagRules = Readonly<Record<string, string>>;
