import type { Node, Pipeline, Script, SimpleCommand, SourceLimits } from '@quahog/lexer';
import type { Argument } from '../arguments/argument.js';
import type { Located, Source } from '../arguments/source.js';
import type { DynamicReason } from '../wrappers/dynamic-reason.js';
import type { Interpreter, Launch } from '../wrappers/launch.js';

/** The simple command in whose words a call is written. The calls behind its wrappers share it. */
export interface Site {
  source: Source;
  node: SimpleCommand;
  pipeline: Pipeline | undefined;
  /** The node above it, or above its pipeline. */
  parent: Node | undefined;
  /** The names of the functions in whose bodies it stands. */
  functions: readonly string[];
}

export interface Call {
  /** A `dynamic` call has a name that is known only at run time. */
  kind: 'static' | 'function' | 'dynamic';
  name: Argument;
  args: readonly Argument[];
  via: readonly string[];
  site: Site;
  /** Whether a wrapper keeps the site's standard input for itself, as `xargs` does. */
  isDetached: boolean;
  /** What it does with its arguments, if it is a wrapper. */
  launches: readonly Launch[];
}

export interface Uncertainty {
  place: Located;
  reason: DynamicReason;
  via: readonly string[];
}

export interface FoundScript extends Interpreter {
  source: Source;
  tree: Script;
  /** The command, in the script around it, that runs it. */
  caller?: SimpleCommand;
  /** Whether it runs on another system, such as a container. */
  isRemote?: boolean | undefined;
}

/** All that was found in a source and in the scripts inside it. */
export interface FoundCalls {
  root: Source;
  limits: SourceLimits;
  /** The root's script is the first. */
  scripts: FoundScript[];
  calls: Call[];
  uncertainties: Uncertainty[];
  /** The `NAME=value` arguments of `env`, `sudo` and the like. */
  assignments: Argument[];
}
