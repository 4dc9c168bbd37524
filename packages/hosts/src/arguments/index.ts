export { isKnown, tailOf, type Argument } from './argument.js';
export {
  pieceIndex,
  rangeInRoot,
  rangeOfPiece,
  sourceOf,
  type Located,
  type Quoting,
  type Source,
  type Traced,
} from './source.js';
export { trace } from './trace.js';
