export { complete, type NodeInit } from './complete.js';
export { asOneStatement, fitted } from './fit.js';
export { indentationAt, indentationOf, lineStartOf, reindented } from './indent.js';
export { fieldsOf, holdsStatements, isNode, PART, STATEMENT } from './shapes.js';
