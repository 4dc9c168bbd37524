import type { ProjectSettings } from './host.js';

/** What a host is told of a file beside its text. */
export interface FileFacts extends ProjectSettings {
  /** With forward slashes. */
  path?: string;
}
