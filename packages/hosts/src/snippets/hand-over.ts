import { parse } from '@quahog/ast';
import { normalizeLineEnds, wholeText } from '@quahog/excerpts';
import { Model, type OptionChange, type Start } from '@quahog/semantic';
import { parseWithinLimits } from './layers.js';

/** The model of a text whose holes are masked. A text that is too deep counts as empty. */
export function modelOf(masked: string, start?: Start): Model {
  const { text } = normalizeLineEnds(masked);
  return new Model(parseWithinLimits(text) ?? parse(''), wholeText(text), start);
}

/** The values that a script may leave in a variable, for whatever its shell runs next. */
export function valuesLeftBy(model: Model, name: string): readonly string[] {
  const definitions = model.definitionsOf(name).length > 0 ? model.end.definitionsOf(name) : [];
  return definitions.flatMap((definition) => (definition.node ? model.valueGivenBy(definition, name).texts : []));
}

/** The same for the options that it changes. One that may be off counts as off. */
export function optionsLeftBy(model: Model): OptionChange[] {
  return model.optionNames.map((name) => [name, model.end.option(name).always]);
}
