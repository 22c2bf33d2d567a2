export { decodedAnswer, encodedAnswer } from './body-streams'
export {
  type Answer,
  answerToError,
  answerWithErrors,
  badRequest,
  type ClientSettings,
  decodeScope,
  type EngineRequest,
  isMiss,
  type LeftAlone,
  readWhole,
  type Steering,
  steeringOf,
} from './exchange'
export { responseOf } from './fetch-response'
export { checkRequestSize, readBody } from './request-body'
export { APP_LEFT, UpstreamFailure } from './upstream-failure'
