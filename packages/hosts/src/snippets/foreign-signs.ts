/**
 * What gives away text that is not for a Bourne shell. Each pattern is tried on the text outside quotes, comments and
 * here-documents, unless it says otherwise. Repeats are bounded so that a search stays linear.
 */

function anyOf(flags: string, ...patterns: (RegExp | string)[]): RegExp {
  return new RegExp(
    patterns.map((pattern) => (typeof pattern === 'string' ? pattern : pattern.source)).join('|'),
    flags,
  );
}

/** `pattern` where the name of a command stands. */
const command = (pattern: RegExp) => String.raw`(?:^|[;|&({])[ \t]{0,80}(?:${pattern.source})`;

const VERBS =
  'Add Clear Compress ConvertFrom ConvertTo Copy Disable Enable Expand Export ForEach Format Get Import Install ' +
  'Invoke Join Measure Move New Out Pop Push Register Remove Rename Resolve Restart Select Set Sort Split Start Stop ' +
  'Test Uninstall Update Wait Where Write';

export const POWERSHELL = anyOf(
  'm',
  command(new RegExp(String.raw`(?:${VERBS.replaceAll(' ', '|')})-[A-Z][A-Za-z]+(?![\w./-])(?! ?\(\))`)),
  command(/write-(?:host|output)\s/),
  command(/\$[\w:]{1,80} \+?= /),
  // A condition in parentheses and a block in braces.
  command(/(?:[Ii]f|[Ff]or[Ee]ach|[Ww]hile) ?\((?!\().{1,300}\)\s{0,80}\{/),
  command(/[Tt]ry\s{0,80}\{/),
  // A method of a .NET type, as in `[IO.File]::ReadAllText`.
  /\[[A-Z][\w.]{2,80}\]::[A-Z]/,
  /\s-ErrorAction\s/,
  // The call operator.
  /^[ \t]{0,80}& ["'$.]/,
);

/** These count inside double quotes too. In `app-$env:latest` the variable is `env`, so the name needs a capital. */
export const POWERSHELL_VARIABLES = anyOf(
  '',
  /(?<!\\)\$\{?(?:env|ENV):[A-Z][A-Za-z_]/,
  /(?<!\\)\$\{?Env:\w/,
  /(?<!\\)\$env:\w{1,80} ?\+?=/,
  /(?<!\\)\$(?:LASTEXITCODE|LastExitCode|PSScriptRoot|PSVersionTable|(?:ErrorAction|Progress)Preference)\b/,
  /> ?\$null\b/,
);

export const CMD = anyOf(
  'im',
  command(/@echo off|setlocal\b|if (?:not )?(?:exist|defined|errorlevel) /),
  command(/set "?[a-z_]\w*=/),
  command(/call \S{1,200}\.(?:bat|cmd)\b/),
  command(/for (?:\/[dflr] |%%?[a-z] )/),
  command(/(?:del|rd|rmdir|cd) \/[dfqs] |xcopy |robocopy /),
  /%~dp0/,
  /> ?nul(?![\w./-])/,
);

/** Paths with backslashes, which both Windows shells have, and cmd's `%NAME%`. The formats of `date` are shorter. */
export const WINDOWS = anyOf(
  'm',
  /(?<=^|[\s=;\\])%[A-Z][A-Za-z_\d]{2,80}%(?![A-Za-z])/,
  /(?<=^|[\s=])[A-Z]:\\\w/,
  command(/\.{1,2}\\\w/),
);

/** The statements of Jinja, Liquid and Terraform, and the tags of ERB and EJS. */
export const TEMPLATE_STATEMENTS = anyOf(
  '',
  /(?<!\$)(?:\{%|%\{)[-+~]? ?(?:if|for|set|else|elif|end[a-z]+|include|raw|macro|block|extends|import|from)\b/,
  /<%[=#_-]?\s[^]{0,300}?%>|<%=.{1,300}?%>/,
);

/**
 * The `{{ … }}` of Jinja, Go and Handlebars. `{{a,b},c}` is a brace expansion, `${{` belongs to GitHub Actions, and
 * the Go template in `docker inspect -f {{.Id}}` is for the program.
 */
export const TEMPLATE_VALUES = anyOf(
  '',
  /(?<![$\\])\{\{-?\s[^]{0,300}?\}\}/,
  /(?<![$\\])\{\{[#/>{]?[A-Za-z_][\w.]{0,80}(?:\}\}|[ |(].{0,300}?\}\})/,
  /\{\{(?<![$\\]\{\{|(?:\s-[fo]|format|template)[ =]\S{0,200}\{\{)\.[\w.]{1,80}\}\}/,
);
