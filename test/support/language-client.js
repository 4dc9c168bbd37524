import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { createMessageConnection, StreamMessageReader, StreamMessageWriter } from 'vscode-languageserver/node';

const CLI = fileURLToPath(new URL('../../dist/cli.cjs', import.meta.url));

/** What VS Code says that it can do with actions. */
const codeAction = {
  codeActionLiteralSupport: { codeActionKind: { valueSet: ['quickfix', 'source.fixAll'] } },
  dataSupport: true,
  resolveSupport: { properties: ['edit'] },
};

/** Starts the built server, and talks to it as an editor does. */
export function startServer(cwd) {
  const server = spawn(process.execPath, [CLI, 'lsp', '--stdio'], { cwd, stdio: ['pipe', 'pipe', 'inherit'] });
  const connection = createMessageConnection(
    new StreamMessageReader(server.stdout),
    new StreamMessageWriter(server.stdin),
  );
  const waiting = new Map();
  connection.onNotification('textDocument/publishDiagnostics', ({ uri, diagnostics }) =>
    waiting.get(uri)?.(diagnostics),
  );
  connection.listen();
  const nextDiagnostics = (uri) => new Promise((resolve) => waiting.set(uri, resolve));

  return {
    connection,
    nextDiagnostics,
    exited: once(server, 'exit'),
    stop: () => server.kill(),
    initialize: (capabilities = { textDocument: { codeAction } }) =>
      connection.sendRequest('initialize', { processId: null, rootUri: null, capabilities }),
    open(uri, text) {
      connection.sendNotification('textDocument/didOpen', { textDocument: { uri, languageId: '', version: 1, text } });
      return nextDiagnostics(uri);
    },
    type(uri, version, position, text) {
      const contentChanges = [{ range: { start: position, end: position }, text }];
      connection.sendNotification('textDocument/didChange', { textDocument: { uri, version }, contentChanges });
      return nextDiagnostics(uri);
    },
    actionsAt: (uri, range) =>
      connection.sendRequest('textDocument/codeAction', { textDocument: { uri }, range, context: { diagnostics: [] } }),
  };
}
