import { applyEdits, linesOf, replace, type TextEdit } from '@quahog/excerpts';
import type { Diagnostic as Finding } from '@quahog/lint';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { CodeActionKind, type CodeAction, type Range, type WorkspaceEdit } from 'vscode-languageserver/node';
import { disablingEdit } from './disable.js';
import { diagnosticOf, rangeOf, type Review } from './review.js';

export const FIX_ALL = `${CodeActionKind.SourceFixAll}.quahog`;
const FIX_ALL_ACTION = { title: 'Apply all safe fixes', kind: FIX_ALL };

/** Each edit is tried on the whole file, and no menu is of use with more. */
const MOST_QUICK_FIXES = 10;
const MOST_DISABLED_RULES = 3;

export interface Request {
  range: Range;
  /** The kinds that the editor asks for. Without it, the user wants a menu for the place. */
  only: string[] | undefined;
  /** Whether the editor can ask for an action's edit once the user has picked it. */
  resolvesEdits: boolean;
}

export function actionsFor(
  document: TextDocument,
  review: Review,
  { range, only, resolvesEdits }: Request,
): CodeAction[] {
  const isAsked = (kind: string) => only?.some((asked) => `${kind}.`.startsWith(`${asked}.`)) ?? true;
  const [start, end] = [document.offsetAt(range.start), document.offsetAt(range.end)];
  const isHere = (finding: Finding) => finding.start <= end && finding.end >= start;
  const here = isAsked(CodeActionKind.QuickFix) ? review.findings.filter(isHere) : [];
  const fixable = here.filter(({ fix }) => fix).slice(0, MOST_QUICK_FIXES);
  const oneOfEachRule = [...new Map(here.map((finding) => [finding.rule, finding])).values()];
  const offersAll = only ? isAsked(FIX_ALL) : here.some(({ fix }) => fix?.safe);
  // Fixing a whole file takes several passes, which a menu should not wait for.
  const fixAll = () =>
    resolvesEdits && !only ? [{ ...FIX_ALL_ACTION, data: document.uri }] : fixAllOf(document, review);
  return [
    ...fixable.flatMap((finding) => quickFixOf(document, review, finding) ?? []),
    ...oneOfEachRule.slice(0, MOST_DISABLED_RULES).flatMap((finding) => disablingOf(document, review, finding) ?? []),
    ...(offersAll ? fixAll() : []),
  ];
}

function disablingOf(document: TextDocument, review: Review, finding: Finding): CodeAction | undefined {
  const edit = disablingEdit(document.getText(), review, finding);
  return (
    edit && {
      title: `Disable ${finding.rule} for this line`,
      kind: CodeActionKind.QuickFix,
      diagnostics: [diagnosticOf(document, finding)],
      edit: editOf(document, [edit]),
    }
  );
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
  return after !== undefined && countOf(after.diagnostics) <= countOf(review.allFindings);
}

export function fixAllOf(document: TextDocument, review: Review): CodeAction[] {
  const before = document.getText();
  const after = review.retry(before, true)?.text ?? before;
  if (after === before) return [];
  return [{ ...FIX_ALL_ACTION, edit: editOf(document, changedLines(before, after)) }];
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
