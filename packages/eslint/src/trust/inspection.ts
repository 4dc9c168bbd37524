import type { JsNode } from '../javascript/syntax.js';

/** `fixed` is a number, or text that is written in the program. */
export type Trust = 'fixed' | 'quoted' | 'unknown';

/** A verdict, or the expressions that the text is made of. */
export type Inspection = Trust | readonly JsNode[];
