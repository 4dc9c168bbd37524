/** The repository around the file that is linted. Paths lead from its root, with forward slashes. */
export interface Repository {
  /** That of the file. */
  path: string;
  /** Every file that is not ignored. The list is the same object for as long as the repository does not change. */
  files(): readonly string[];
  /** Nothing for a file that is missing, too large or outside the repository. */
  read(path: string): string | undefined;
}
