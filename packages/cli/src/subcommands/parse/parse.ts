import { parse } from '@quahog/ast';
import { asLimitError, type DialectName, type Script } from '@quahog/lexer';
import { Failure, reading, type Source } from '../../failure.js';
import { readText } from '../../io/input.js';
import { lineEndHints } from '../../io/line-ends.js';
import { warnOfStrayByte, writeInChunks } from '../../io/output.js';
import type { EscapeFlags, ReadFlags } from '../../options.js';
import { writeJsonPieces } from './json-pieces.js';
import { writeOutline } from './outline.js';

export interface ParseFlags extends ReadFlags, EscapeFlags {
  json?: boolean;
  tolerant?: boolean;
  dialect: DialectName;
}

/** A file that is not shell at all has an error on every line. */
const MOST_ERRORS_SHOWN = 100;

export async function runParse(text: string | undefined, flags: ParseFlags): Promise<void> {
  const input = await readText(text, flags.maxLength);
  const script = reading(input, () => parse(input.text, flags), lineEndHints(input));
  try {
    writeInChunks((write) => (flags.json ? writeTree(script, write) : writeOutline(script, input.text, write)));
  } catch (error) {
    throw asLimitError(error);
  }
  if (script.errors.length > 0) await reportErrors(script, input);
}

function writeTree(script: Script, write: (piece: string) => void): void {
  let hasWarned = false;
  writeJsonPieces(script, (piece) => {
    hasWarned ||= warnOfStrayByte(piece);
    write(piece);
  });
  write('\n');
}

async function reportErrors({ errors }: Script, source: Source): Promise<void> {
  const { report } = await import('../../report.js');
  for (const { message, code, start, end } of errors.slice(0, MOST_ERRORS_SHOWN)) {
    report(new Failure(message, { code, place: { source, start, end } }));
  }
  if (errors.length > MOST_ERRORS_SHOWN) {
    report(new Failure(`${errors.length - MOST_ERRORS_SHOWN} more not shown; --json lists them all under "errors"`));
  }
}
