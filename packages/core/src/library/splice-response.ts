import { basename } from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import type { Node } from 'jsonc-parser'
import { parseEditedJson } from '../content/edited-json'
import { jsonc } from '../content/json-tokens'
import type { RecordedResponse } from '../content/messages'
import { type PrintedRecording, printRecording } from './print-recording'
import type { StoredRecording } from './recording'

const BODY_MEMBERS = ['json', 'spacing', 'text', 'file', 'events', 'open']

/**
 * A recording's text with one response changed. Only the members that differ are replaced, because printing the whole
 * file again would lose its comments and its formatting.
 */
export function spliceResponse(
  fileText: string,
  stored: StoredRecording,
  turn: number,
  response: RecordedResponse,
  depthLimit: number,
): PrintedRecording {
  const old = stored.responses[turn] as RecordedResponse
  const print = (one: RecordedResponse): PrintedRecording =>
    printRecording({ responses: [one] }, basename(stored.path), depthLimit)
  const printed = print(response)
  const [before, after] = [membersOf(print(old).text), membersOf(printed.text)]

  const hasNewBody = !isDeepStrictEqual(old.body, response.body)
  const names = [...new Set([...after.keys(), ...before.keys(), ...BODY_MEMBERS])]
  const changed = names.filter((name) =>
    BODY_MEMBERS.includes(name) ? hasNewBody : before.get(name) !== after.get(name),
  )
  const text = changed.reduce((sofar, name) => withMember(sofar, turn, name, after), fileText)

  const bodyFiles: PrintedRecording['bodyFiles'] = new Map(bodyFilesIn(text).map((name) => [name, undefined]))
  for (const [name, bytes] of hasNewBody ? printed.bodyFiles : []) bodyFiles.set(name, bytes)
  return { text, bodyFiles }
}

const responseIn = (text: string, turn: number): Node =>
  jsonc().findNodeAtLocation(parseEditedJson(text), ['responses', turn]) as Node

const nameOf = (member: Node): string => member.children?.[0]?.value
const valueIn = (member: Node): Node => member.children?.[1] as Node

function indentAt(text: string, { offset }: Node): string {
  return /^[ \t]*/.exec(text.slice(text.lastIndexOf('\n', offset) + 1, offset))?.[0] ?? ''
}

/** The text of each member of a printed recording's only response, without the indentation of its place. */
function membersOf(text: string): Map<string, string> {
  const entries = (responseIn(text, 0).children ?? []).map((member): [string, string] => {
    const { offset, length } = valueIn(member)
    return [nameOf(member), text.slice(offset, offset + length).replaceAll(`\n${indentAt(text, member)}`, '\n')]
  })
  return new Map(entries)
}

/** Replaces, adds or removes one member of a response, so that it is as in `wanted`. */
function withMember(text: string, turn: number, name: string, wanted: Map<string, string>): string {
  const members = responseIn(text, turn).children ?? []
  const present = members.findLast((member) => nameOf(member) === name)
  const value = wanted.get(name)
  if (value === undefined)
    return present ? jsonc().applyEdits(text, jsonc().modify(text, ['responses', turn, name], undefined, {})) : text

  // A new member goes where swetch would print it. Every response has a status, so there is always one to follow.
  const order = [...wanted.keys()]
  const earlier = order.slice(0, order.indexOf(name))
  const anchor = present ?? members.findLast((member) => earlier.includes(nameOf(member))) ?? (members[0] as Node)

  const lineStart = (text.includes('\r\n') ? '\r\n' : '\n') + indentAt(text, anchor)
  const indented = value.replaceAll('\n', lineStart)
  const { offset, length } = valueIn(anchor)
  const start = present ? text.slice(0, offset) : `${text.slice(0, offset + length)},${lineStart}"${name}": `
  return start + indented + text.slice(offset + length)
}

function bodyFilesIn(text: string): string[] {
  const root = parseEditedJson(text)
  const at = (node: Node | undefined, name: string): Node | undefined =>
    jsonc().findNodeAtLocation(node as Node, [name])
  return [at(root, 'request'), ...(at(root, 'responses')?.children ?? [])].flatMap(
    (one) => at(one, 'file')?.value ?? [],
  )
}
