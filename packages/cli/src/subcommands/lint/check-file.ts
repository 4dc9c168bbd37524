import { readerFor } from '@quahog/hosts';
import type { ProjectOptions } from '@quahog/lint';
import { Failure } from '../../failure.js';
import { regionLocator } from '../../io/regions.js';
import { diagnose, type Diagnosis } from '../../linter/diagnose.js';
import { saveFile } from '../../project/replace-file.js';
import type { ProjectFile } from '../../project/visit.js';
import type { FileResult } from './formats/results.js';

export type Checked = Omit<FileResult, 'path' | 'name' | 'known'>;

/** Lints one file, after fixing it if `fixes` is set. */
export function checkFile(file: ProjectFile, settings: ProjectOptions, fixes: boolean): Checked {
  const diagnosis = diagnose(file, settings, fixes);
  const { text, byteOrderMark } = diagnosis;
  try {
    if (fixes) saveFile(file, text, { ...file.encoding, byteOrderMark });
  } catch (failure) {
    if (!(failure instanceof Failure)) throw failure;
    // The file is as it was, and so are its findings.
    return { ...located(diagnose(file, settings)), fixed: false, failure };
  }
  const fixed = text !== file.text || byteOrderMark !== file.encoding.byteOrderMark;
  const isSkipped = !fixed && diagnosis.diagnostics.length === 0 && isForeignScript(file);
  const skipped = { reason: 'it may be a template, or for another shell', isNotice: false };
  return { ...located(diagnosis), fixed, ...(isSkipped && { skipped }) };
}

function located({ text, diagnostics }: Diagnosis): Pick<Checked, 'text' | 'findings'> {
  const regionOf = regionLocator(text);
  const findings = diagnostics.map((diagnostic) => ({ ...diagnostic, ...regionOf(diagnostic) }));
  return { text: findings.length > 0 ? text : '', findings };
}

/** Nearly every rule skips such a script, so it must not count as clean. */
function isForeignScript({ text, path, options }: ProjectFile): boolean {
  if (options.host !== 'shell-script') return false;
  return readerFor(text, path, options)(text).every(({ shell }) => shell.mayBeForeign || shell.runner === 'unknown');
}
