export { commandsIn } from './commands-in.js';
export { editFile } from './edit-file.js';
export type * from './types.js';
