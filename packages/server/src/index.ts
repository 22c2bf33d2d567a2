export type { Mode } from '@swetch/client/protocol'
export { type Server, server, server as default } from './http/server'
export { type Embedded, embed } from './intercept/embed'
export { getRequestHash } from './matching/request-hash'
export {
  defineConfig,
  type EngineOptions,
  type HookConfig,
  type HookRequestInit,
  type MatchRule,
  type ServerOptions,
} from './options/options'
export type {
  Api,
  Call,
  CallFilter,
  CallRequest,
  Matcher,
  Reply,
  Stub,
  StubCall,
  StubDefinition,
  StubGroup,
  StubOptions,
} from './stubs/types'
