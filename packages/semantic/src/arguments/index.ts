export { argumentOf, countOf, isKnown, tailOf, type Argument } from './argument.js';
export {
  escapedAt,
  HOLE,
  rangeInRoot,
  sourceOf,
  UNKNOWN,
  writeShellText,
  type Located,
  type Source,
  type Traced,
} from './source.js';
export { trace } from './trace.js';
