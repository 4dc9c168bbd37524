import { maskHoles, hostReferencesIn } from '@quahog/hosts';
import { isName } from '@quahog/lexer';
import type { Rule } from '../engine/rule.js';

export const variableWithoutShell: Rule = {
  summary: "A `$NAME` in a command that no shell runs, such as a Dockerfile's JSON form.",
  reason: `In the JSON form of a Dockerfile, and as \`$$NAME\` in a Compose command, a variable reaches the program as it is written.
Run the command with \`sh -c\`. It is not reported where the program may expand it, as \`envsubst\` or an entry point script
may.`,
  severity: 'warning',
  category: 'correctness',
  runners: ['exec', 'split'],
  checkText({ excerpt, holes, shell }, report) {
    if (shell.mayExpand) return;
    const text = maskHoles(excerpt.text, holes);
    for (const { name, operator, start, end } of hostReferencesIn(text)) {
      // Without braces, a name in small letters is as likely to be a variable of the program's own language.
      const isForShell =
        text[start + 1] === '{' ? isName(name) && (operator ?? '-').endsWith('-') : /^[A-Z_][A-Z\d_]+$/.test(name);
      if (!isForShell || /[\\$]/.test(text.charAt(start - 1))) continue;
      report({ start, end }, `no shell runs this command, so \`$${name}\` is not expanded; run it with \`sh -c\``);
    }
  },
  examples: {
    file: 'Dockerfile',
    bad: ['CMD ["serve", "--port", "$PORT"]', 'RUN ["ls", "${dir}/a"]'],
    good: [
      'CMD ["sh", "-c", "exec serve --port \\"$PORT\\""]',
      'CMD serve --port "$PORT"',
      'CMD ["envsubst", "$PORT"]',
      'CMD ["grep", "a$", "$1"]',
      'ENTRYPOINT ["/start.sh"]\nCMD ["serve", "$PORT"]',
    ],
  },
};
