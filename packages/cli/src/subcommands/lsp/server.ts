import { TextDocument } from 'vscode-languageserver-textdocument';
import {
  CodeActionKind,
  createConnection,
  MessageType,
  ShowMessageNotification,
  TextDocuments,
  TextDocumentSyncKind,
} from 'vscode-languageserver/node';
import { version } from '../../../../../package.json';
import { loadPlugins } from '../../linter/plugins.js';
import { actionsFor, FIX_ALL } from './actions.js';
import type { LspFlags } from './register.js';
import { reviewOf } from './review.js';
import { SettingsStore } from './settings.js';

/** A pause in typing. Each key would otherwise start a run of its own. */
const PAUSE_MS = 100;

export async function runServer(flags: LspFlags): Promise<void> {
  // This comes first, because it turns a plugin's `console.log` into a message that cannot garble the protocol.
  const connection = createConnection();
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

  connection.onInitialize(() => ({
    serverInfo: { name: 'quahog', version },
    capabilities: {
      textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental },
      codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix, FIX_ALL] },
    },
  }));
  connection.onCodeAction(({ textDocument: { uri }, range, context }) => {
    const document = documents.get(uri);
    const review = document && reviewOf(document, store);
    return review ? actionsFor(document, review, range, context.only) : [];
  });
  documents.onDidChangeContent(({ document }) => schedule(document.uri));
  documents.onDidClose(({ document }) => schedule(document.uri));
  documents.listen(connection);
  connection.listen();
}
