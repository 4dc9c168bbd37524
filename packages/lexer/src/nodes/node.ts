import type { CaseItem, IfClause } from './compounds.js';
import type { Condition } from './conditions.js';
import type { HereDocument, Operator, Redirect, Script, Statement } from './statements.js';
import type { ArrayEntry, Assignment, WordPart } from './words.js';

export type Node =
  | Script
  | Statement
  | IfClause
  | CaseItem
  | Condition
  | Assignment
  | Redirect
  | HereDocument
  | WordPart
  | ArrayEntry
  | Operator;

export type NodeType = Node['type'];

export type NodeOf<Type extends NodeType> = Extract<Node, { type: Type }>;
