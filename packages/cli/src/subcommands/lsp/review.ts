import type { Span } from '@quahog/lexer';
import type { Diagnostic as Finding } from '@quahog/lint';
import { fileURLToPath } from 'node:url';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { DiagnosticSeverity, type Diagnostic, type Range } from 'vscode-languageserver/node';
import { Failure, inTermsOfFlags, reading } from '../../failure.js';
import { UTF_8 } from '../../io/encoding.js';
import { diagnose, type Diagnosis } from '../../linter/diagnose.js';
import { knownPartOf } from '../../linter/rule-set.js';
import { hostOfFile, optionsFor } from '../../project/kinds.js';
import type { Settings, SettingsStore } from './settings.js';

/** What the linter says of one version of a document. */
export interface Review {
  /** Without those that the baseline hides. */
  findings: Finding[];
  diagnostics: Diagnostic[];
  /** Lints another text with the same settings, or gives `undefined` if it cannot be read. */
  retry(text: string, fixes?: boolean): Diagnosis | undefined;
}

const SEVERITIES = { error: DiagnosticSeverity.Error, warning: DiagnosticSeverity.Warning };

/** What editors call a script. It tells the kind of a buffer that has no file yet. */
const SHELL_LANGUAGES = ['shellscript', 'sh', 'bash'];

/** `undefined` for a document that holds no commands, or that the config ignores. */
export function reviewOf(document: TextDocument, store: SettingsStore): Review | undefined {
  const path = pathOf(document.uri);
  const settings = store.of(path);
  const lint = linterOf(document, path, settings);
  if (!lint) return undefined;
  const retry = (text: string, fixes = false) => {
    const result = lint(text, fixes);
    return result instanceof Failure ? undefined : result;
  };
  const result = lint(document.getText(), false);
  if (result instanceof Failure) return { findings: [], diagnostics: [noticeOf(document, result)], retry };
  const findings = path ? settings.baseline.sift(path, result.text, result.diagnostics).fresh : result.diagnostics;
  return { findings, diagnostics: findings.map((finding) => diagnosticOf(document, finding)), retry };
}

function pathOf(uri: string): string | undefined {
  return uri.startsWith('file:') ? fileURLToPath(uri) : undefined;
}

function linterOf(document: TextDocument, known: string | undefined, { config, ruleSet, disk, flags }: Settings) {
  const isNewScript = document.uri.startsWith('untitled:') && SHELL_LANGUAGES.includes(document.languageId);
  const path = known ?? (isNewScript ? '-' : undefined);
  if (path === undefined || config.ignores(path)) return undefined;
  const host = isNewScript ? 'shell-script' : hostOfFile(path, () => document.getText(), flags.markdown === true);
  const configured = config.settingsFor(path);
  const options = optionsFor(path, host, configured, { disk, flags });
  if (!options || options.scriptShell === 'other') return undefined;
  const settings = { ...ruleSet.own, rules: knownPartOf(configured.rules ?? {}, ruleSet) };

  return (text: string, fixes: boolean): Diagnosis | Failure => {
    const file = { path, name: path, text, encoding: UTF_8, options };
    try {
      return reading(file, () => diagnose(file, settings, fixes));
    } catch (error) {
      if (error instanceof Failure) return error;
      throw error;
    }
  };
}

export function diagnosticOf(document: TextDocument, finding: Finding): Diagnostic {
  const { rule: code, severity, message } = finding;
  return { range: rangeOf(document, finding), severity: SEVERITIES[severity], source: 'quahog', code, message };
}

/** Half-typed JSON or YAML is no error of ours to stress, but the user should know why the findings are gone. */
function noticeOf(document: TextDocument, { message, details: { code, place } }: Failure): Diagnostic {
  return {
    range: rangeOf(document, place ?? { start: 0, end: 0 }),
    severity: DiagnosticSeverity.Information,
    source: 'quahog',
    code,
    message: `the commands are not checked: ${inTermsOfFlags(message)}`,
  };
}

export function rangeOf(document: TextDocument, { start, end }: Span): Range {
  return { start: document.positionAt(start), end: document.positionAt(end) };
}
