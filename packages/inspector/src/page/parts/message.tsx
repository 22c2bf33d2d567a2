import type { ComponentChildren, JSX } from 'preact'
import { useMemo } from 'preact/hooks'
import type { BodyView, MessageView, ResponseView } from '../../shared/views'
import { counted, formatDuration, formatSize } from '../base/format'
import { CopyButton } from './actions'
import { Status } from './summary'

/** Past this many characters, colours would cost more than they give. */
const LONGEST_COLOURED = 60_000
const JSON_TOKEN = /("(?:[^"\\\n]|\\.)*":?|-?\b\d[\d.eE+-]*|\b(?:true|false|null)\b)/

export function Request({ request }: { request: MessageView }): JSX.Element {
  return (
    <section aria-label="Request">
      <h3>Request</h3>
      <Message {...request} />
    </section>
  )
}

export function Response({
  response,
  children,
}: {
  response: ResponseView
  children?: ComponentChildren
}): JSX.Element {
  return (
    <section aria-label="Response">
      <h3>
        Response <Status status={response.status} /> <small>{response.statusText}</small>
      </h3>
      {children}
      {response.grpcFailure && <p class="callout bad">The gRPC call failed with {response.grpcFailure}</p>}
      <Message {...response} />
    </section>
  )
}

function Message({ headers, body }: MessageView): JSX.Element {
  return (
    <>
      {headers.length > 0 && (
        <details open={headers.length <= 8}>
          <summary>{counted(headers.length, 'header')}</summary>
          <dl class="headers">
            {headers.map(([name, value], index) => (
              <div key={index}>
                <dt>{name}</dt>
                <dd>{value}</dd>
              </div>
            ))}
          </dl>
        </details>
      )}
      <Body body={body} />
    </>
  )
}

function Body({ body }: { body: BodyView }): JSX.Element {
  switch (body.kind) {
    case 'none':
      return <p class="quiet">No body.</p>
    case 'note':
      return <p class="quiet">{body.note}</p>
    case 'image':
      // An SVG in an <img> runs no script and loads nothing.
      return (
        <>
          <figure class="block">
            <figcaption>Image, {formatSize(body.size)}</figcaption>
            <img src={body.url} alt="The body" />
          </figure>
          {body.source && <Block caption="Source" text={body.source} />}
        </>
      )
    case 'events':
      return <Events {...body} />
    case 'messages':
      return <Transcript {...body} />
    case 'parts':
      return (
        <>
          {body.parts.map((part, index) => (
            <div key={index}>
              <h4>{part.name || `Part ${index + 1}`}</h4>
              <Body body={part.body} />
            </div>
          ))}
        </>
      )
    default: {
      const isJson = body.kind === 'json'
      const caption = `${isJson ? 'JSON' : 'Text'}, ${formatSize(body.size)}${body.isCut ? ', only its start' : ''}`
      return (
        <>
          {body.graphql && <Block caption="GraphQL" text={body.graphql} />}
          <Block caption={caption} text={body.text} isJson={isJson} />
        </>
      )
    }
  }
}

function Transcript({ messages, count }: Extract<BodyView, { kind: 'messages' }>): JSX.Element {
  return (
    <figure class="block">
      <figcaption>
        {counted(count, 'message')}
        {count > messages.length && `, only the first ${messages.length}`}
      </figcaption>
      <ol class="transcript">
        {messages.map(({ from, delay, kind, text }, index) => (
          <li key={index} class={`from-${from}`}>
            <b>
              <span aria-hidden="true">{from === 'app' ? '↑' : '↓'}</span> {from}
            </b>
            <pre class={kind === 'note' ? 'quiet' : undefined}>
              {kind === 'json' && text.length * messages.length <= 4 * LONGEST_COLOURED ? coloured(text) : text}
            </pre>
            <small>{delay > 0 && `+${formatDuration(delay)}`}</small>
          </li>
        ))}
      </ol>
    </figure>
  )
}

function Events({ events, count, open }: Extract<BodyView, { kind: 'events' }>): JSX.Element {
  return (
    <figure class="block">
      <figcaption>
        {counted(count, 'event')}
        {count > events.length && `, only the first ${events.length}`}
        {open && ', and the stream stays open'}
      </figcaption>
      <ol class="events">
        {events.map(({ delay, text }, index) => (
          <li key={index}>
            <small>+{delay ? formatDuration(delay) : '0 ms'}</small>
            <pre>{text.trimEnd()}</pre>
          </li>
        ))}
      </ol>
    </figure>
  )
}

export function Block({ caption, text, isJson }: { caption: string; text: string; isJson?: boolean }): JSX.Element {
  const content = useMemo(() => (isJson && text.length <= LONGEST_COLOURED ? coloured(text) : text), [text, isJson])
  return (
    <figure class="block">
      <figcaption>
        {caption} <CopyButton text={text} what={caption} />
      </figcaption>
      <pre>{content}</pre>
    </figure>
  )
}

function coloured(json: string): ComponentChildren {
  const classOf = (token: string): string => {
    if (token.endsWith(':')) return 'name'
    if (token.includes('REDACTED')) return 'masked'
    return token.startsWith('"') ? 'string' : 'literal'
  }
  // Splitting puts the tokens at the odd places.
  return json.split(JSON_TOKEN).map((piece, index) =>
    index % 2 === 0 ? (
      piece
    ) : (
      <span key={index} class={classOf(piece)}>
        {piece}
      </span>
    ),
  )
}
