import { amend, type LintShell, type Shell, type Snippet, type SnippetShell } from '../../snippets/snippet.js';

/** What the name of an image tells of the system inside. */
export interface System {
  /** The program behind the name `sh`. */
  sh: Shell;
  /** Whether `sh` is only the likeliest one. */
  isGuessed: boolean;
}

export const UNKNOWN_SYSTEM: System = { sh: 'sh', isGuessed: true };

const words = (names: string) => new RegExp(String.raw`(?:^|[/:_.-])(?:${names.replaceAll(' ', '|')})(?![a-z])`);
const repositories = (names: string) => new Set(names.split(' '));

/** A target such as `x86_64-pc-windows-gnu` names what a Linux image compiles for. */
const CROSS_COMPILER = /-pc-windows|windows-(?:gnu|static|shared)|mingw|\bcross|dockcross|(?<![a-z])wine|\bmxe\b/i;
const WINDOWS = /windows|nanoserver|servercore|ltsc20\d\d|dotnet[/-]framework|microsoft\/(?:iis|aspnet|wcf)(?![\w-])/i;

/** Systems by the words that show them in a repository or a tag. */
const FAMILIES: readonly (readonly [RegExp, Shell])[] = [
  [/alpine|busybox|wolfi|chainguard|musllinux/, 'ash'],
  // These link `/bin/sh` to Bash.
  [words('fedora centos rhel ubi rockylinux almalinux amazonlinux al2023 oraclelinux archlinux manylinux'), 'bash'],
  [words('opensuse suse sles photon mariner azurelinux gentoo nixos aws-cli'), 'bash'],
  [words('debian ubuntu jessie stretch buster bullseye bookworm trixie forky'), 'sh'],
  [words('trusty xenial bionic focal jammy noble resolute'), 'sh'],
  // Amazon's Java comes on Amazon Linux, unless the tag names a system.
  [words('corretto amazoncorretto'), 'bash'],
];

/** Docker's official images, where the tag names no other system. */
const OFFICIAL: readonly (readonly [ReadonlySet<string>, Shell])[] = [
  [repositories('alpine busybox bash caddy composer docker eclipse-mosquitto registry traefik'), 'ash'],
  [repositories('percona'), 'bash'],
  [repositories('debian ubuntu'), 'sh'],
  [
    repositories('buildpack-deps dart elixir erlang gcc golang haskell julia node perl php pypy python ruby rust'),
    'sh',
  ],
  [repositories('eclipse-temurin gradle maven r-base swift tomcat drupal ghost nextcloud wordpress'), 'sh'],
  [repositories('haproxy httpd mariadb memcached mongo nginx postgres rabbitmq redis varnish'), 'sh'],
];

/** The parts of a tag that leave an official image on its usual system. Any other may name a variant, as `wordpress:cli` does. */
const USUAL_TAG_PART =
  /^(?:v?\d[\d.]*(?:(?:a|b|rc|beta)\d*)?|latest|lts|current|stable|mainline|rc|slim|apache|fpm|zts|perl|management|scm|curl|temurin|eclipse|(?:php|jdk|jre)[\d.]*)$/;

/** Beside the images above, these leave `sh` and `SHELL` as the system in their name has them. */
const KNOWN_PUBLISHER =
  /^(?:docker\.io\/)?(?:nvidia\/cuda|cimg\/|(?:arm\d\dv\d|amd64|i386|ppc64le|s390x|riscv64)\/|mcr\.microsoft\.com\/(?:dotnet|playwright|(?:vscode\/)?devcontainers)|cgr\.dev\/|(?:mysql|openjdk|ros):)/;

export function isWindowsImage(image: string): boolean {
  return WINDOWS.test(image) && !CROSS_COMPILER.test(image);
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
  const officialName = officialNameOf(name);
  const sh = OFFICIAL.find(([names]) => names.has(officialName ?? ''))?.[1];
  // Anyone else's image may have set a `SHELL`, or linked `sh` to Bash.
  if (family) return { sh: family, isGuessed: family !== 'bash' && !sh && !KNOWN_PUBLISHER.test(name) };
  if (!sh) return UNKNOWN_SYSTEM;
  const tag = /:([^@]*)/.exec(name.replace(/@.*/, ''))?.[1] ?? 'latest';
  const isUsual = (part: string) => USUAL_TAG_PART.test(part) || (part === 'cli' && officialName !== 'wordpress');
  // Maven's images of OpenJDK are built on Oracle Linux.
  return { sh, isGuessed: !tag.split('-').every(isUsual) || (officialName === 'maven' && tag.includes('jdk')) };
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
