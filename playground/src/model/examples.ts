import type { State } from './state.js';

export interface Example extends Omit<State, 'kind'> {
  label: string;
}

export const FIRST_EXAMPLE: Example = {
  label: 'A command line',
  text: `"git" commit -m "it's 100% done" && rm -r $BUILD/cache\necho "built on \`date\`"`,
  pattern: 'git commit -m {{message}}',
  replacement: 'git commit -s -m {{message}}',
};

export const EXAMPLES: readonly Example[] = [
  FIRST_EXAMPLE,
  {
    label: 'Awkward arguments',
    text: String.raw`printf '%s\n' "two words" 'say "hi"' it\'s '50%!' '$HOME' "" 'C:\Program Files\'`,
    pattern: '',
    replacement: '',
  },
  {
    label: 'A script for sh',
    text: `#!/bin/sh
cd $(dirname "$0") || exit
if [[ -f .env ]]; then
  source ./.env
fi
find . -name *.log | sudo xargs egrep -l error
`,
    pattern: 'egrep {{args...}}',
    replacement: 'grep -E {{args...}}',
  },
  {
    label: 'package.json',
    text: `{
  "scripts": {
    "lint": "eslint src/**/*.js",
    "test": "cross-env NODE_ENV=test jest --coverage \\"test/unit\\"",
    "build": "tsc &> build.log"
  }
}
`,
    pattern: 'jest {{args...}}',
    replacement: 'vitest run {{args...}}',
  },
  {
    label: 'Dockerfile',
    text: `FROM debian:12
RUN apt-get update && \\
    apt-get install -y python3-pip
RUN pip install flask>=3.0
CMD ["flask", "run", "--port", "$PORT"]
`,
    pattern: 'apt-get install {{packages...}}',
    replacement: 'apt-get install --no-install-recommends {{packages...}}',
  },
  {
    label: 'Makefile',
    text: 'OUT = dist\n\nrelease:\n\tmkdir -p $(OUT)\n\ttest "$$CI" == true && tar czf $(OUT)/app.tgz src\n',
    pattern: 'tar czf {{archive}} {{files...}}',
    replacement: 'tar --sort=name -czf {{archive}} {{files...}}',
  },
  {
    label: 'GitHub Actions workflow',
    text: `on: pull_request
jobs:
  test:
    runs-on: ubuntu-latest
    steps:
      - run: echo "Testing \${{ github.event.pull_request.title }}"
      - run: |
          npm install
          npm test 2>&1 > test.log
`,
    pattern: 'npm install',
    replacement: 'npm ci',
  },
];
