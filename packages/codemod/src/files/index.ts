export { carryOut, type CommandEditor, type Intent, type Rewritten } from './carry-out.js';
export { commandReader, commandsIn } from './commands-in.js';
export { editCommands, editFile } from './edit-file.js';
export type * from './types.js';
export { objectionTo } from './objections.js';
export { commandsOf, type WrittenCommand } from './written-command.js';
export { otherScriptsIn } from './other-shells.js';
