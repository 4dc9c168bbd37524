import type { Shell, Snippet } from '../../snippets/snippet.js';

const HAS_BUSYBOX = /alpine|busybox/i;

/** The families of Red Hat, SUSE and Arch link `/bin/sh` to Bash. */
const HAS_BASH =
  /(?:^|[/:-])(?:fedora|centos|rhel\d*|ubi\d*|(?:rocky|alma|amazon|oracle|arch)linux\d*|opensuse|manylinux\w*)(?:$|[/:@-])/i;

/** The program that `sh` is in an image, as far as the image's name tells. */
export function shOfImage(image = ''): Shell {
  return HAS_BUSYBOX.test(image) ? 'ash' : HAS_BASH.test(image) ? 'bash' : 'sh';
}

/** The snippet as it runs on a system whose `sh` is that program. */
export function runningOn(sh: Shell, snippet: Snippet): Snippet {
  return snippet.runner === 'sh' ? { ...snippet, runner: sh } : snippet;
}
