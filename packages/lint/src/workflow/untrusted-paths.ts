/** A value of the `github` context that an outsider chooses, or an object that holds such values. */
export interface UntrustedPath {
  path: string;
  /** Empty for text. The items of a list are under `*`. */
  members: Map<string, UntrustedPath>;
}

const within = (parents: string, members: readonly string[]) =>
  parents.split(' ').flatMap((parent) => members.map((member) => `${parent}.${member}`));

const POST = ['title', 'body'];
const PERSON = ['name', 'email'];
const COMMIT = ['message', ...within('author committer', PERSON)];

/** What anyone can write who opens an issue or a pull request, comments, edits the wiki or pushes to a fork. */
const EVENT_PATHS = [
  ...within('issue pull_request discussion', POST),
  ...within('comment review review_comment', ['body']),
  ...within('pull_request.head', ['ref', 'label', ...within('repo', ['default_branch', 'description', 'homepage'])]),
  ...within('head_commit commits.* workflow_run.head_commit workflow_run.commits.*', COMMIT),
  ...within('pages.*', ['page_name', 'title']),
  ...within('changes.title changes.body changes.head.ref', ['from']),
  ...within('merge_group', ['head_ref', ...within('committer', PERSON)]),
  ...within('workflow workflow_run workflow_run.referenced_workflows workflow_run.referenced_workflows.*', ['path']),
  ...within('workflow_run', [
    'head_branch',
    'display_title',
    'head_repository.description',
    'pull_requests.*.head.ref',
  ]),
];

export const GITHUB_CONTEXT: UntrustedPath = { path: 'github', members: new Map() };

for (const path of ['head_ref', ...within('event', EVENT_PATHS)]) {
  let owner = GITHUB_CONTEXT;
  for (const name of path.split('.')) {
    const member = owner.members.get(name) ?? { path: `${owner.path}.${name}`, members: new Map() };
    owner.members.set(name, member);
    owner = member;
  }
}
