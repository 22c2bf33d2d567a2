export { isLoopback, isThisMachine, pathOf, portOf, withoutBrackets } from './addresses'
export { lendConnector } from './connector-relay'
export { hostAndPort, isHttpAddress, noteHttpAddress } from './http-addresses'
export {
  compileBypass,
  compileLeftAlone,
  isToolSocket,
  isWebSocket,
  type LeftAloneTest,
  mayPassUnrecorded,
  PACKAGE_MANAGER_HEADER,
} from './left-alone'
export { connectWith, openerOf } from './opener'
export { OWN_TRAFFIC, undici } from './undici'
export { Upstream, type UpstreamResponse } from './upstream'
export { PROXY_VARIABLES, userProxyVariables } from './user-proxy'
