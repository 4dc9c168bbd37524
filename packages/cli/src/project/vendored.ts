/** Also as a word in a longer name, such as `__fixtures__` or `e2e-fixtures`. An ordinary `test` folder is not one. */
const FIXTURE_FOLDER = /(?:^|[/._-])(?:fixtures?|test[_-]?data|syntax-tests)(?:[._-][^/]*)?\/|(?:^|\/)__snapshots__\//i;
export const VENDOR_FOLDER = /(?:^|\/)(?:_?vendor(?:ed|s)?|third[_-]?party|3rd[_-]?party|bower_components)\//i;

/** An input of a test that is wrong on purpose, such as `test/bad/Dockerfile` or `tests/shell_invalid.sh`. */
const BAD_INPUT = /(?:^|\/)(?:tests?|spec)\/(?:.*[/._-])?(?:bad|invalid|broken|malformed)[/._-]/i;

/** A fixture may be wrong on purpose, and an edit to vendored code is lost with its next update. */
export function isInVendorOrFixtureFolder(path: string): boolean {
  return VENDOR_FOLDER.test(path) || FIXTURE_FOLDER.test(path) || BAD_INPUT.test(path);
}
