export { invocations } from './invocations.js';
export type { DynamicInvocation, DynamicReason, Invocation, InvocationsOptions, NamedInvocation } from './types.js';
