import type { FileKind, FileOptions, LintShell } from '@quahog/hosts';
import type { SourceLimits, Span } from '@quahog/lexer';

export interface CommandsInOptions extends FileOptions, SourceLimits {
  /** The shell to assume where the file names none. */
  shell?: LintShell | undefined;
}

/** A command, or a whole script, in a file. Its range is in half-open UTF-16 offsets into the file's text. */
export interface FileCommand extends Span {
  /** The text as its shell gets it. A value that the host fills in is two private-use characters, U+E000 first. */
  source: string;
  /** `split` means that no shell runs it: it is a list of arguments, or is only cut into one. */
  shell: LintShell | 'split';
  /** The kind of file. Later releases add more. */
  host: FileKind | (string & {});
  /** Whether PowerShell, cmd or a template engine may get the text instead. */
  mayBeForeign: boolean;
  /** Where a range of `source` is written in the file. */
  locate(span: Span): Span;
}

/** Gives the new source of a command. */
export type EditCommand = (source: string, command: FileCommand) => string;

/** An edit that was not made. Its place is in the text that was given. */
export interface SkippedEdit extends Span {
  line: number;
  column: number;
  reason: string;
}

export interface EditResult {
  output: string;
  skipped: SkippedEdit[];
}
