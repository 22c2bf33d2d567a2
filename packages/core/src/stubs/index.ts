export { DeclaredStub, declareStubs } from './declared-stub'
export { exactValueOf } from './exact-numbers'
export { Hold } from './hold'
