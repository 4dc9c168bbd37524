export * from './ancestors.js';
export * from './declarations.js';
export * from './survey.js';
