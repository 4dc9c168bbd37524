import { keyedArraysIn, Model, nameIn, type FoundCalls, type Reference } from '@quahog/semantic';

export type Named = Omit<Reference, 'node'>;

export function modelsOf({ scripts }: FoundCalls): Model[] {
  const keyedArrays = new Set(scripts.flatMap(({ tree, source }) => keyedArraysIn(tree, source)));
  return scripts.map(({ tree, source }) => new Model(tree, source, { isBash: true, keyedArrays }));
}

/** Every place where a variable is named: in the source, in the scripts inside it, and in the arguments of `env`. */
export function referencesOf(models: readonly Model[], { assignments }: FoundCalls): Named[] {
  const forWrappers = assignments
    .flatMap((word) => nameIn(word) ?? [])
    .map((named): Named => ({ ...named, role: 'write' }));
  return [...models.flatMap(({ references }) => references), ...forWrappers];
}
