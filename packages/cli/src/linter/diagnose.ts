import { ShellError, type Span } from '@quahog/lexer';
import { lintProjectFile, RuleError, type Diagnostic, type ProjectOptions } from '@quahog/lint';
import { Failure } from '../failure.js';
import { visible } from '../io/visible.js';
import type { ProjectFile } from '../project/visit.js';

export interface Diagnosis {
  /** The text after any fixes. The findings point into it. */
  text: string;
  byteOrderMark: boolean;
  diagnostics: Diagnostic[];
}

const BYTE_ORDER_MARK = '\ufeff';

/** Lints a file, after its fixes if `fixes` is set. */
export function diagnose(
  file: Pick<ProjectFile, 'path' | 'name' | 'text' | 'encoding' | 'options'>,
  settings: ProjectOptions,
  fixes = false,
): Diagnosis {
  const { charset, byteOrderMark } = file.encoding;
  // The rules must see the mark, which breaks a shebang. UTF-16 needs its mark, so there no fix may take it away.
  const mark = byteOrderMark && charset === 'utf-8' ? BYTE_ORDER_MARK : '';
  const [marked, options] = [mark + file.text, { ...settings, ...file.options }];
  try {
    const { output, diagnostics } = lintProjectFile(marked, file.path, options, fixes);
    if (!mark || !output.startsWith(mark)) return { text: output, byteOrderMark: byteOrderMark && !mark, diagnostics };
    return { text: output.slice(1), byteOrderMark, diagnostics: diagnostics.map(withoutMark) };
  } catch (error) {
    if (error instanceof ShellError && mark && error.start !== undefined) {
      throw Object.assign(error, movedBack({ start: error.start, end: error.end ?? error.start }));
    }
    if (!(error instanceof RuleError)) throw error;
    const place = { source: file, ...(mark ? movedBack(error.place) : error.place) };
    throw new Failure(error.message, { code: 'rule-failed', place, hint: originOf(error.cause) });
  }
}

function withoutMark({ fix, ...diagnostic }: Diagnostic): Diagnostic {
  return { ...movedBack(diagnostic), ...(fix && { fix: { ...fix, edits: fix.edits.map(movedBack) } }) };
}

function movedBack<Range extends Span>(range: Range): Range {
  return { ...range, start: Math.max(0, range.start - 1), end: Math.max(0, range.end - 1) };
}

/** The first line of the stack that is in the plugin, not in this package. */
function originOf(cause: unknown): string | undefined {
  const frames = cause instanceof Error ? (cause.stack?.match(/(?<=^ {4})at .*:\d+:\d+\)?$/gm) ?? []) : [];
  const frame = frames.find((line) => !line.includes(__filename));
  return frame && `It failed ${visible(frame)}.`;
}
