export { declaredName, keyedArraysIn } from './declarations.js';
export { nameIn, type Reference } from './references.js';
export * from './tests.js';
