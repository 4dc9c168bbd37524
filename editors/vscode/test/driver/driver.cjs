// An extension that opens a file, applies the preferred quick fix, and writes down what the editor showed.
const { writeFileSync } = require('node:fs');
const { setTimeout } = require('node:timers/promises');
const { commands, languages, Uri, window, workspace } = require('vscode');

async function until(read) {
  while (!read()) await setTimeout(100);
}

async function drive(uri) {
  const { document } = await window.showTextDocument(uri);
  const findings = () => languages.getDiagnostics(uri).filter(({ source }) => source === 'quahog');
  const shown = () => findings().map(({ code, range }) => `${code} ${document.getText(range)}`);
  await until(() => findings().length > 0);
  const before = shown();
  const actions = await commands.executeCommand('vscode.executeCodeActionProvider', uri, findings()[0].range);
  await workspace.applyEdit(actions.find(({ isPreferred }) => isPreferred).edit);
  await until(() => findings().length < before.length);
  return { isTrusted: workspace.isTrusted, before, after: shown(), text: document.getText() };
}

exports.activate = async () => {
  const [{ uri }] = workspace.workspaceFolders;
  const seen = await drive(Uri.joinPath(uri, 'Dockerfile')).catch((error) => ({ problem: error.stack }));
  writeFileSync(Uri.joinPath(uri, 'seen.json').fsPath, JSON.stringify(seen));
};
