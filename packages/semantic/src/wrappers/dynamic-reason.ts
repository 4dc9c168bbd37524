export type DynamicReason =
  /** The name holds an expansion, a glob, braces, or a placeholder such as `{}`. */
  | 'name'
  /** A wrapper's argument is known only at run time, and could change which word is the program. */
  | 'argument'
  /** A wrapper has an option that is not in its table, so the program cannot be told from the option's value. */
  | 'unknown-option'
  /** Text that is run as a script is put together at run time. */
  | 'script'
  /** A shell takes its commands from a file, a pipe or the terminal. */
  | 'input'
  /** A program that starts others is told what to start in a syntax that is not read. */
  | 'unsupported'
  /** The text is not valid shell. */
  | 'invalid'
  /** Wrappers or scripts are nested too deeply. */
  | 'limit';
