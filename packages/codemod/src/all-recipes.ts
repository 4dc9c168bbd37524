import { dockerCompose } from './recipes/docker-compose.js';
import { dropCrossEnv } from './recipes/drop-cross-env.js';
import type { Recipe } from './recipes/recipe.js';
import { setOutput } from './recipes/set-output.js';
import { toPnpm } from './recipes/to-pnpm/index.js';

export type { Recipe, RecipeProject } from './recipes/recipe.js';

export const RECIPES: ReadonlyMap<string, Recipe> = new Map([
  ['to-pnpm', toPnpm],
  ['set-output', setOutput],
  ['docker-compose', dockerCompose],
  ['drop-cross-env', dropCrossEnv],
]);
