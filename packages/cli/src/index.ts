// What the ESLint plugin shares with the command.
export { configuredRulesOf } from './linter/configured-rules.js';
export { describeWithPlace, Failure } from './failure.js';
