/** Builtins whose `name=value` arguments are assignments. */
export const DECLARATIONS: ReadonlySet<string | undefined> = new Set([
  'export',
  'readonly',
  'local',
  'declare',
  'typeset',
]);
