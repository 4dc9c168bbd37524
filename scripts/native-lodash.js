// What Chevrotain's parser calls of Lodash, on the arrays and plain objects that it passes. Loading and first running
// the real functions takes longer than all the rest of Chevrotain. See slim-chevrotain.ts.
export const { assign, keys } = Object;
export const { isArray } = Array;

export const values = (collection) => (isArray(collection) ? collection : Object.values(collection ?? {}));
export const forEach = (collection, visit) =>
  isArray(collection)
    ? collection.forEach(visit)
    : keys(collection ?? {}).forEach((key) => visit(collection[key], key));
export const map = (collection, change) => values(collection).map(change);
export const reduce = (collection, combine, start) => values(collection).reduce(combine, start);
export const every = (collection, holds) => values(collection).every(holds);
export const some = (collection, holds) => values(collection).some(holds);
export const find = (collection, holds) => values(collection).find(holds);
export const includes = (collection, value) => values(collection).includes(value);

export const compact = (array) => array.filter(Boolean);
export const difference = (array, others) => array.filter((item) => !others.includes(item));
export const dropRight = (array) => array.slice(0, -1);
export const first = (array) => array[0];
export const flatten = (array) => array.flat();
export const last = (array) => array.at(-1);
export const uniq = (array) => [...new Set(array)];

export const clone = (value) => (isArray(value) ? [...value] : { ...value });
export const defaults = (object, fallback) => ({ ...fallback, ...object });
export const has = (object, key) => object !== undefined && object !== null && Object.hasOwn(object, key);
export function pickBy(object, holds) {
  const picked = {};
  for (const key of keys(object)) if (holds(object[key])) picked[key] = object[key];
  return picked;
}

export const noop = () => {};
export const isEmpty = (collection) => values(collection).length === 0;
export const isFunction = (value) => typeof value === 'function';
export const isObject = (value) => Object(value) === value;
export const isRegExp = (value) => value instanceof RegExp;
export const isString = (value) => typeof value === 'string';
export const isUndefined = (value) => value === undefined;
