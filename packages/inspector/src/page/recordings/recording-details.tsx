import type { JSX } from 'preact'
import { useContext, useState } from 'preact/hooks'
import type { RecordingView } from '../../shared/views'
import { ask, useAnswer } from '../base/server'
import { EditButton } from '../editing/editing'
import { FaultButton } from '../faults/fault-button'
import { Confirmation, CopyButton, RecordButton } from '../parts/actions'
import { Empty } from '../parts/browser'
import { Request, Response } from '../parts/message'
import { Notify } from '../parts/notice'
import { Facts, Status, Title } from '../parts/summary'

interface Props {
  id: string
  /** Changes whenever the file may have. */
  version: string
  canChange: boolean
  onChanged(): void
  onDeleted(): void
}

export function RecordingDetails({ id, version, canChange, onChanged, onDeleted }: Props): JSX.Element | null {
  const path = `inspector/recordings/${id}`
  const [turn, setTurn] = useState<number>()
  const { answer: recording, problem } = useAnswer<RecordingView>(`${path}?turn=${turn ?? ''}`, version)
  if (!recording) return problem ? <Empty title="Cannot show this recording">{problem}</Empty> : null

  const { method = '', url, turns } = recording
  return (
    <>
      <Title method={method} url={url ?? (recording.path.split(/[/\\]/).at(-1) as string)}>
        {canChange && recording.canRecord && (
          <RecordButton label="Record again" path={path} turn={recording.turn} onRecorded={onChanged} />
        )}
        {canChange && recording.canEdit && <EditButton file={recording} turn={recording.turn} onSaved={onChanged} />}
        {canChange && recording.endpoint && <FaultButton endpoint={recording.endpoint} />}
        {canChange && <DeleteButton path={path} recording={recording} onDeleted={onDeleted} />}
      </Title>
      <Facts
        facts={{
          Operation: recording.operation,
          Scope: recording.scope,
          File: (
            <>
              <span class="path">{recording.path}</span> <CopyButton text={recording.path} what="the path" />
            </>
          ),
        }}
      />
      {recording.problem && <p class="callout bad">{recording.problem}</p>}
      {recording.kind === 'old' && (
        <p class="callout">
          This file is from swetch 3, or from a hook, and holds no request. It still replays.
          {canChange && !recording.canRecord && ' Once the app has made its call, it can be recorded again from here.'}
        </p>
      )}
      {recording.request && <Request request={recording.request} />}
      {recording.response && (
        <Response response={recording.response}>
          {turns.length > 1 && (
            <fieldset class="filters turns" aria-label="Responses, in order">
              {turns.map(({ status, opening }, index) => (
                <button
                  key={index}
                  type="button"
                  aria-pressed={index === recording.turn}
                  onClick={() => setTurn(index)}
                >
                  #{index + 1} {opening ? <code>{opening}</code> : <Status status={status} />}
                </button>
              ))}
            </fieldset>
          )}
        </Response>
      )}
    </>
  )
}

function DeleteButton(props: { path: string; recording: RecordingView; onDeleted(): void }): JSX.Element {
  const { path, recording, onDeleted } = props
  const notify = useContext(Notify)
  const [isAsking, setAsking] = useState(false)

  const remove = async (): Promise<void> => {
    try {
      await ask('DELETE', path)
      notify({ text: `Deleted ${recording.path}.` })
      onDeleted()
    } catch (error) {
      notify({ text: (error as Error).message, isBad: true })
    }
  }
  const what = recording.responses > 1 ? `The file, with all ${recording.responses} responses,` : 'The file'

  return (
    <>
      <button type="button" onClick={() => setAsking(true)}>
        Delete
      </button>
      {isAsking && (
        <Confirmation
          title="Delete this recording?"
          lines={[recording.path, `${what} and its body files are removed from the disk.`]}
          action="Delete"
          onClose={(isConfirmed) => {
            setAsking(false)
            if (isConfirmed) void remove()
          }}
        />
      )}
    </>
  )
}
