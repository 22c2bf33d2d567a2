import type { ComponentChildren, JSX } from 'preact'
import type { FileLink, RequestSummary } from '../../shared/views'
import { splitUrl } from '../base/format'

export function Badge({ kind }: { kind: string }): JSX.Element {
  return <span class={`badge ${kind}`}>{kind}</span>
}

export function Status({ status }: { status?: number }): JSX.Element {
  return (
    <span class={`status ${status === 0 || (status ?? 0) >= 400 ? 'failed' : ''}`}>
      {status === 0 ? 'failed' : status}
    </span>
  )
}

interface RowProps extends RequestSummary {
  scope?: string
  status?: number
  /** What tells it from the rows that have the same URL. */
  distinction?: string
  /** At the end of the second line. */
  aside?: string
}

/** A request in two lines of a list. */
export function RowSummary({ method, url, operation, scope, status, distinction, aside }: RowProps): JSX.Element {
  const { host, path } = splitUrl(url)
  return (
    <div class="lines">
      <div class="line">
        <span class="what" title={url}>
          <b>{method}</b> {operation ? <em>{operation}</em> : path}
        </span>
        <Status status={status} />
      </div>
      <div class="line">
        <small title={[distinction, scope].filter(Boolean).join('\n') || undefined}>
          {distinction && <code class="distinction">{distinction}</code>} {operation ? host + path : host}{' '}
          {scope && <span class="scope">{scope}</span>}
        </small>
        <small>{aside}</small>
      </div>
    </div>
  )
}

export function Title({ method, url, children }: RequestSummary & { children?: ComponentChildren }): JSX.Element {
  return (
    <header class="title">
      <h2>
        <b>{method}</b> {url}
      </h2>
      <div class="actions">{children}</div>
    </header>
  )
}

/** Names with their values. One with no value is left out. */
export function Facts({ facts }: { facts: Record<string, ComponentChildren> }): JSX.Element {
  return (
    <dl class="facts">
      {Object.entries(facts)
        .filter(([, value]) => value)
        .map(([name, value]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{value}</dd>
          </div>
        ))}
    </dl>
  )
}

export function RecordingLink({ file }: { file: FileLink }): JSX.Element {
  return (
    <a class="path" href={`#recordings/${file.id}`}>
      {file.path}
    </a>
  )
}
