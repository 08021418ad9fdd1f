// What a parsed line is. The tables in forms/ give every form's arguments.
import type { SUBCOMMAND } from './forms/execute.ts';
import type { FORMS } from './forms/forms.ts';
import type { SourceRange } from './reader.ts';
import type { ValueOf } from './syntax.ts';

export type Subcommand = ValueOf<typeof SUBCOMMAND> & SourceRange;

type TableArgs = { [Id in keyof typeof FORMS]: ValueOf<(typeof FORMS)[Id]> };

interface Args extends TableArgs {
  /** `run execute` continues the list. With no command, the last subcommand is an `if`. */
  execute: { readonly subcommands: readonly Subcommand[]; readonly command: Command | undefined };
  'return.run': { readonly command: Command };
}

export type FormId = keyof Args;
export type ArgsOf<Id extends FormId> = Args[Id];

/** `Command` is the union of all forms, and `Command<'kill'>` is one of them. */
export type Command<Id extends FormId = FormId> = {
  [Each in Id]: { readonly id: Each; readonly args: Args[Each] } & SourceRange;
}[Id];
