/**
 * What gives away text that is not for a Bourne shell. Each pattern is tried on the text outside quotes, comments and
 * here-documents, unless it says otherwise. Repeats are bounded so that a search stays linear.
 */

const either = (patterns: readonly RegExp[]) => patterns.map(({ source }) => source).join('|');

function anywhere(patterns: readonly RegExp[], flags = ''): RegExp {
  return new RegExp(either(patterns), `m${flags}`);
}

/** Matches where the name of a command stands. */
function asCommand(patterns: readonly RegExp[], flags = ''): RegExp {
  return new RegExp(String.raw`(?:^|[;|&({])[ \t]{0,80}(?:${either(patterns)})`, `m${flags}`);
}

const VERBS =
  'Add Clear Compress ConvertFrom ConvertTo Copy Disable Enable Expand Export ForEach Format Get Import Install ' +
  'Invoke Join Measure Move New Out Pop Push Register Remove Rename Resolve Restart Select Set Sort Split Start Stop ' +
  'Test Uninstall Update Wait Where Write';

const POWERSHELL = [
  asCommand([
    new RegExp(String.raw`(?:${VERBS.replaceAll(' ', '|')})-[A-Z][A-Za-z]+(?![\w./-])(?! ?\(\))`),
    /write-(?:host|output)\s/,
    /(?:get|set|new|remove|copy|move)-(?:item|childitem|content|location)\s/,
    /(?:select|where|foreach)-object\s|invoke-(?:webrequest|restmethod|expression)\s/,
    // A typed variable.
    /\[[A-Za-z]{3,20}\]\$\w/,
    /\$[\w:]{1,80} \+?= /,
    // A condition in parentheses and a block in braces.
    /(?:[Ii]f|[Ff]or[Ee]ach|[Ww]hile) ?\((?!\().{1,300}\)\s{0,80}\{/,
    /[Tt]ry\s{0,80}\{/,
  ]),
  anywhere([
    // A method of a .NET type, as in `[IO.File]::ReadAllText`.
    /\[[A-Z][\w.]{2,80}\]::[A-Z]/,
    / -(?:ErrorAction|OutFile)\s/,
    /\$_\.[A-Z][a-z]/,
    // The call operator.
    /& (?<=^[ \t]{0,80}& )(?:["'$.]|[A-Za-z]:[\\/])/,
  ]),
];

const CMD = [
  asCommand(
    [
      /@echo off|setlocal\b|if (?:not )?(?:exist|defined|errorlevel) /,
      /set "?[a-z_]\w*=/,
      /call \S{1,200}\.(?:bat|cmd)\b/,
      /for (?:\/[dflr] |%%?[a-z] )/,
      /(?:del|rd|rmdir|cd) \/[dfqs] |xcopy |robocopy /,
    ],
    'i',
  ),
  anywhere([/%~dp0/, /> ?(?:nul|NUL)(?![\w./-])/]),
];

/** A variable of cmd, or a placeholder for some other tool. The formats of `date`, such as `%Y%m`, are shorter. */
export const CMD_VARIABLE = /%(?<![^\s=;\\]%)[A-Z][A-Za-z_\d]{2,80}%(?![A-Za-z])/;

/** `C:\tools` and `.\build` */
const PATHS = [/:\\(?<=(?<![^\s=])[A-Z]:\\)\w/, asCommand([/\.{1,2}\\\w/])];

export const WINDOWS_SIGNS: readonly RegExp[] = [...POWERSHELL, ...CMD, ...PATHS];

/** These count only where the shell is a guess and the text does not parse. They are tried on the whole text. */
export const WEAK_WINDOWS_SIGNS: readonly RegExp[] = [
  asCommand([/\$\w{1,80} ?= ?[(@]/, /(?:param|switch|for) ?\(\s{0,80}[$[]/, /function [\w-]{1,80} ?\(\$/], 'i'),
  anywhere(
    [
      // A call, a block comment or a comment of cmd at the start of a line.
      /^[ \t]{0,80}(?:& \w|<#|(?:@?rem|::) )/,
      /\$\w{1,80}\.\w{1,80}\(/,
      / -(?:replace|join|split|match|like) ["'$]/,
      / \^\r?$/,
      /%[a-z_]{3,80}%/,
      // A quoted folder, whose last backslash seems to escape the quote.
      /"(?:[a-z]:|\$\w{1,80})\\[^"\n]{0,200}\\"/,
    ],
    'i',
  ),
];

/** These count inside double quotes too. In `app-$env:latest` the variable is `env`, so the name needs a capital. */
export const POWERSHELL_VARIABLES = new RegExp(
  String.raw`\$(?<!\\\$)(?:${either([
    /\{?(?:env|ENV):[A-Z][A-Za-z_]/,
    /\{?Env:\w/,
    /env:(?:path|temp|userprofile|(?:local)?appdata|programfiles)\b/,
    /env:\w{1,80} ?\+?=/,
    /(?:LASTEXITCODE|LastExitCode|PSScriptRoot|PSVersionTable|(?:ErrorAction|Progress)Preference)\b/,
    /(?<=> ?\$)null\b/,
  ])})`,
);

/** The statements of Jinja, Liquid and Terraform, the tags of ERB and EJS, and Autoconf's `@NAME@` as a name. */
export const TEMPLATE_STATEMENTS = anywhere([
  /(?:\{%|%\{)(?<!\$..)[-+~]? ?(?:if|for|set|else|elif|end[a-z]+|include|raw|macro|block|extends|import|from)\b/,
  /^\{#-?\s.{0,300}#\}/,
  /\$\{@[A-Z_]{2,80}@/,
  /<%(?:[=#_-]?\s[^]{0,300}?|=.{1,300}?)%>/,
]);

/** The `{{ … }}` of Jinja, Go and Handlebars. `{{a,b},c}` is a brace expansion, and `${{` belongs to GitHub Actions. */
export const TEMPLATE_VALUES = new RegExp(
  String.raw`\{\{(?<![$\\]..)(?:${either([
    /-?\s[^]{0,300}?\}\}/,
    /[#/>{]?[A-Za-z_][\w.]{0,80}(?:\}\}|[ |(].{0,300}?\}\})/,
    // The Go template in `docker inspect -f {{.Id}}` is for the program.
    /(?<!(?:\s-[fo]|format|template)[ =]\S{0,200})\.[\w.]{1,80}\}\}/,
  ])})`,
);
