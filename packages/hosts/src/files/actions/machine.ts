import type { YamlFile } from '../../formats/yaml/document.js';
import { HOLE, type LintShell } from '../../snippets/snippet.js';
import { MOST_VALUES } from '../../snippets/variables.js';
import { systemOf, type System } from '../docker/images.js';
import { textsOf, type Context } from './expressions.js';

/** Whether a step runs on Windows: `unknown` where the file does not say, and `sometimes` in a matrix. */
export type Windows = 'never' | 'unknown' | 'sometimes' | 'always';

/** Where the steps of a job run. */
export interface Machine {
  windows: Windows;
  system: System;
  /** `maybe` where the image is an expression, which may come out empty. */
  container: 'yes' | 'no' | 'maybe';
}

const WINDOWS_LABEL = /windows|\bwin(?:32|64|-|\d|$)/i;
const UNIX_LABEL = /ubuntu|linux|debian|mac-?os|darwin/i;

/** A condition that keeps a step away from Windows, unless an `||` or a `!` undoes it. */
const NOT_ON_WINDOWS = /runner\.os\s*!=\s*'windows'|(?:runner|matrix)\.os\s*(?:==|,)\s*'(?:linux|ubuntu|macos)/i;
const ON_WINDOWS = /(?:==|,)\s*'windows/i;

export function machineOf(yaml: YamlFile, job: unknown, context: Context, assumed: LintShell | undefined): Machine {
  const textsAt = (node: unknown) => textsOf(yaml.text(node) ?? '', context);
  const runsOn = yaml.get(job, 'runs-on');
  const nodes = [runsOn, yaml.get(runsOn, 'labels'), yaml.get(runsOn, 'group')].flatMap((node) => yaml.oneOrMany(node));
  const labels = nodes.slice(0, MOST_VALUES).map(textsAt);

  const container = yaml.get(job, 'container');
  const images = textsAt(yaml.get(container, 'image') ?? container);
  if (images.every((image) => image !== '' && image !== HOLE)) {
    return { windows: 'never', system: commonSystemOf(images, assumed), container: 'yes' };
  }
  // The sh of Ubuntu is dash, and that of macOS is Bash.
  const hosts = labels.flat().map((label) => (/ubuntu/i.test(label) ? 'ubuntu' : /macos/i.test(label) ? 'macos' : ''));
  const isMac = hosts.includes('macos') && hosts.every((host) => host === 'macos');
  const system = isMac && !assumed ? MACOS : systemOf(hosts.includes('ubuntu') ? 'ubuntu' : '', assumed);
  return { windows: windowsAmong(labels), system, container: images.some(Boolean) ? 'maybe' : 'no' };
}

const MACOS: System = { sh: 'bash', isGuessed: false };

function commonSystemOf(images: readonly string[], assumed: LintShell | undefined): System {
  const [first = systemOf(), ...others] = images.map((image) => systemOf(image, assumed));
  const agree = others.every(({ sh, isGuessed }) => sh === first.sh && isGuessed === first.isGuessed);
  return agree ? first : systemOf();
}

/** A runner has all the labels. Each label is given as the texts that it may have. */
function windowsAmong(labels: readonly (readonly string[])[]): Windows {
  const isWindows = (text: string) => WINDOWS_LABEL.test(text);
  if (labels.some((texts) => texts.every(isWindows))) return 'always';
  if (labels.some((texts) => texts.some(isWindows))) return 'sometimes';
  return labels.some((texts) => texts.every((text) => UNIX_LABEL.test(text))) ? 'never' : 'unknown';
}

/** Narrows that down by a step's `if`. Where `runs-on` settles it, `matrix.goos == 'windows'` is about something else. */
export function windowsGiven(condition: string, windows: Windows): Windows {
  if (windows === 'never' || windows === 'always') return windows;
  const isPlain = !/\|\||!(?!=)/.test(condition);
  if (isPlain && NOT_ON_WINDOWS.test(condition)) return 'never';
  if (!ON_WINDOWS.test(condition)) return windows;
  return isPlain && /\.os\s*(?:==|,)\s*'windows/i.test(condition) ? 'always' : 'sometimes';
}
