import { addTo } from '@quahog/excerpts';
import type { Model } from '@quahog/semantic';
import { modelOf, valuesLeftBy } from '../../snippets/hand-over.js';
import { environmentOf, MOST_VALUES, type ValuesOf } from '../../snippets/variables.js';

/** The variables that some scripts set, where one shell runs them all. They are parsed only if a rule asks. */
export function variablesSetBy(scripts: () => readonly string[], predefined?: RegExp): ValuesOf {
  let models: Map<string, Model[]> | undefined;
  const setters = (name: string) => (models ??= byVariable(scripts().map((script) => modelOf(script)))).get(name) ?? [];
  return environmentOf(
    (name) =>
      setters(name)
        .slice(0, MOST_VALUES)
        .flatMap((model) => valuesLeftBy(model, name)),
    predefined,
  );
}

function byVariable(models: readonly Model[]): Map<string, Model[]> {
  const setters = new Map<string, Model[]>();
  for (const model of models) for (const name of model.variableNames) addTo(setters, name, model);
  return setters;
}
