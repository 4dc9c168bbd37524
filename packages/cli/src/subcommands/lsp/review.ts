import type { Span } from '@quahog/lexer';
import { noticesOnComments, type Diagnostic as Finding } from '@quahog/lint';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { DiagnosticSeverity, type Diagnostic, type Range } from 'vscode-languageserver/node';
import { Failure, inTermsOfFlags, reading } from '../../failure.js';
import { UTF_8 } from '../../io/encoding.js';
import { diagnose, type Diagnosis } from '../../linter/diagnose.js';
import { knownPartOf } from '../../linter/rule-set.js';
import { hostOfFile, optionsFor, type ReadOptions } from '../../project/kinds.js';
import { locationOf, type Location } from './location.js';
import type { Settings, SettingsStore } from './settings.js';

/** What the linter says of one version of a document. */
export interface Review {
  path: string;
  options: ReadOptions;
  allFindings: Finding[];
  /** Without those that the baseline hides. */
  findings: Finding[];
  diagnostics: Diagnostic[];
  /** Lints another text with the same settings, or gives `undefined` if it cannot be read. */
  retry(text: string, fixes?: boolean): Diagnosis | undefined;
}

type Notice = Span & { code?: string; message: string };

/** An editor asks for actions at each move of the cursor, which need not lint the document again. */
const latest = new WeakMap<TextDocument, { text: string; settings: Settings; review: Review | undefined }>();

/** `undefined` for a document that holds no commands, or that the config ignores. */
export function reviewOf(document: TextDocument, store: SettingsStore): Review | undefined {
  const location = locationOf(document);
  if (!location) return undefined;
  const [text, settings] = [document.getText(), store.of(location.isOnDisk ? location.path : undefined)];
  const known = latest.get(document);
  if (known?.text === text && known.settings === settings) return known.review;
  const review = freshReviewOf(document, location, settings);
  latest.set(document, { text, settings, review });
  return review;
}

function freshReviewOf(document: TextDocument, { path, isOnDisk }: Location, settings: Settings): Review | undefined {
  const { config, ruleSet, baseline, flags } = settings;
  if (isOnDisk && config.ignores(path)) return undefined;
  const host = path === '-' ? 'shell-script' : hostOfFile(path, () => document.getText(), flags.markdown === true);
  const pathOnDisk = isOnDisk ? path : '-';
  const configured = config.settingsFor(pathOnDisk);
  const options = optionsFor(pathOnDisk, host, configured, settings);
  if (!options || options.scriptShell === 'other') return undefined;
  const rules = { ...ruleSet.own, rules: knownPartOf(configured.rules ?? {}, ruleSet) };

  const lint = (text: string, fixes = false): Diagnosis | Failure => {
    const file = { path, name: path, text, encoding: UTF_8, options };
    try {
      return reading(file, () => diagnose(file, rules, fixes));
    } catch (error) {
      if (error instanceof Failure) return error;
      throw error;
    }
  };
  const retry = (text: string, fixes?: boolean) => {
    const result = lint(text, fixes);
    return result instanceof Failure ? undefined : result;
  };
  const result = lint(document.getText());
  const allFindings = result instanceof Failure ? [] : result.diagnostics;
  const findings = isOnDisk ? baseline.sift(path, document.getText(), allFindings).fresh : allFindings;
  const notices =
    result instanceof Failure ? [noticeOnFailure(result)] : noticesOnComments(document.getText(), ruleSet.byName);
  const diagnostics = [
    ...findings.map((found) => diagnosticOf(document, found)),
    ...notices.map((notice) => informationOf(document, notice)),
  ];

  return { path, options, allFindings, findings, diagnostics, retry };
}

export function diagnosticOf(document: TextDocument, finding: Finding): Diagnostic {
  const { rule: code, message } = finding;
  return { range: rangeOf(document, finding), severity: severityOf(finding), source: 'quahog', code, message };
}

/** A habit is only a hint, so that it does not bury the bugs. A project can still make an error of it. */
function severityOf({ severity, category }: Finding): DiagnosticSeverity {
  if (severity === 'error') return DiagnosticSeverity.Error;
  return category === 'style' ? DiagnosticSeverity.Hint : DiagnosticSeverity.Warning;
}

/** Half-typed JSON or YAML is no error of ours to stress, but the user should know why the findings are gone. */
function noticeOnFailure({ message, details: { code, place } }: Failure): Notice {
  const { start = 0, end = 0 } = place ?? {};
  return { start, end, code, message: `the commands are not checked: ${inTermsOfFlags(message)}` };
}

function informationOf(document: TextDocument, { code = 'unknown-rule', message, ...span }: Notice): Diagnostic {
  return { range: rangeOf(document, span), severity: DiagnosticSeverity.Information, source: 'quahog', code, message };
}

export function rangeOf(document: TextDocument, { start, end }: Span): Range {
  return { start: document.positionAt(start), end: document.positionAt(end) };
}
