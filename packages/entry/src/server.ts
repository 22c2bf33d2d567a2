// What users import as `swetch/server`.
export type { Mode } from '@swetch/client/protocol'
export { getRequestHash } from '@swetch/core/matching'
export {
  type Api,
  type Call,
  type CallFilter,
  type CallRequest,
  defineConfig,
  type EngineOptions,
  type HookConfig,
  type HookRequestInit,
  type Matcher,
  type MatchRule,
  type Reply,
  type ServerOptions,
  type Stub,
  type StubCall,
  type StubDefinition,
  type StubGroup,
  type StubOptions,
} from '@swetch/core/options'
export { type Embedded, embed } from '@swetch/intercept'
export { type Server, server, server as default } from '@swetch/server'
