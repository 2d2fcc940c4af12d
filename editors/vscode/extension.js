const vscode = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");

let client;

async function start(files) {
  const [command, ...args] = vscode.workspace.getConfiguration("rulecompiler").get("command");

  // Windows looks for a program in the current folder first, so that must not be one that the user distrusts.
  const cwd = vscode.workspace.isTrusted ? vscode.workspace.workspaceFolders?.[0]?.uri.fsPath : __dirname;
  client = new LanguageClient("rulecompiler", "RuleCompiler", { command, args: [...args, "lsp"], options: { cwd } }, {
    // The server passes over YAML that belongs to no pack.
    documentSelector: [
      { language: "snl", scheme: "file" },
      { language: "snl", scheme: "untitled" },
      { language: "yaml", scheme: "file" },
    ],
    synchronize: { fileEvents: files },
  });
  try {
    await client.start();
  } catch {
    vscode.window.showErrorMessage(
      `'${command}' could not be started. Install RuleCompiler.Tool, or name it in the setting rulecompiler.command.`);
  }
}

async function stop() {
  if (client?.isRunning()) {
    await client.stop();
  }
}

async function activate(context) {
  const files = vscode.workspace.createFileSystemWatcher("**/*.{snl,yaml,yml,ids,spl,csproj}");
  const restart = () => stop().then(() => start(files));
  context.subscriptions.push(
    files,
    vscode.commands.registerCommand("rulecompiler.restart", restart),
    vscode.workspace.onDidGrantWorkspaceTrust(restart),
    vscode.workspace.onDidChangeConfiguration(change => change.affectsConfiguration("rulecompiler.command") && restart()));
  await start(files);
}

module.exports = { activate, deactivate: stop };
