import { ShellError } from 'quahog';

/** The result, or the error with which Quahog refuses the input. Any other error is a bug, and is thrown on. */
export function attempt<Result>(run: () => Result): Result | ShellError {
  try {
    return run();
  } catch (error) {
    if (error instanceof ShellError) return error;
    throw error;
  }
}
