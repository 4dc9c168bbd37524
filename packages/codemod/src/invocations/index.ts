export { effects, type Effect, type EffectsOptions } from './effects.js';
export { invocations } from './invocations.js';
export type { DynamicInvocation, Invocation, InvocationsOptions, NamedInvocation } from './types.js';
export { programsIn, type ProgramUse } from './programs.js';
