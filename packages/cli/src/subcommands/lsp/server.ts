import { TextDocument } from 'vscode-languageserver-textdocument';
import {
  CodeActionKind,
  MessageType,
  ShowMessageNotification,
  TextDocuments,
  TextDocumentSyncKind,
  WorkspaceEdit,
  type CodeActionClientCapabilities,
} from 'vscode-languageserver/node';
import { version } from '../../../../../package.json';
import { loadPlugins } from '../../linter/plugins.js';
import { actionsFor, FIX_ALL, fixAllOf } from './actions.js';
import { connect } from './lifecycle.js';
import type { LspFlags } from './register.js';
import { reviewOf } from './review.js';
import { SettingsStore } from './settings.js';

/** A pause in typing. Each key would otherwise start a run of its own. */
const PAUSE_MS = 100;

/** An editor that knows no action with an edit in it gets this command, and is then asked to make the edit. */
const APPLY_EDIT = 'quahog.applyEdit';

export async function runServer(flags: LspFlags): Promise<void> {
  // This comes first, because it turns a plugin's `console.log` into a message that cannot garble the protocol.
  const connection = connect();
  const documents = new TextDocuments(TextDocument);
  const timers = new Map<string, NodeJS.Timeout>();
  const store = new SettingsStore(flags, await loadPlugins(flags.plugin), {
    onChange: () => documents.keys().forEach(schedule),
    onProblem: (message) =>
      void connection.sendNotification(ShowMessageNotification.type, { type: MessageType.Warning, message }),
  });
  // Folders are too many to watch, and a new file is most often opened.
  documents.onDidOpen(() => store.forget());

  function schedule(uri: string): void {
    clearTimeout(timers.get(uri));
    const run = () => publish(uri).catch((error: unknown) => connection.console.error(`${uri}: ${String(error)}`));
    timers.set(uri, setTimeout(run, PAUSE_MS));
  }

  async function publish(uri: string): Promise<void> {
    timers.delete(uri);
    const document = documents.get(uri);
    const diagnostics = (document && reviewOf(document, store)?.diagnostics) ?? [];
    await connection.sendDiagnostics({ uri, version: document?.version, diagnostics });
  }

  let editor: CodeActionClientCapabilities = {};
  connection.onInitialize(({ capabilities }) => {
    editor = capabilities.textDocument?.codeAction ?? {};
    const actions = editor.codeActionLiteralSupport
      ? { codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix, FIX_ALL], resolveProvider: true } }
      : { codeActionProvider: true, executeCommandProvider: { commands: [APPLY_EDIT] } };
    const textDocumentSync = { openClose: true, change: TextDocumentSyncKind.Incremental } as const;
    return { serverInfo: { name: 'quahog', version }, capabilities: { textDocumentSync, ...actions } };
  });
  connection.onShutdown(() => {
    timers.forEach(clearTimeout);
    store.release();
  });
  connection.onCodeAction(({ textDocument: { uri }, range, context }) => {
    const document = documents.get(uri);
    const review = document && reviewOf(document, store);
    const resolvesEdits = Boolean(
      editor.codeActionLiteralSupport && editor.dataSupport && editor.resolveSupport?.properties.includes('edit'),
    );
    const actions = review ? actionsFor(document, review, { range, only: context.only, resolvesEdits }) : [];
    if (editor.codeActionLiteralSupport) return actions;
    return actions.map(({ title, edit }) => ({ title, command: APPLY_EDIT, arguments: [edit] }));
  });
  connection.onCodeActionResolve((action) => {
    const document = action.kind === FIX_ALL ? documents.get(action.data) : undefined;
    const review = document && reviewOf(document, store);
    return (review && fixAllOf(document, review)[0]) ?? action;
  });
  connection.onExecuteCommand(async ({ command, arguments: [edit] = [] }) => {
    if (command === APPLY_EDIT && WorkspaceEdit.is(edit)) await connection.workspace.applyEdit(edit);
  });
  documents.onDidChangeContent(({ document }) => schedule(document.uri));
  documents.onDidClose(({ document }) => {
    if (documents.keys().length === 0) store.release();
    schedule(document.uri);
  });
  documents.listen(connection);
  connection.listen();
}
