import { applyEdits, linesOf, replace, type TextEdit } from '@quahog/excerpts';
import type { Diagnostic as Finding } from '@quahog/lint';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { CodeActionKind, type CodeAction, type Range, type WorkspaceEdit } from 'vscode-languageserver/node';
import { diagnosticOf, rangeOf, type Review } from './review.js';

export const FIX_ALL = `${CodeActionKind.SourceFixAll}.quahog`;

/** Each fix is tried on the whole file, and no menu is of use with more. */
const MOST_QUICK_FIXES = 10;

/** `only` holds the kinds that the editor asks for. Without it, the user wants a menu for the place. */
export function actionsFor(document: TextDocument, review: Review, range: Range, only?: string[]): CodeAction[] {
  const isAsked = (kind: string) => only?.some((asked) => `${kind}.`.startsWith(`${asked}.`)) ?? true;
  const [start, end] = [document.offsetAt(range.start), document.offsetAt(range.end)];
  const here = review.findings.filter((finding) => finding.fix && finding.start <= end && finding.end >= start);
  const quickFixes = isAsked(CodeActionKind.QuickFix) ? here.slice(0, MOST_QUICK_FIXES) : [];
  const offersAll = only ? isAsked(FIX_ALL) : here.some(({ fix }) => fix?.safe);
  return [
    ...quickFixes.flatMap((finding) => quickFixOf(document, review, finding) ?? []),
    ...(offersAll ? fixAllOf(document, review) : []),
  ];
}

function quickFixOf(document: TextDocument, review: Review, finding: Finding): CodeAction | undefined {
  const { safe = false, edits = [] } = finding.fix ?? {};
  if (!edits.every((edit) => isAddressable(document, edit)) || !isSound(document, review, edits)) return undefined;
  return {
    title: `Fix ${finding.rule}${safe ? '' : ' (may change what the command does)'}`,
    kind: CodeActionKind.QuickFix,
    diagnostics: [diagnosticOf(document, finding)],
    isPreferred: safe,
    edit: editOf(document, edits),
  };
}

/** The protocol has no position between a carriage return and its line feed. */
function isAddressable(document: TextDocument, { start, end }: TextEdit): boolean {
  const text = document.getText();
  return [start, end].every((offset) => !(text[offset - 1] === '\r' && text[offset] === '\n'));
}

/** Whether the file can still be read after the edits, with no more syntax errors than before. */
function isSound(document: TextDocument, review: Review, edits: readonly TextEdit[]): boolean {
  const countOf = (findings: readonly Finding[]) => findings.filter(({ rule }) => rule === 'syntax-error').length;
  const after = review.retry(applyEdits(document.getText(), edits));
  return after !== undefined && countOf(after.diagnostics) <= countOf(review.findings);
}

function fixAllOf(document: TextDocument, review: Review): CodeAction[] {
  const before = document.getText();
  const after = review.retry(before, true)?.text ?? before;
  if (after === before) return [];
  return [{ title: 'Apply all safe fixes', kind: FIX_ALL, edit: editOf(document, changedLines(before, after)) }];
}

/** Only the lines that differ are replaced, so that the cursor and the marks on the others stay. */
function changedLines(before: string, after: string): TextEdit[] {
  const [lines, fixed] = [[...linesOf(before)], [...linesOf(after)]];
  if (lines.length !== fixed.length) return [{ start: 0, end: before.length, text: after }];
  return lines.flatMap((line, index) => {
    const { text } = fixed[index] ?? line;
    return text === line.text ? [] : replace(line, text);
  });
}

function editOf(document: TextDocument, edits: readonly TextEdit[]): WorkspaceEdit {
  return { changes: { [document.uri]: edits.map((edit) => ({ range: rangeOf(document, edit), newText: edit.text })) } };
}
