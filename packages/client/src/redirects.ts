import { REDIRECT_STATUSES } from './protocol'

export { locationUrl, type Redirectable, redirectedRequest } from './redirected-request'

export function isRedirect(status: number, location: string | null | undefined): location is string {
  return typeof location === 'string' && REDIRECT_STATUSES.includes(status)
}
