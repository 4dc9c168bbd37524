import { StreamLanguage } from '@codemirror/language';
import { dockerFile } from '@codemirror/legacy-modes/mode/dockerfile';
import { json } from '@codemirror/legacy-modes/mode/javascript';
import { shell } from '@codemirror/legacy-modes/mode/shell';
import { yaml } from '@codemirror/legacy-modes/mode/yaml';
import type { Extension } from '@codemirror/state';
import { tags } from '@lezer/highlight';
import type { Kind } from '../model/kinds.js';

/** These only colour the text. */
export const LANGUAGES: Record<Kind['syntax'], Extension> = {
  shell: StreamLanguage.define(shell),
  json: StreamLanguage.define({ ...json, tokenTable: { property: tags.propertyName } }),
  yaml: StreamLanguage.define(yaml),
  dockerfile: StreamLanguage.define(dockerFile),
  plain: [],
};
