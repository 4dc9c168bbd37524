import { firstItems, type YamlFile } from '@quahog/excerpts';
import { HOLE } from '@quahog/semantic';
import type { LintShell } from '../../snippets/snippet.js';
import { systemOf, type System } from '../docker/images.js';
import type { Context } from './evaluate.js';
import { mayHold, textsOf, withValue } from './expressions.js';

/** Whether a step runs on Windows: `unknown` where the file does not say, and `sometimes` in a matrix. */
export type Windows = 'never' | 'unknown' | 'sometimes' | 'always';

/** One of the places where a job runs. */
export interface Machine {
  /** What chose it, such as `matrix.os` and `ubuntu-latest`. */
  choice: readonly [path: string, value: string];
  windows: Windows;
  system: System;
  /** `maybe` where the image is an expression, which may come out empty. */
  container: 'yes' | 'no' | 'maybe';
}

const WINDOWS_LABEL = /windows|\bwin(?:32|64|-|\d|$)/i;
const UNIX_LABEL = /ubuntu|linux|debian|mac-?os|darwin/i;

/** `inputs.os == 'windows-latest'` tells of a runner that the file does not list. */
const ASKS_FOR_WINDOWS = /(?:==|,)\s*'windows/i;

const MACOS: System = { sh: 'bash', isGuessed: false };

/** A machine for each value of the matrix key, or the input, that picks the runner or the container. */
export function machinesOf(yaml: YamlFile, job: unknown, context: Context, assumed: LintShell | undefined): Machine[] {
  const [runsOn, container] = [yaml.get(job, 'runs-on'), yaml.get(job, 'container')];
  const labels = [runsOn, yaml.get(runsOn, 'labels'), yaml.get(runsOn, 'group')]
    .flatMap((node) => firstItems(yaml, node))
    .flatMap((node) => yaml.text(node) ?? []);
  const image = yaml.text(yaml.get(container, 'image') ?? container) ?? '';
  const [path = ''] = /\b(?:matrix|inputs)\.[\w.-]+/i.exec([...labels, image].join(' ')) ?? [];

  return context(path).map((value): Machine => {
    const chosen = withValue(context, path, value);
    const images = textsOf(image, chosen);
    const choice = [path, value] as const;
    if (images.every((name) => name !== '' && name !== HOLE)) {
      const system = systemOf(images.length === 1 ? images[0] : undefined, assumed);
      return { choice, windows: 'never', system, container: 'yes' };
    }
    const texts = labels.map((label) => textsOf(label, chosen));
    const isOn = (name: RegExp) => texts.some((each) => each.every((text) => name.test(text)));
    const system = isOn(/macos/i) && !assumed ? MACOS : systemOf(isOn(/ubuntu/i) ? 'ubuntu' : undefined, assumed);
    const mayBeWindows = texts.flat().some((text) => WINDOWS_LABEL.test(text));
    const windows = isOn(WINDOWS_LABEL)
      ? 'always'
      : mayBeWindows
        ? 'sometimes'
        : isOn(UNIX_LABEL)
          ? 'never'
          : 'unknown';
    return { choice, windows, system, container: images.some(Boolean) ? 'maybe' : 'no' };
  });
}

/** The machine as a step with this `if` finds it, or nothing if the step never runs there. */
export function narrowed(machine: Machine, condition: string, context: Context): Machine | undefined {
  const runsOn = (...systems: string[]) =>
    systems.some((os) => mayHold(condition, withValue(context, 'runner.os', os)));
  const onWindows = machine.windows !== 'never' && runsOn('Windows');
  const elsewhere = machine.windows !== 'always' && runsOn('Linux', 'macOS');
  if (!onWindows && !elsewhere) return undefined;
  if (!onWindows || !elsewhere) return { ...machine, windows: onWindows ? 'always' : 'never' };
  return ASKS_FOR_WINDOWS.test(condition) ? { ...machine, windows: 'sometimes' } : machine;
}
