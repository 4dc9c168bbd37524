import { isKeptByShell } from '@quahog/semantic';

/** Variables that a shell, a system, a CI service or a well-known tool provides. */
const WELL_KNOWN = new RegExp(
  `^(?:${[
    'HOME|PATH|PWD|USER|USERNAME|LOGNAME|SHELL|TERM|LANG|TZ|TMP|TEMP|TMPDIR|HOSTNAME|DISPLAY|EDITOR|PAGER|IFS|PS[1-4]',
    'E?UID|GROUPS|SHLVL|COLUMNS|LINES|(?:OS|HOST|MACH)TYPE|COMPREPLY|COPROC|CI|PORT',
    'CC|CXX|(?:C|CXX|CPP|LD|MAKE)FLAGS|[A-Z_]*PATH|GO(?:OS|ARCH|ROOT|BIN)',
    String.raw`(?:BASH|COMP|LC|XDG|SSH|SUDO|ZSH|GITHUB|RUNNER|CI|TRAVIS|CIRCLE|BITBUCKET|npm)_\w+`,
    '(?:https?|ftp|all|no)_proxy|(?:HTTPS?|FTP|ALL|NO)_PROXY|BASH',
  ].join('|')})$`,
);

/** Those that the official images of Docker set. */
const SET_BY_IMAGES =
  /^(?:NODE|YARN|PYTHON(?:_PIP)?|PHP|RUBY|GOLANG|RUST|JAVA|NGINX|PG|REDIS|MYSQL|MARIADB|MONGO|CUDA|ROS)_[A-Z]+$/;

export function isWellKnownVariable(name: string): boolean {
  return WELL_KNOWN.test(name) || isKeptByShell(name);
}

export function mayBeSetByImage(name: string): boolean {
  return SET_BY_IMAGES.test(name);
}

/** By custom, such a name is that of a variable of the environment. */
export function isInCapitals(name: string): boolean {
  return name === name.toUpperCase();
}
