/** For a finding that has none of its rule's ShellCheck codes. */
export const NO_CODE = 0;
