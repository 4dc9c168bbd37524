export interface ShescapeOptions {
  /** The value that child_process gets as `shell`: a name, a path, or `true` for the system's own. */
  shell?: string | boolean | undefined;
  /** Remove the leading dashes that would make a value a flag. On by default in the class, off in the functions. */
  flagProtection?: boolean | undefined;
}

export interface EscapeOptions extends ShescapeOptions {
  /** Escape for use outside quotes. */
  interpolation?: boolean | undefined;
}

/** Own properties only, so that a polluted `Object.prototype` cannot choose the shell. */
export function ownOptions(options: EscapeOptions): EscapeOptions {
  return Object.assign(Object.create(null) as EscapeOptions, options);
}
