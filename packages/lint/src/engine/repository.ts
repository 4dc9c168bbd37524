/** The repository around the file that is linted. Paths lead from its root, with forward slashes. The root is `''`. */
export interface Repository {
  /** That of the file. */
  path: string;
  /**
   * The files under a folder that Git does not ignore, without links and submodules. The list is the same object for as
   * long as the repository does not change. That of the root is costly.
   */
  files(folder?: string): readonly string[];
  /** Whether a file or folder is there, ignored or not. What lies behind a symbolic link is taken to be there. */
  has(path: string): boolean;
  /** Nothing for a file that is missing, too large or outside the repository. */
  read(path: string): string | undefined;
  /** The result of `analyse`, which runs once for all the files of the repository. */
  once<Result>(analyse: (contents: RepositoryContents) => Result): Result;
}

export type RepositoryContents = Omit<Repository, 'path'>;
