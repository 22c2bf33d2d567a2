import type { JSX } from 'preact'
import { useState } from 'preact/hooks'
import type { CallView } from '../../shared/views'
import { formatClock, formatDuration } from '../base/format'
import { useAnswer } from '../base/server'
import { EditButton } from '../editing/editing'
import { FaultButton } from '../faults/fault-button'
import { RecordButton } from '../parts/actions'
import { Empty } from '../parts/browser'
import { Request, Response } from '../parts/message'
import { Badge, Facts, RecordingLink, Title } from '../parts/summary'
import { MissDetails } from './miss-details'

interface Props {
  id: string
  isPending: boolean
  canChange: boolean
}

export function CallDetails({ id, isPending, canChange }: Props): JSX.Element | null {
  const path = `inspector/calls/${id}`
  const [changes, setChanges] = useState(0)
  const { answer: call, problem } = useAnswer<CallView>(path, `${isPending} ${changes}`)
  if (problem) return <Empty title="Cannot show this call">{problem}</Empty>
  if (!call) return null

  const { miss } = call
  return (
    <>
      <Title {...call}>
        {canChange && miss?.canRecord && (
          <RecordButton label="Record it" path={path} onRecorded={() => setChanges(changes + 1)} />
        )}
        {canChange && call.file && call.editableTurn !== undefined && (
          <EditButton file={call.file} turn={call.editableTurn} onSaved={() => setChanges(changes + 1)} />
        )}
        {canChange && <FaultButton endpoint={call.endpoint} />}
      </Title>
      <Facts
        facts={{
          Outcome: <Badge kind={call.outcome} />,
          Operation: call.operation,
          Scope: call.scope,
          Mode: call.mode,
          At: formatClock(call.startedAt),
          Took: call.duration !== undefined && formatDuration(call.duration),
          Stub: call.stub,
          Recording: call.file && <RecordingLink file={call.file} />,
        }}
      />
      {call.messages.map((message) => (
        <p key={message} class={`callout ${call.outcome === 'error' || call.outcome === 'miss' ? 'bad' : ''}`}>
          {message}
        </p>
      ))}
      {call.outcome === 'pending' && <p class="callout">The answer has not come yet.</p>}
      {miss && <MissDetails miss={miss} />}
      <Request request={call.request} />
      {call.response && <Response response={call.response} />}
    </>
  )
}
