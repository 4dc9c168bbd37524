import type { HereDocument } from '../nodes/index.js';

/** The line that ends a here-document. */
export interface Delimiter {
  text: string;
  /** Any quoting in the delimiter makes the body plain text. */
  quoted: boolean;
  stripsTabs: boolean;
}

/** A here-document whose body starts after the next line end. */
export interface PendingHereDocument {
  node: HereDocument;
  delimiter: Delimiter;
}
