// `npm run check:imports`: imports point one way, between packages and between the folders of each.
const LAYERS = ['lexer', 'ast', 'quote', 'compat', 'excerpts', 'semantic', 'hosts', 'codemod', 'lint', 'cli', 'eslint'];

export default {
  forbidden: [
    ...LAYERS.slice(0, -1).map((name, index) => ({
      name: `${name}-imports-only-earlier-packages`,
      severity: 'error',
      from: { path: `^packages/${name}/` },
      to: { path: `^packages/(?:${LAYERS.slice(index + 1).join('|')})/` },
    })),
    {
      name: 'packages-are-imported-by-name',
      severity: 'error',
      from: { path: '^packages/([^/]+)/' },
      to: { path: '^packages/', pathNot: ['^packages/$1/', '/index\\.ts$'] },
    },
    { name: 'no-folders-that-import-each-other', severity: 'error', scope: 'folder', from: {}, to: { circular: true } },
    {
      // Words hold scripts and lists hold commands, so files may be recursive, but only among those of one folder.
      name: 'no-circle-through-two-folders',
      severity: 'error',
      from: { path: '^(.*)/[^/]+$' },
      to: { circular: true, pathNot: '^$1/[^/]+$' },
    },
  ],
  options: {
    includeOnly: '^packages/[^/]+/src/',
    exclude: '\\.test\\.ts$',
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
  },
};
