export { CONFIG_NAMES, findConfigFile } from './config-file'
export {
  defineConfig,
  type EngineOptions,
  type HookConfig,
  type HookRequestInit,
  type Limits,
  type MatchRule,
  type ServerOptions,
} from './options'
export { DEFAULT_LIMITS, FROZEN_VARIABLE, OFFLINE_VARIABLE, resolveSettings, type Settings } from './settings'
export type {
  Api,
  Call,
  CallFilter,
  CallRequest,
  Calls,
  Matcher,
  MatcherObject,
  Reply,
  ReplyObject,
  Stub,
  StubCall,
  StubDefinition,
  StubGroup,
  StubOptions,
} from './stub-types'
export type { Target } from './targets'
export { compileUrlPattern, wildcard } from './url-pattern'
