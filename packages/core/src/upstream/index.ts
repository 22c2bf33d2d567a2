export { isLoopback, isThisMachine, pathOf, portOf, withoutBrackets } from './addresses'
export {
  compileBypass,
  compileLeftAlone,
  isWebSocket,
  type LeftAloneTest,
  PACKAGE_MANAGER_HEADER,
  webSocketRefusal,
} from './left-alone'
export { OWN_TRAFFIC, undici } from './undici'
export { Upstream, type UpstreamResponse } from './upstream'
export { PROXY_VARIABLES, userProxyVariables } from './user-proxy'
