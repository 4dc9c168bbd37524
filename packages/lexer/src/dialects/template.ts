import { DOLLAR, ends, nests, region, Role, type ParameterRegions, type Roles } from '../syntax/regions.js';
import { readTemplateSpecial } from '../words/template-variables.js';
import { dialect, ONE_WORD } from './dialect.js';

const AS_TEXT = { escapable: '$', continuations: false };
const TEMPLATE_OPERAND: Roles = [...DOLLAR, ...ends('}')];
const TEMPLATE_VALUE = region(TEMPLATE_OPERAND, AS_TEXT);
const TEMPLATE_PATTERN: Roles = [...TEMPLATE_OPERAND, ['\\', Role.Backslash]];
const AS_PATTERN = { escapable: '$/}\\', continuations: false };

const TEMPLATE_TEXT = region(DOLLAR, AS_TEXT);

const TEMPLATE_PARAMETERS: ParameterRegions = {
  subscript: region([...TEMPLATE_OPERAND, ...nests('[', ']')], AS_TEXT),
  value: TEMPLATE_VALUE,
  quotedValue: TEMPLATE_VALUE,
  pattern: region(TEMPLATE_PATTERN, AS_PATTERN),
  search: region([...TEMPLATE_PATTERN, ...ends('/')], AS_PATTERN),
  offset: region([...TEMPLATE_OPERAND, ...nests('?', ':')], AS_TEXT),
  length: TEMPLATE_VALUE,
};

/** Text with variables in it and no other syntax. */
export const TEMPLATE = dialect({
  ...ONE_WORD,
  expansions: 'template',
  word: TEMPLATE_TEXT,
  parameters: TEMPLATE_PARAMETERS,
  readSpecial: readTemplateSpecial,
});
