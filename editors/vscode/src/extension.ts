import { commands, window, workspace, type ExtensionContext, type LogOutputChannel } from 'vscode';
import { LanguageClient, TransportKind } from 'vscode-languageclient/node';
import { projectCommandIn } from './project-command.js';

let client: LanguageClient | undefined;
/** Starts and stops wait for each other, so that there is never more than one server. */
let pending = Promise.resolve();

export function activate(context: ExtensionContext): Promise<void> {
  const log = window.createOutputChannel('Quahog', { log: true });
  const restart = () => {
    pending = pending
      .then(stop)
      .then(() => start(context, log))
      .catch((error: unknown) => log.error(String(error)));
    return pending;
  };
  context.subscriptions.push(
    log,
    commands.registerCommand('quahog.restart', restart),
    workspace.onDidGrantWorkspaceTrust(restart),
    workspace.onDidChangeWorkspaceFolders(restart),
    workspace.onDidChangeConfiguration((change) => change.affectsConfiguration('quahog') && restart()),
  );
  return restart();
}

export function deactivate(): Promise<void> {
  return pending.then(stop);
}

async function start(context: ExtensionContext, outputChannel: LogOutputChannel): Promise<void> {
  // A project's own Quahog and its plugins are the project's code, which runs only once the user trusts it.
  const trustedFolders = workspace.isTrusted ? (workspace.workspaceFolders ?? []) : [];
  const own = trustedFolders.map(({ uri }) => projectCommandIn(uri.fsPath)).find(Boolean);
  const module = own ?? context.asAbsolutePath('server.cjs');
  const settings = workspace.getConfiguration('quahog');
  const plugins = workspace.isTrusted ? settings.get<string[]>('plugins', []) : [];
  const args = [
    'lsp',
    ...plugins.map((path) => `--plugin=${path}`),
    ...(settings.get('markdown') ? ['--markdown'] : []),
  ];

  outputChannel.info(`Starting ${module}`);
  // The server tells a file's kind by its name or shebang, which no language of VS Code stands for.
  const documentSelector = [{ scheme: 'file' }, { scheme: 'untitled', language: 'shellscript' }];
  const server = { module, args, transport: TransportKind.stdio };
  client = new LanguageClient('quahog', 'Quahog', server, { documentSelector, outputChannel });
  await client.start();
}

async function stop(): Promise<void> {
  const stopping = client;
  client = undefined;
  // A server that failed to start cannot be stopped, and must not keep the next one from starting.
  await stopping?.dispose().catch(() => {});
}
