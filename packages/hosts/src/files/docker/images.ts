import { HOLE } from '@quahog/semantic';
import { amend, type LintShell, type Shell, type Snippet, type SnippetShell } from '../../snippets/snippet.js';

/** What the name of an image tells of the system inside. */
export interface System {
  /** The program behind the name `sh`. */
  sh: Shell;
  /** Whether `sh` is only the likeliest one. */
  isGuessed: boolean;
}

const words = (names: string) => new RegExp(String.raw`(?:^|[/:_.-])(?:${names.replaceAll(' ', '|')})(?![a-z])`);
const repositories = (names: string) => new Set(names.split(' '));

const WINDOWS = /windows|nanoserver|servercore|ltsc20\d\d|dotnet[/-]framework|microsoft\/(?:iis|aspnet|wcf)(?![\w-])/i;

/** Systems by the words that show them in a repository or a tag. */
const FAMILIES: readonly (readonly [RegExp, Shell])[] = [
  [/alpine|busybox|wolfi|chainguard|musllinux/, 'ash'],
  // These link `/bin/sh` to Bash.
  [words('fedora centos rhel ubi rockylinux almalinux amazonlinux al2023 oraclelinux archlinux manylinux'), 'bash'],
  [words('opensuse suse sles photon mariner azurelinux gentoo nixos aws-cli corretto amazoncorretto'), 'bash'],
  [words('debian ubuntu jessie stretch buster bullseye bookworm trixie forky'), 'sh'],
  [words('trusty xenial bionic focal jammy noble resolute'), 'sh'],
];

/** Docker's official images, where the tag names no other system. */
const OFFICIAL: readonly (readonly [ReadonlySet<string>, Shell])[] = [
  [repositories('bash caddy composer docker eclipse-mosquitto registry traefik'), 'ash'],
  [repositories('percona'), 'bash'],
  [
    repositories('buildpack-deps dart elixir erlang gcc golang haskell julia node perl php pypy python ruby rust'),
    'sh',
  ],
  [repositories('eclipse-temurin gradle maven r-base swift tomcat drupal ghost nextcloud wordpress'), 'sh'],
  [repositories('haproxy httpd mariadb memcached mongo nginx postgres rabbitmq redis varnish'), 'sh'],
];

/** Images of Debian or Ubuntu that set a `SHELL` or bring another sh, and those whose OpenJDK may come from Oracle Linux. */
const MAY_CHANGE_SHELL = /(?:^|\/)(?:jupyter|mambaorg|distroless)\/|^nvcr\.io\/|^maven:.*jdk/;

export function isWindowsImage(image: string): boolean {
  return WINDOWS.test(image);
}

/** The name of an official image, without its registry and tag. */
export function officialNameOf(image: string): string | undefined {
  return /^(?:(?:docker\.io|public\.ecr\.aws\/docker)\/)?(?:library\/)?([\w-]+)(?:[:@]|$)/.exec(image)?.[1];
}

/** `image` may hold a `$` or a hole where a part of it is not known. A shell that the user names ends the guessing. */
export function systemOf(image = '', assumed?: LintShell): System {
  if (assumed) return { sh: 'sh', isGuessed: false };
  const name = image.toLowerCase();
  const family = FAMILIES.find(([shows]) => shows.test(name))?.[1];
  if (family) return { sh: family, isGuessed: family === 'sh' && MAY_CHANGE_SHELL.test(name) };
  const official = OFFICIAL.find(([names]) => names.has(officialNameOf(name) ?? ''))?.[1];
  const isPartlyKnown = name.includes('$') || name.includes(HOLE);
  return { sh: official ?? 'sh', isGuessed: !official || isPartlyKnown || MAY_CHANGE_SHELL.test(name) };
}

/** The snippet as it runs on that system. */
export function runningOn({ sh, isGuessed }: System, snippet: Snippet): Snippet {
  return snippet.shell.runner === 'sh' ? amend(snippet, { shell: { runner: sh, isGuessed } }) : snippet;
}

/** For a service that takes Bash where the image has it, and sh otherwise. An image built on Alpine may have added it. */
export function shellOfImage(image: string | undefined, assumed: LintShell | undefined): SnippetShell {
  if (assumed) return { runner: assumed };
  return systemOf(image).sh === 'ash' ? { runner: 'ash', isGuessed: true } : { runner: 'bash' };
}
